name: wave-strength
description: >
  A source and a sink start from rest one unit below the surface, and run on at a Froude number of 1. As they grow stronger, the
  trough behind them falls short of linear theory, where trough/strength is -0.317.
reference: Cao, Schultz and Beck, Three-dimensional desingularized boundary integral methods for potential problems

parameters:
  strength: [0.05, 0.4, 0.75]

problem:
  equation: free-surface
  sources:
    - position: [5.05 + t - (1 - exp(-4*t))/4, 0, -1]
      strength: strength*(1 - exp(-4*t))
    - position: [4.95 + t - (1 - exp(-4*t))/4, 0, -1]
      strength: -strength*(1 - exp(-4*t))
  end_time: 10
  probes: {a: [10, 0], b: [12, 0], c: [14, 0], d: [16, 0]}

method:
  name: desingularized-3d
  extent: {x: [0, 20], y: [0, 7.5]}
  symmetry: true
  points: [40, 15]
  mesh_growth: 1.1
  time_step: 0.2

outputs:
  relative_trough: trough / strength

expect:
  - where: strength == 0.05
    check: >
      near(a_elevation, 0.00341, 3e-4) and near(b_elevation, 0.00403, 3e-4) and near(c_elevation, -0.01149, 3e-4)
      and near(d_elevation, 0.00237, 3e-4) and near(profile_crest, 0.00985, 3e-4) and near(trough, -0.01571, 3e-4)
  - where: strength == 0.75
    check: >
      near(a_elevation, 0.0333, 3e-3) and near(b_elevation, 0.0670, 3e-3) and near(c_elevation, -0.1532, 3e-3)
      and near(d_elevation, 0.0369, 3e-3) and near(profile_crest, 0.1457, 3e-3) and near(trough, -0.2154, 3e-3)
  - check: near(profile_crest_x, 11.15, 0.1) and near(trough_x, 13.5, 0.1)
