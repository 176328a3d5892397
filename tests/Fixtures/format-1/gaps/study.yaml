name: gaps
description: u = 5 everywhere.
parameters: {singular_terms: [0, 1, 2]}
problem:
  equation: laplace
  outer: {polygon: [[-1, 0], [0, 0], [1, 0], [1, 1], [-1, 1]], neumann: 0, sides: {1: {dirichlet: 5}, right: {dirichlet: 5}}}
  fields: {middle: [[0, 0.5]]}
method: {name: mfs, points: 48, source_distance: 0.5}
