name: viscoelastic-two-holes
description: >
  Two holes in a Boltzmann solid with an elastic volume (Figure 4). The diameters creep to a plateau while the stresses stay as
  they are.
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
    - {circle: {radius: 5}}
    - circle: {radius: 1, centre: [7, 0]}
  far_field: {sigma_xx: 1, sigma_yy: 0.5}
  probes: {large: [5, 0], small: [6, 0]}
  time: time

method: {name: complex-fourier, order: 60}

expect:
  - where: time == 0
    check: near(1e3*hole_1_delta_x, 0.109510, 2e-6) and near(1e3*hole_1_delta_y, 0.023538, 2e-6)
  - where: time == 2.5
    check: near(1e3*hole_1_delta_x, 0.310984, 2e-6) and near(1e3*hole_1_delta_y, 0.066842, 2e-6)
  - where: time == 10
    check: near(1e3*hole_1_delta_x, 0.420400, 2e-6) and near(1e3*hole_1_delta_y, 0.090360, 2e-6)
  - check: near(large_sigma_yy, 0.638011, 1e-5) and near(small_sigma_yy, 2.198536, 1e-5)
