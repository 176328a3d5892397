name: stokes-turning-cylinder
description: >
  A cylinder turns inside a fixed one, and the fluid resists with the torque -8π/3. Nothing presses on the walls in pure shear,
  so narrow blobs do best.
reference: Wen, Wang, Zahoor, Li and Šarler, Method of regularized sources for two-dimensional Stokes flow problems

parameters:
  blob_factor: [0.13, 0.3, 0.6, 1]

problem:
  equation: stokes
  viscosity: 2
  outer: {circle: {radius: 1}, velocity: [0, 0]}
  holes:
    - {circle: {radius: 0.5}, velocity: [-y, x], points: 200}
  exact: [-y*(1/r^2 - 1)/3, x*(1/r^2 - 1)/3]

method:
  name: regularized-sources
  points: 400
  kernel_length: 6

expect:
  - where: blob_factor == 0.13
    check: near(hole_1_torque, -8.37989, 1e-5)
  - where: blob_factor == 0.6
    check: near(hole_1_torque, -8.51338, 1e-5)
