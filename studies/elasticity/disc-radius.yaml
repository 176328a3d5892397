name: elasticity-disc-radius
description: >
  A square in tension, with the paper's settings. The errors fall at a rate near 0.9 whatever the discs' radius, and are least
  for a radius of a quarter to a fifth of the spacing.
reference: Liu and Šarler, Non-Singular Method of Fundamental Solutions for Two-Dimensional Isotropic Elasticity Problems, Table 1

parameters:
  spacings_per_radius: [3, 4, 5, 6]
  points: [100, 196, 292, 388]

problem:
  equation: elasticity
  outer:
    rectangle: {x: [-1, 1], y: [-1, 1]}
    traction: [0, 0]
    sides:
      top: {traction: [0, 1]}
      bottom: {traction_x: 0, uy: 0}
  pins:
    - at: [0, -1]
  exact: [-0.39*x, 0.91*(y + 1)]

method: {name: nonsingular-mfs, diagonal: reference, kernel_length: 1, disc_radius_factor: 1/spacings_per_radius}

analysis:
  convergence: {parameter: points, output: e_y}

expect:
  - where: spacings_per_radius == 3 and points == 100
    check: near(100*e_x, 0.4384, 2e-4) and near(100*e_y, 1.0959, 2e-4)
  - where: spacings_per_radius == 4 and points == 100
    check: near(100*e_x, 0.3664, 2e-4) and near(100*e_y, 0.7791, 2e-4)
  - where: spacings_per_radius == 5 and points == 100
    check: near(100*e_x, 0.3812, 2e-4) and near(100*e_y, 0.6467, 2e-4)
  - where: spacings_per_radius == 6 and points == 100
    check: near(100*e_x, 0.4404, 2e-4) and near(100*e_y, 0.6466, 2e-4)
  - where: spacings_per_radius == 5 and points == 196
    check: near(100*e_x, 0.2044, 2e-4) and near(100*e_y, 0.3672, 2e-4)
  - where: spacings_per_radius == 5 and points == 388
    check: near(100*e_x, 0.1078, 2e-4) and near(100*e_y, 0.2017, 2e-4)
