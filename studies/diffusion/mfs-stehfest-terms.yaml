name: mfs-stehfest-terms
description: >
  A hot square whose edges are suddenly cooled, by the Laplace transform. Every two terms of Stehfest's inversion gain a factor of
  about five, until their alternating weights magnify rounding.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  stehfest_terms: {from: 6, to: 20, step: 2}
  w: sqrt(4*5.8e-7*9000)

problem:
  equation: diffusion
  diffusivity: 5.8e-7
  outer: {rectangle: {x: [-0.2, 0.2], y: [-0.2, 0.2]}, dirichlet: 0}
  initial: 1
  end_time: 9000
  probes: {middle: [0, 0.025]}
  exact: >                          # by images
    (1 - erfc((0.2 - x)/w) - erfc((0.2 + x)/w) + erfc((0.6 - x)/w) + erfc((0.6 + x)/w))
    * (1 - erfc((0.2 - y)/w) - erfc((0.2 + y)/w) + erfc((0.6 - y)/w) + erfc((0.6 + y)/w))
  error_points: {line: {from: [0, 0.025], to: [0.175, 0.025], count: 8}}

method: {name: mfs, points: 80, sources: 40, source_distance: 0.2}

expect:
  - {where: stehfest_terms == 6, check: "near(max_error/1.38e-2, 1, 0.15)"}
  - {where: stehfest_terms == 8, check: "near(max_error/3.17e-3, 1, 0.15)"}
  - {where: stehfest_terms == 10, check: "near(max_error/7.5e-4, 1, 0.15)"}
  - {where: stehfest_terms == 12, check: "near(max_error/1.5e-4, 1, 0.15) and near(middle_u, 0.796487, 2e-4)"}
  - {where: stehfest_terms == 14 or stehfest_terms == 16, check: max_error < 5e-5}
