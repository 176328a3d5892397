name: localized-published-errors
description: >
  What the paper's Table 1 measures. Its transforms lose a factor 1/p, which makes this other problem of them. The "errors" are the
  distance between the solutions of the two problems, so they fall as 1/T.
reference: >
  Fu, Yang, Xi and Xu, Localized collocation Trefftz method in conjunction with the generalized reciprocity method for transient heat
  conduction analysis in heterogeneous materials

parameters:
  mixed: [0, 1]                     # 1 gives the left side a flux in place of a value
  l: [0.1, 0.01]
  T: [10, 100, 500]

problem:
  equation: diffusion
  conductivity: (1 + x + y)^2
  capacity: (1 + x + y)^2
  outer:
    rectangle: {x: [0, 1], y: [0, 1]}
    dirichlet: t
    sides:
      left: {robin: {a: 1 - mixed, b: mixed, value: (1 - mixed)*t}}
  initial: 0
  end_time: T
  probes: {middle: [0.5, 0.5]}
  exact: l*(x + y) + t              # that of the problem as stated

method: {name: localized-trefftz, grid_points: 32, talbot_terms: 8, time_degree: 1}

expect:
  - {where: T == 10, check: "near(middle_u - T, if(mixed == 1, -0.09060, -0.07367), 2e-4)"}
  - {where: l == 0.1 and T == 10, check: "near(relative_l2_error/if(mixed == 1, 1.56e-2, 1.39e-2), 1, 0.015)"}
  - {where: l == 0.1 and T == 100, check: "near(relative_l2_error/if(mixed == 1, 1.57e-3, 1.41e-3), 1, 0.015)"}
  - {where: l == 0.1 and T == 500, check: "near(relative_l2_error/if(mixed == 1, 3.15e-4, 2.82e-4), 1, 0.015)"}
  - {where: l == 0.01 and T == 10, check: "near(relative_l2_error/if(mixed == 1, 6.96e-3, 4.88e-3), 1, 0.015)"}
  - {where: l == 0.01 and T == 100, check: "near(relative_l2_error/if(mixed == 1, 7.00e-4, 4.91e-4), 1, 0.015)"}
  - {where: l == 0.01 and T == 500, check: "near(relative_l2_error/if(mixed == 1, 1.40e-4, 9.84e-5), 1, 0.015)"}
