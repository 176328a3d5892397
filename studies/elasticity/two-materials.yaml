name: elasticity-two-materials
description: >
  Two bonded layers are squeezed between plates. As the upper one stiffens, the interface follows the upper plate.
reference: Liu and Šarler, Non-Singular Method of Fundamental Solutions for Two-Dimensional Isotropic Elasticity Problems, Table 5

parameters:
  upper_modulus: [1, 2, 3, 4, 5]

problem:
  equation: elasticity
  outer:
    rectangle: {x: [-1, 1], y: [-1, 1]}
    traction: [0, 0]
    sides:
      top: {displacement: [0, -0.1]}
      bottom: {displacement: [0, 0.1]}
  regions:
    - {rectangle: {x: [-1, 1], y: [0, 1]}, youngs_modulus: upper_modulus}
  probes:
    above: [0, 0.1]
    below: [0, -0.1]
  fields:
    midline: {line: {from: [0, -0.9], to: [0, 0.9], count: 19}}

method: {name: nonsingular-mfs, points: 80, diagonal: reference, kernel_length: 1}

outputs:
  interface_uy: (above_uy + below_uy) / 2

expect:
  - where: upper_modulus == 1
    check: abs(interface_uy) < 1e-3
  - where: upper_modulus == 5
    check: near(100*above_uy, -7.0381, 2e-4) and near(100*below_uy, -4.8667, 2e-4)
