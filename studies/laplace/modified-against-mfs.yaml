name: modified-against-mfs
description: >
  A unit square with u = x on the bottom, by 80 sources on the boundary and by 80 off it. The first has nothing to tune,
  but the second is the more accurate at a sensible distance. The exact solution is a series of images.
reference: >
  Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace
  equations with circular and arbitrary domains

parameters:
  solver: [modified-mfs, mfs]
  source_distance: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1]
where: solver == "mfs" or source_distance == 0.01

problem:
  equation: laplace
  outer:
    rectangle: {x: [0, 1], y: [0, 1]}
    dirichlet: 0
    sides:
      bottom: {dirichlet: x}
  exact: >
    2/pi*(atan2(sin(pi*x), exp(pi*y) + cos(pi*x)) - atan2(sin(pi*x), exp(pi*(2 - y)) + cos(pi*x))
    + atan2(sin(pi*x), exp(pi*(2 + y)) + cos(pi*x)) - atan2(sin(pi*x), exp(pi*(4 - y)) + cos(pi*x))
    + atan2(sin(pi*x), exp(pi*(4 + y)) + cos(pi*x)) - atan2(sin(pi*x), exp(pi*(6 - y)) + cos(pi*x)))
  error_points: {grid: {x: [0.1, 0.9], y: [0.1, 0.9], count: 9}}

method:
  name: solver
  points: 80
  sources: 80

expect:
  - {where: solver == "modified-mfs", check: "near(max_error/1.61e-4, 1, 0.05)"}
  - {where: solver == "mfs" and source_distance == 0.01, check: max_error > 1.61e-4}
  - {where: solver == "mfs" and source_distance == 0.1, check: max_error < 1.61e-4}
