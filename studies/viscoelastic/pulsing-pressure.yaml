name: viscoelastic-pulsing-pressure
description: >
  A pulsing pressure in the largest of three holes (Figure 8). Its diameters swing about a rising mean.
reference: Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes

parameters:
  time: [0, 1, 2.5, 5, 10]

problem:
  equation: viscoelastic
  shear_modulus: 8000
  kelvin_modulus: 2000
  kelvin_viscosity: 5000
  poisson_ratio: 0.25
  holes:
    - {circle: {radius: 5}, pressure: 1 + 0.5*sin(t)}
    - circle: {radius: 1, centre: [7, 0]}
    - circle: {radius: 1, centre: [-7, 0]}
  time: time

method: {name: complex-fourier, order: 60}

expect:
  - where: time == 0
    check: near(1e3*hole_1_delta_x, 0.088607, 2e-6) and near(1e3*hole_1_delta_y, 0.065115, 2e-6)
  - where: time == 2.5
    check: near(1e3*hole_1_delta_x, 0.425226, 2e-6) and near(1e3*hole_1_delta_y, 0.312488, 2e-6)
  - where: time == 10
    check: near(1e3*hole_1_delta_x, 0.451535, 2e-6) and near(1e3*hole_1_delta_y, 0.331822, 2e-6)
