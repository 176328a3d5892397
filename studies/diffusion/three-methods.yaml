name: diffusion-three-methods
description: >
  One problem by all three methods: a heated plate with a hole, under four kinds of condition. Each must meet the closed form
  u = exp(-2t)·sin(x)·cos(y) + t, in the same columns.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  solver: [mfs, localized-trefftz, spacetime-trefftz]

problem:
  equation: diffusion
  conductivity: 2
  capacity: 2
  source: 2
  outer:
    rectangle: {x: [0, 2], y: [0, 1]}
    dirichlet: exp(-2*t)*sin(x)*cos(y) + t
    sides:
      bottom: {neumann: 0}
      left: {flux: -2*exp(-2*t)*cos(y)}
  holes:
    - circle: {radius: 0.2, centre: [1.2, 0.5]}
      robin: {a: 1, b: 1, value: exp(-2*t)*(sin(x)*cos(y) + nx*cos(x)*cos(y) - ny*sin(x)*sin(y)) + t}
  initial: sin(x)*cos(y)
  end_time: 0.25
  exact: exp(-2*t)*sin(x)*cos(y) + t
  probes: {a: [0.5, 0.4]}

method:
  name: solver

expect:
  - check: max_error < 1e-3
  - check: near(a_u, exp(-0.5)*sin(0.5)*cos(0.4) + 0.25, 1e-3) and near(a_du_dx, exp(-0.5)*cos(0.5)*cos(0.4), 5e-3)
  - check: near(outer_left_flux, -2*exp(-0.5)*sin(1), 1e-2)
  - where: solver == "spacetime-trefftz"
    check: max_error < 1e-8
