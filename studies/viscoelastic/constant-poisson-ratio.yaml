name: viscoelastic-constant-poisson-ratio
description: >
  Three holes in a Boltzmann solid with a constant Poisson ratio (Figure 7).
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
    - {circle: {radius: 5}}
    - circle: {radius: 1, centre: [7, 0]}
    - circle: {radius: 1, centre: [-7, 0]}
  far_field: {sigma_xx: 1, sigma_yy: 0.5}
  time: time

method: {name: complex-fourier, order: 60}

expect:
  - where: time == 0
    check: near(1e3*hole_1_delta_x, 0.117508, 2e-6) and near(1e3*hole_1_delta_y, 0.027053, 2e-6)
  - where: time == 2.5
    check: near(1e3*hole_1_delta_x, 0.414623, 2e-6) and near(1e3*hole_1_delta_y, 0.095456, 2e-6)
  - where: time == 10
    check: near(1e3*hole_1_delta_x, 0.578929, 2e-6) and near(1e3*hole_1_delta_y, 0.133284, 2e-6)
