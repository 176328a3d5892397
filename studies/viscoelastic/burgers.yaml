name: viscoelastic-burgers
description: >
  With a dashpot in series, the ligament between two holes stretches without end (Figure 10).
reference: Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes

parameters:
  time: [0, 1, 2.5, 5, 10]

problem:
  equation: viscoelastic
  shear_modulus: 8000
  kelvin_modulus: 2000
  kelvin_viscosity: 5000
  maxwell_viscosity: 8000
  bulk_modulus: 17333.3
  holes:
    - {circle: {radius: 5}}
    - circle: {radius: 1, centre: [7, 0]}
  far_field: {sigma_xx: 1}
  probes: {large: [5, 0], small: [6, 0]}
  time: time

method: {name: complex-fourier, order: 60}

outputs:
  stretch: small_ux - large_ux

expect:
  - where: time == 0
    check: near(1e6*stretch, 11.3144, 1e-3)
  - where: time == 1
    check: near(1e6*stretch, 59.5408, 1e-3)
  - where: time == 10
    check: near(1e6*stretch, 307.1887, 1e-3)
