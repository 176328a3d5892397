name: fredholm-regularization
description: >
  The conjugate warping of an ellipse. Its error is all the bias of regularisation: 1.05 times the parameter, with no
  minimum.
reference: Liu, Elastic torsion bar with arbitrary cross-section using the Fredholm integral equations, Figure 1

parameters:
  regularization: {from: 1e-8, to: 1e-2, count: 7, scale: log}

problem:
  equation: laplace
  outer:
    ellipse: {semi_axes: [2, 1]}
    dirichlet: r^2/2
  exact: 0.8 + 0.3*(x^2 - y^2)
  error_points: {circle: {radius: 1}}

method:
  name: fredholm
  order: 10
  points: 150

expect:
  - where: regularization < 2e-3
    check: near(max_error/regularization, 1.05, 0.02)
