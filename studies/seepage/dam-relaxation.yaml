name: dam-relaxation
description: The relaxation of the water table decides how many iterations a steady dam takes, and not where they end.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  relaxation: [0.1, 0.25, 0.5, 0.75, 1]

problem:
  equation: seepage
  upstream: {x: 0, level: 24}
  downstream: {x: 16, level: 4}
  probes: {quarter: [4, 8], middle: [8, 8], three_quarters: [12, 8]}

method:
  name: spacetime-trefftz

expect:
  - check: converged and near(middle_surface, 20.435, 0.015)
  - {where: relaxation == 0.1, check: "near(iterations, 140, 3)"}
  - {where: relaxation == 0.25, check: "near(iterations, 67, 2)"}
  - {where: relaxation == 0.5, check: "near(iterations, 38, 2)"}
  - {where: relaxation == 0.75, check: "near(iterations, 28, 2)"}
  - {where: relaxation == 1, check: "near(iterations, 25, 2)"}
