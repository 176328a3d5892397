name: spacetime-order
description: >
  An oval with only fluxes on its boundary. The error falls a hundredfold with each order, down to rounding; the paper needed an
  order above 10.
reference: Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary

parameters:
  order: [2, 3, 4, 5, 6, 8, 11]

problem:
  equation: diffusion
  outer:
    polar: {radius: (cos(3*theta) + sqrt(2 - sin(3*theta)^2))^(1/3)}
    neumann: 2*x*nx + 2*y*ny
  diffusivity: 0.1
  initial: x^2 + y^2
  end_time: 3
  times: [0.6, 1.8]
  exact: x^2 + y^2 + 0.4*t
  probes: {centre: [0, 0]}

method:
  name: spacetime-trefftz

expect:
  - where: order <= 5
    check: max_error < 5e-5 / 40^(order - 2)
  - where: order >= 6
    check: max_error < 1e-9 and near(centre_u, 1.2, 1e-8)
