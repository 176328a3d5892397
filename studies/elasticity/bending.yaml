name: elasticity-bending
description: >
  A square in pure bending, with the paper's settings. The paper's exact solution has 0.445 for 0.455, so its error in ux seems to
  stall. Against the right one it keeps falling. The expected e_x are from an independent computation.
reference: Liu and Šarler, Non-Singular Method of Fundamental Solutions for Two-Dimensional Isotropic Elasticity Problems, Table 3

parameters:
  points: [100, 196, 388, 772, 1924]

problem:
  equation: elasticity
  outer:
    rectangle: {x: [-1, 1], y: [-1, 1]}
    traction: [0, 0]
    sides:
      top: {traction: [0, x]}
      bottom: {traction_x: 0, uy: 0}
  pins:
    - at: [0, -1]
  exact: [-0.195*x^2 - 0.455*(y + 1)^2, 0.91*x*(y + 1)]

method: {name: nonsingular-mfs, diagonal: reference, kernel_length: 1}

analysis:
  convergence: {parameter: points, output: e_x}

expect:
  - where: points == 100
    check: near(100*e_x, 3.8562, 2e-4) and near(100*e_y, 0.7990, 2e-4)
  - where: points == 196
    check: near(100*e_x, 2.96, 0.005)
  - where: points == 388
    check: near(100*e_x, 2.0150, 2e-4) and near(100*e_y, 0.2388, 2e-4)
  - where: points == 772
    check: near(100*e_x, 1.28, 0.005)
  - where: points == 1924
    check: near(100*e_x, 0.65, 0.005)
