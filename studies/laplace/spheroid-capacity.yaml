name: spheroid-capacity
description: The capacity of a prolate spheroid with semi-axes (a, 1, 1), by two methods, against its closed form.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  solver: [mfs, desingularized-3d]
  a: [1.25, 1.5, 2, 3]

problem:
  equation: laplace
  bodies:
    - ellipsoid: {semi_axes: [a, 1, 1]}
      dirichlet: 1
  fields:
    cut: {grid: {x: [-5, 5], y: 0, z: [-3, 3]}}

method:
  name: solver

outputs:
  capacity: body_1_flux/(4*pi)
  closed_form: sqrt(a^2 - 1)/ln(a + sqrt(a^2 - 1))

expect:
  - check: near(capacity, closed_form, 1e-3)
  - where: solver == "mfs" and a == 2
    check: near(capacity, 1.3151907, 1e-5)
