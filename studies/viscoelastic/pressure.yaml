name: viscoelastic-pressure
description: >
  A pressure in the largest of three holes (Figure 6). It opens most towards its neighbours.
reference: Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes

parameters:
  time: [0, 1, 2.5, 5, 10]

problem:
  equation: viscoelastic
  shear_modulus: 8000
  kelvin_modulus: 2000
  kelvin_viscosity: 5000
  bulk_modulus: 17333.3
  holes:
    - {circle: {radius: 5}, pressure: 1}
    - circle: {radius: 1, centre: [7, 0]}
    - circle: {radius: 1, centre: [-7, 0]}
  time: time

method: {name: complex-fourier, order: 60}

expect:
  - where: time == 0
    check: near(1e3*hole_1_delta_x, 0.086866, 2e-6) and near(1e3*hole_1_delta_y, 0.064940, 2e-6)
  - where: time == 2.5
    check: near(1e3*hole_1_delta_x, 0.289724, 2e-6) and near(1e3*hole_1_delta_y, 0.227460, 2e-6)
  - where: time == 10
    check: near(1e3*hole_1_delta_x, 0.401461, 2e-6) and near(1e3*hole_1_delta_y, 0.317290, 2e-6)
