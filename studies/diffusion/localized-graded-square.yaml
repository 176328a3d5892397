name: localized-graded-square
description: >
  The paper's graded square as it is stated, with a solution that is linear in place and time. All that is left is the error of
  Talbot's rule with eight terms, whatever the time.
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
  capacity: 1 + x + y
  source: (1 - 4*l)*(1 + x + y)
  outer:
    rectangle: {x: [0, 1], y: [0, 1]}
    dirichlet: l*(x + y) + t
    sides:
      left: {robin: {a: 1 - mixed, b: mixed, value: "if(mixed == 1, -l, l*y + t)"}}
  initial: l*(x + y)
  end_time: T
  exact: l*(x + y) + t

method: {name: localized-trefftz, grid_points: 32, talbot_terms: 8, time_degree: 1}

expect:
  - check: nodes == 1020 and relative_l2_error < 1e-6
