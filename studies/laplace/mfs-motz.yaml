name: mfs-motz
description: >
  Motz's problem. The condition changes in the middle of a side, where u - 500 grows like the root of the distance.
  Offset sources miss that by far; a few singular terms mend it, and give its intensity.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  singular_terms: [0, 1, 2, 3, 4, 6, 8]

problem:
  equation: laplace
  outer:
    polygon: [[-1, 0], [0, 0], [1, 0], [1, 1], [-1, 1]]
    neumann: 0
    sides:
      1: {dirichlet: 500}
      right: {dirichlet: 1000}
  probes:
    origin: [0, 0]
    above: [0, 0.5]

method:
  name: mfs
  points: 144
  source_distance: 0.5

expect:
  - {where: singular_terms == 0, check: origin_u > 550}
  - {where: singular_terms == 1, check: "near(origin_u, 500, 5)"}
  - {where: singular_terms == 2, check: "near(origin_u, 500, 0.3)"}
  - where: singular_terms == 8
    check: near(singular_coefficient_1, 401.1625, 0.002) and near(singular_coefficient_2, 87.656, 0.02)
  - {where: singular_terms == 8, check: "near(above_u, 676.04545, 1e-3)"}
