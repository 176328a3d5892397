name: mfs-points
description: With the sources at a fixed distance d, the error falls like (1 + d)^-points until rounding stops it.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  points: {from: 16, to: 96, step: 8}

problem:
  equation: laplace
  outer:
    circle: {radius: 1}
    dirichlet: exp(x)*cos(y)
  exact: exp(x)*cos(y)

method:
  name: mfs
  sources: points
  source_distance: 0.5

analysis:
  convergence: {parameter: points, output: max_error}

expect:
  - {where: points == 32, check: max_error > 3.2e-6 and max_error < 4e-6}
  - {where: points == 48, check: max_error > 3.3e-9 and max_error < 4.1e-9}
  - {where: points == 64, check: max_error > 3.7e-12 and max_error < 4.7e-12}
