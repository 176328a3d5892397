name: localized-talbot-terms
description: The terms of Talbot's inversion on the paper's graded square. Each gains about 0.6 digits, down to a floor.
reference: >
  Fu, Yang, Xi and Xu, Localized collocation Trefftz method in conjunction with the generalized reciprocity method for transient heat
  conduction analysis in heterogeneous materials

parameters:
  talbot_terms: [4, 6, 8, 12, 16, 24, 32]
  l: 0.1
  T: 10

problem:
  equation: diffusion
  conductivity: (1 + x + y)^2
  capacity: 1 + x + y
  source: (1 - 4*l)*(1 + x + y)
  outer:
    rectangle: {x: [0, 1], y: [0, 1]}
    dirichlet: l*(x + y) + t
  initial: l*(x + y)
  end_time: T
  exact: l*(x + y) + t

method: {name: localized-trefftz, grid_points: 12, time_degree: 1}

expect:
  - {where: talbot_terms == 4, check: "near(relative_l2_error/6.4e-5, 1, 0.05)"}
  - {where: talbot_terms == 6, check: "near(relative_l2_error/3.8e-6, 1, 0.05)"}
  - {where: talbot_terms == 8, check: "near(relative_l2_error/8.6e-8, 1, 0.05)"}
  - {where: talbot_terms >= 12, check: relative_l2_error < 1e-9}
