name: plate-scattering-shape-regularization
description: >
  An oval obstacle is recovered from the echoes at eight stations, with 5% noise. Too little smoothing fits the noise, and too
  much forces a circle. The error with little smoothing depends on the seed.
reference: Karageorghis and Lesnic, The method of fundamental solutions for solving scattering problems from infinite elastic thin plates

parameters:
  regularization: [1e-6, 1e-4, 1e-2, 1]

problem:
  equation: plate-scattering
  wavenumber: 1
  bodies:
    - {polar: {radius: 1 + 0.2*cos(2*theta)}, edge: clamped}
  station_radius: 2
  stations: 8
  noise: 0.05

method:
  name: mfs
  radii: 16

expect:
  - where: regularization == 1e-6
    check: radius_error > 0.05
  - where: regularization == 1e-4
    check: near(radius_error, 0.04, 0.02)
  - where: regularization == 1e-2
    check: near(radius_error, 0.07, 0.02)
  - where: regularization == 1
    check: near(radius_error, 0.2, 0.03)
