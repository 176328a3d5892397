name: mfs-poisson-ellipsoid
description: Poisson's equation in an ellipsoid, from 50 sources and 60 centres. The bounds are the published errors.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  shape_parameter: [1, 3, 5, 7]

problem:
  equation: poisson
  outer:
    ellipsoid: {semi_axes: [2, 1, 1]}
    dirichlet: -x^4/12 + y^2 + z^2
  source: 4 - x^2
  exact: -x^4/12 + y^2 + z^2
  error_points: [[0, 0, 0], [1.2, 0.3, 0.1], [-0.5, 0.3, -0.2], [-0.7, 0.5, 0.2], [0.9, 0.4, 0.1], [0, -0.5, 0.5], [0.4, -0.4, 0.21]]

method: {name: mfs, points: 50, sources: 50, source_radius: 10, rbf: mq, centres: 60, centre_placement: halton}

expect:
  - {where: shape_parameter == 1, check: max_error < 1.5e-2}
  - {where: shape_parameter == 3, check: max_error < 1.4e-3}
  - {where: shape_parameter == 7, check: max_error < 2.3e-4}
