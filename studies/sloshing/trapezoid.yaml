name: sloshing-trapezoid
description: >
  A tank with sloping walls, shaken gently and hard, with a pressure gauge on the bottom. The hard shake steepens the wave until
  it would overturn: that row keeps its history and reports when it stopped.
reference: Shih, Chen, Chang and Soon, The equal-norm multiple-scale Trefftz method for solving the nonlinear sloshing problem with baffles

parameters:
  acceleration: [0.1, 1]

problem:
  equation: sloshing
  tank:
    walls: [[0, 0], [2, -4], [4, -4], [6, 0]]
  forcing: acceleration * sin(2.78*t)
  density: 1000
  probes: {bottom: [2.5, -4]}
  end_time: 10

method:
  name: multiscale-trefftz

expect:
  - check: near(omega_1, 2.046758, 1e-4)
  - where: acceleration == 0.1
    check: near(left_max/0.0728, 1, 0.01) and near(bottom_p/(1000*9.81*4), 1, 0.01) and missing(breakdown_time)
  - where: acceleration == 1
    check: near(breakdown_time, 9.2, 0.1)
