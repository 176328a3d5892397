name: mfs-shape-parameter
description: >
  A source on an oval of Cassini, interpolated by multiquadrics. Flatter ones interpolate better,
  until their coefficients grow so large that rounding takes over.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  shape_parameter: {from: 0.5, to: 10, step: 0.5}

problem:
  equation: poisson
  outer:
    polar: {radius: sqrt(cos(2*theta) + sqrt(1.1 - sin(2*theta)^2))}
    dirichlet: exp(x - y) + exp(x)*cos(y)
  source: 2*exp(x - y)
  exact: exp(x - y) + exp(x)*cos(y)
  error_points: [[0, 0], [0.626, 0], [1.342, 0], [-1.342, 0], [0.174, 0.174], [0.373, 0.373], [-0.373, 0.373], [0, 0.207]]

method:
  name: mfs
  points: 35
  sources: 34
  source_radius: 12
  rbf: mq
  centres: [  # the first 33 Halton points of the box ±1.5 × ±0.6 that are inside
    [0, -0.2], [-0.75, 0.2], [0.75, -0.46667], [-1.125, -0.066667], [0.375, 0.33333],
    [-0.375, -0.33333], [1.125, 0.066667], [-0.5625, -0.15556], [0.9375, 0.24444], [-0.9375, -0.42222],
    [0.5625, -0.022222], [1.3125, -0.28889], [-1.40625, 0.11111], [0.84375, -0.11111], [-1.03125, 0.28889],
    [0.46875, -0.37778], [-0.28125, 0.022222], [-1.21875, -0.24444], [0.28125, 0.15556], [-0.84375, -0.18519],
    [0.65625, 0.21481], [1.40625, -0.051852], [-0.703125, 0.081481], [0.796875, 0.48148], [0.421875, -0.14074],
    [-0.328125, 0.25926], [1.17188, -0.40741], [-1.26562, -0.0074074], [-0.515625, -0.27407], [0.984375, 0.12593],
    [-0.140625, -0.096296], [0.140625, 0.037037], [-0.609375, 0.43704]]

expect:
  - {where: shape_parameter == 0.5 or shape_parameter == 10, check: max_error > 1e-3}
  - {where: shape_parameter == 1, check: max_error < 1e-3}
  - {where: shape_parameter == 2, check: max_error < 2e-4}
  - {where: shape_parameter == 3, check: max_error < 1e-4}
