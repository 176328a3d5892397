name: mfs-cooled-cube
description: A hot cube whose faces are suddenly cooled, by the Laplace transform.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  w: sqrt(4*5.8e-7*9000)

problem:
  equation: diffusion
  diffusivity: 5.8e-7
  outer: {box: {x: [-0.2, 0.2], y: [-0.2, 0.2], z: [-0.2, 0.2]}, dirichlet: 0}
  initial: 1
  end_time: 9000
  probes: {middle: [0, 0.025, 0.08]}
  exact: >                          # by images
    (1 - erfc((0.2 - x)/w) - erfc((0.2 + x)/w) + erfc((0.6 - x)/w) + erfc((0.6 + x)/w))
    * (1 - erfc((0.2 - y)/w) - erfc((0.2 + y)/w) + erfc((0.6 - y)/w) + erfc((0.6 + y)/w))
    * (1 - erfc((0.2 - z)/w) - erfc((0.2 + z)/w) + erfc((0.6 - z)/w) + erfc((0.6 + z)/w))
  error_points: {line: {from: [0, 0.025, 0.08], to: [0.175, 0.025, 0.08], count: 8}}

method: {name: mfs, points: 384, sources: 216, source_distance: 0.3}

expect:
  - check: max_error < 5e-4 and near(middle_u, 0.600268, 5e-4)
