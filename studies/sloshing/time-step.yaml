name: sloshing-time-step
description: >
  A tank swayed at resonance. The gap between the energy gained and the work done falls 32-fold each time the step is halved.
reference: Shih, Chen, Chang and Soon, The equal-norm multiple-scale Trefftz method for solving the nonlinear sloshing problem with baffles

parameters:
  time_step: [0.08, 0.04, 0.02, 0.01]
  frequency: 5.29

problem:
  equation: sloshing
  tank: {width: 1, depth: 0.5}
  forcing: 0.002 * frequency^2 * sin(frequency*t)
  end_time: 10

method:
  name: multiscale-trefftz

analysis:
  convergence: {parameter: time_step, output: energy_error}

expect:
  - where: time_step <= 0.02
    check: near(left_max/0.0651, 1, 0.01) and near(left_min/-0.0513, 1, 0.01)
  - where: time_step == 0.08
    check: near(energy_error/4e-3, 1, 0.15)
  - where: time_step == 0.04
    check: near(energy_error/1.3e-4, 1, 0.15)
  - where: time_step == 0.02
    check: near(energy_error/4e-6, 1, 0.15)
  - where: time_step == 0.01
    check: near(energy_error/1.2e-7, 1, 0.15)
