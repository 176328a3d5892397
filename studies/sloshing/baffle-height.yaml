name: baffle-height
description: >
  A central baffle of growing height. It calms the tank by moving the natural frequency away from the forcing, not by damping:
  driven at its own new frequency, the baffled tank sloshes again.
reference: Shih, Chen, Chang and Soon, The equal-norm multiple-scale Trefftz method for solving the nonlinear sloshing problem with baffles

parameters:
  frequency: [5.7, 4.38]
  height: [0.1, 0.2, 0.3, 0.375, 0.45]

problem:
  equation: sloshing
  tank: {width: 1, depth: 0.5}
  baffles:
    - {from: [0.5, -0.5], to: [0.5, height - 0.5]}
  forcing: 0.002 * frequency^2 * sin(frequency*t)
  end_time: 10

method:
  name: multiscale-trefftz

expect:
  - where: frequency == 5.7 and height == 0.1
    check: near(omega_1, 5.270, 1e-3) and near(left_max/0.0338, 1, 0.02)
  - where: frequency == 5.7 and height == 0.2
    check: near(omega_1, 5.113, 1e-3) and near(left_max/0.0235, 1, 0.02)
  - where: frequency == 5.7 and height == 0.3
    check: near(omega_1, 4.792, 1e-3) and near(left_max/0.0138, 1, 0.02)
  - where: frequency == 5.7 and height == 0.375
    check: near(omega_1, 4.377, 1e-3) and near(left_max/0.0076, 1, 0.02)
  - where: frequency == 5.7 and height == 0.45
    check: near(omega_1, 3.678, 1e-3) and near(left_max/0.0038, 1, 0.02)
  - where: frequency == 4.38 and height == 0.375
    check: near(left_max/0.043, 1, 0.02)
