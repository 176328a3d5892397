name: viscoelastic-order
description: >
  The misfit of the tractions on two close holes falls geometrically with the order.
reference: Huang, Mogilevskaya and Crouch, Semi-analytical solution for a viscoelastic plane containing multiple circular holes

parameters:
  order: [10, 20, 30, 40, 50, 60]

problem:
  equation: viscoelastic
  shear_modulus: 8000
  kelvin_modulus: 2000
  kelvin_viscosity: 5000
  bulk_modulus: 17333.3
  time: 0
  holes:
    - {circle: {radius: 5}}
    - circle: {radius: 1, centre: [7, 0]}
  far_field: {sigma_xx: 1, sigma_yy: 0.5}

method:
  name: complex-fourier

expect:
  - where: order == 10
    check: near(traction_residual/4.6e-2, 1, 0.1)
  - where: order == 20
    check: near(traction_residual/5.8e-3, 1, 0.1)
  - where: order == 30
    check: near(traction_residual/4.4e-4, 1, 0.1)
  - where: order == 40
    check: near(traction_residual/2.7e-5, 1, 0.1)
  - where: order == 60
    check: near(traction_residual/7.6e-8, 1, 0.1)
