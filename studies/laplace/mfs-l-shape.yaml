name: mfs-l-shape
description: >
  An L-shaped region, whose solution is singular at the re-entrant corner. With n sources clustered at each
  corner, the error falls like exp(-c sqrt(n)).
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  corner_sources: [5, 10, 15, 20, 30, 45]
  corner_pairs: [0, 1]               # single sources do here only because the singularity is even about the bisector

problem:
  equation: laplace
  outer:
    polygon: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]
    dirichlet: x^2
  probes:
    near: [0.99, 0.99]

method:
  name: mfs
  source_placement: clustered

outputs:
  probe_error: abs(near_u - 1.0267919261)

analysis:
  convergence: {parameter: corner_sources, output: boundary_residual}

expect:
  - {where: corner_sources == 20 and corner_pairs == 0, check: unknowns == 171 and probe_error < 1e-8}
  - {where: corner_sources == 45, check: boundary_residual < 1e-7 and probe_error < 1e-9}
