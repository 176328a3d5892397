name: viscoelastic-gap
description: >
  Two equal holes across a tension. The hoop stress on the ligament grows as the gap closes, whatever the material.
reference: Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes

parameters:
  gap: [4, 2, 1, 0.4, 0.1]

problem:
  equation: viscoelastic
  shear_modulus: 8000
  poisson_ratio: 0.25
  holes:
    - circle: {radius: 1}
    - circle: {radius: 1, centre: [2 + gap, 0]}
  far_field: {sigma_yy: 1}
  probes: {facing: [1, 0]}

method: {name: complex-fourier, order: 100}

expect:
  - where: gap == 4
    check: near(facing_sigma_yy, 2.99218, 1e-4)
  - where: gap == 2
    check: near(facing_sigma_yy, 3.02018, 1e-4)
  - where: gap == 1
    check: near(facing_sigma_yy, 3.26409, 1e-4)
  - where: gap == 0.4
    check: near(facing_sigma_yy, 4.42267, 1e-4)
  - where: gap == 0.1
    check: near(facing_sigma_yy, 8.68849, 1e-4)
