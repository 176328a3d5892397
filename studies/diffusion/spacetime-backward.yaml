name: spacetime-backward
description: >
  A decaying pattern on a rectangle, run forward from its start and backward from its end. It takes an order near the number of
  half waves round the boundary, and the run backward amplifies whatever misfit is left.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  direction: [forward, backward]
  order: [10, 14, 18, 21]

problem:
  equation: diffusion
  outer:
    rectangle: {x: [0, 10], y: [0, 6]}
    dirichlet: 100*sin(x)*sin(y)*exp(-0.02*t)
  diffusivity: 0.01
  direction: direction
  initial: 100*sin(x)*sin(y)
  final: 100*sin(x)*sin(y)*exp(-1.2)
  end_time: 60
  exact: 100*sin(x)*sin(y)*exp(-0.02*t)

method:
  name: spacetime-trefftz
  wave_count: 12
  points: 80
  initial_points: 520

expect:
  - where: direction == "forward" and order == 10
    check: near(log10(max_error/0.53), 0, 0.5)
  - where: direction == "forward" and order == 14
    check: near(log10(max_error/2.6e-3), 0, 0.5)
  - where: direction == "forward" and order == 18
    check: near(log10(max_error/3.6e-6), 0, 0.5)
  - where: direction == "forward" and order == 21
    check: max_error < 1e-6
  - where: direction == "backward" and order == 21
    check: max_error < 1e-3
