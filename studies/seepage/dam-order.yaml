name: dam-order
description: >
  The steady water table of a rectangular dam, against Polubarinova-Kochina's solution: it leaves the dam at y = 12.7059, and the
  discharge is 17.5. The corners are singular, so the order gains little.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  order: [7, 12, 20, 30]

problem:
  equation: seepage
  upstream: {x: 0, level: 24}
  downstream: {x: 16, level: 4}
  probes: {quarter: [4, 8], middle: [8, 8], three_quarters: [12, 8]}

method:
  name: spacetime-trefftz
  points: 40
  surface_degree: if(order < 20, 6, 8)
  tolerance: 1e-6

expect:
  - where: order == 7
    check: near(exit_height, 12.86, 0.02) and near(rms_residual/0.22, 1, 0.1)
  - where: order == 12
    check: near(exit_height, 12.81, 0.02) and near(rms_residual/0.07, 1, 0.1)
  - where: order == 20
    check: near(rms_residual/0.027, 1, 0.1)
  - where: order == 30
    check: near(rms_residual/0.013, 1, 0.1)
  - where: order >= 20
    check: near(exit_height, 12.7059, 0.1) and near(discharge, 17.5, 0.03)
  - where: order >= 20
    check: near(quarter_surface, 22.591, 0.04) and near(middle_surface, 20.430, 0.04) and near(three_quarters_surface, 17.475, 0.04)
