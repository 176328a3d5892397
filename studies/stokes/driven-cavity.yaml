name: stokes-driven-cavity
description: >
  A square cavity under a moving lid. Blobs about 0.6 spacings wide do best, and the error then halves as the points double.
  The converged speed at the centre, -0.205187, and the other expected values are from independent computations.
reference: Wen, Wang, Zahoor, Li and Šarler, Method of regularized sources for two-dimensional Stokes flow problems, Fig. 3

parameters:
  blob_factor: [0.1, 0.2, 0.3, 0.5, 0.6, 1, 2]
  points: [100, 200, 400, 800]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}
    velocity: [0, 0]
    sides:
      top: {velocity: [1, 0]}
  probes:
    centre: [0, 0]
    east: [0.25, 0]
  fields:
    flow:
      grid: {x: [-0.4, 0.4], y: [-0.4, 0.4], count: 9}

method:
  name: regularized-sources
  kernel_length: 1

outputs:
  centre_error: abs(centre_vx + 0.205187)

analysis:
  convergence: {parameter: points, output: centre_error}

expect:
  - where: blob_factor == 0.2 and points == 800
    check: near(centre_vx, -0.199314, 1e-5) and near(east_vy, -0.175195, 1e-5)
  - where: blob_factor == 0.6 and points == 800
    check: near(centre_vx, -0.206075, 1e-5) and centre_error < 1.5e-3
