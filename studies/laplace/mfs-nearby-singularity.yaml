name: mfs-nearby-singularity
description: >
  The data are singular 0.2 outside the disc. Sources beyond that point can imitate it only with huge
  coefficients, so distance buys far less than it does for smooth data.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  source_distance: [0.05, 0.1, 0.15, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 10, 100]

problem:
  equation: laplace
  outer:
    circle: {radius: 1}
    dirichlet: ln((x - 1.2)^2 + y^2)/2
  exact: ln((x - 1.2)^2 + y^2)/2

method:
  name: mfs
  points: 128
  sources: 64

expect:
  - {where: source_distance == 1, check: max_error > 3e-4 and max_error < 7e-4}
  - {where: source_distance >= 10, check: max_error > 1e-2}
