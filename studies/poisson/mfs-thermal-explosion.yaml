name: mfs-thermal-explosion
description: >
  Δu = -δ exp(u) in a disc. The iteration slows as δ nears 2, and beyond that there is no steady state:
  those rows have converged = false.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  delta: [0.25, 0.5, 1, 1.5, 1.75, 1.9, 1.99, 2.01, 2.25]

problem:
  equation: poisson
  outer: {circle: {radius: 1}, dirichlet: 0}
  source: -delta*exp(u)
  probes:
    centre: [0, 0]

method: {name: mfs, points: 64, sources: 48, source_distance: 0.7, centres: 132, find_critical: delta == 1}

expect:
  - check: converged == (delta < 2)
  - where: delta == 1
    check: near(centre_u, 0.3166944, 1e-4) and near(critical_factor, 2, 2e-3)
