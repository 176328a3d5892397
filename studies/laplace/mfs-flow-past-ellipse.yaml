name: mfs-flow-past-ellipse
description: >
  A unit stream past an ellipse, whose top speed is 1 + b/a. The thinner the body, the closer
  the sources must keep to its surface, and the more of them the defaults take.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  thickness: [0.25, 0.5, 0.75, 1, 1.5, 2]

problem:
  equation: laplace
  incident: x
  bodies:
    - ellipse: {semi_axes: [1, thickness]}
      neumann: 0
  probes:
    top: [0, thickness]
  fields:
    flow: {grid: {x: [-3, 3], y: [-3, 3], count: 41}}

method:
  name: mfs

expect:
  - check: near(top_du_dx, 1 + thickness, 5e-4)
