name: mfs-time-steps
description: The suddenly cooled square by time steps. Halving the step halves the error of Euler's scheme, and quarters that of BDF2.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  time_scheme: [euler, bdf2]
  time_steps: [5, 10, 20]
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

method: {name: mfs, points: 80, sources: 40, source_distance: 0.1, centres: {grid: {count: 21}}}

expect:
  - where: time_scheme == "euler" and time_steps == 5
    check: near(max_error/2.81e-2, 1, 0.1)
  - where: time_scheme == "euler" and time_steps == 10
    check: near(max_error/1.41e-2, 1, 0.1)
  - where: time_scheme == "euler" and time_steps == 20
    check: near(max_error/6.7e-3, 1, 0.1)
  - where: time_scheme == "bdf2" and time_steps == 5
    check: near(max_error/9.3e-3, 1, 0.25)
  - where: time_scheme == "bdf2" and time_steps == 10
    check: near(max_error/2.8e-3, 1, 0.25)
  - where: time_scheme == "bdf2" and time_steps == 20
    check: near(max_error/6.9e-4, 1, 0.25)
