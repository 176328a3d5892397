name: dam-drawdown
description: >
  The tailwater of a full dam drops at once from 24 m to 4 m. Time is in days: the water table is steady after three, and the run
  goes on to the paper's 700.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  days: [0.16, 0.64, 700]

problem:
  equation: seepage
  upstream: {x: 0, level: 24}
  downstream: {x: 16, level: 4}
  probes: {quarter: [4, 8], middle: [8, 8], three_quarters: [12, 8]}
  diffusivity: 86.4
  initial_surface: 24
  end_time: days
  times: 8

method:
  name: spacetime-trefftz
  first_slab: 0.02

expect:
  - where: days == 0.16
    check: near(middle_surface, 23.56, 0.06) and near(exit_height, 19.14, 0.2) and near(middle_h, 22.01, 0.05)
  - where: days == 0.64
    check: near(middle_surface, 21.31, 0.06) and near(exit_height, 14.62, 0.2) and near(middle_h, 17.67, 0.05)
  - where: days == 700
    check: near(middle_surface, 20.44, 0.05) and near(exit_height, 12.81, 0.2)
