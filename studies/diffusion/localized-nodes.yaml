name: localized-nodes
description: >
  A decaying mode of an exponentially graded square. The error falls as the square of the spacing with `reciprocity: zero`, and
  faster with `grm`, which this mode suits unusually well.
reference: >
  Fu, Yang, Xi and Xu, Localized collocation Trefftz method in conjunction with the generalized reciprocity method for transient heat
  conduction analysis in heterogeneous materials

parameters:
  reciprocity: [grm, zero]
  mixed: [0, 1]                     # 1 gives the left side a flux in place of a value
  grid_points: [12, 23, 32]

problem:
  equation: diffusion
  conductivity: exp(2*x)
  capacity: exp(2*x)
  outer:
    rectangle: {x: [0, 1], y: [0, 1]}
    dirichlet: 0
    sides:
      left: {robin: {a: 1 - mixed, b: mixed, value: -mixed*pi*sin(pi*y)*exp(-(1 + 2*pi^2)*t)}}
  initial: &mode exp(-x)*sin(pi*x)*sin(pi*y)*exp(-(1 + 2*pi^2)*t)
  end_time: 0.05
  exact: *mode

method: {name: localized-trefftz}

analysis:
  convergence: {parameter: grid_points, output: relative_l2_error}

expect:                             # three times the errors of a separate implementation
  - where: reciprocity == "grm" and grid_points == 12
    check: relative_l2_error < 3*if(mixed == 1, 5.8e-3, 1.1e-5)
  - where: reciprocity == "grm" and grid_points == 23
    check: relative_l2_error < 3*if(mixed == 1, 2.3e-4, 4.2e-7)
  - where: reciprocity == "grm" and grid_points == 32
    check: relative_l2_error < 3*if(mixed == 1, 4.2e-5, 1.0e-7)
  - where: reciprocity == "zero" and grid_points == 12
    check: relative_l2_error < 3*if(mixed == 1, 4.2e-2, 3.2e-2)
  - where: reciprocity == "zero" and grid_points == 23
    check: relative_l2_error < 3*if(mixed == 1, 9.6e-3, 7.1e-3)
  - where: reciprocity == "zero" and grid_points == 32
    check: relative_l2_error < 3*if(mixed == 1, 4.7e-3, 3.5e-3)
