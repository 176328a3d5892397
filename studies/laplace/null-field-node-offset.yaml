name: null-field-node-offset
description: >
  Moving the nodes off the region hardly changes the error, while the condition number climbs. So they stay on the circles
  by default.
reference: Huang, Lee, Li and Chiang, Null field and interior field methods for Laplace's equation in actually punctured disks

parameters:
  node_offset: [0, 0.1, 0.2, 0.5]

problem:
  equation: laplace
  outer: {circle: {radius: 2.5}, dirichlet: 1}
  holes:
    - {circle: {radius: 1, centre: [-1, 0]}, dirichlet: 0}

method:
  name: null-field
  order: 24
  hole_order: 12
  kernel_length: 1

expect:
  - where: node_offset == 0
    check: near(condition_number/139, 1, 0.05)
  - where: node_offset == 0.1
    check: near(condition_number/839, 1, 0.05)
  - where: node_offset == 0.2
    check: near(condition_number/7.2e3, 1, 0.05)
  - where: node_offset == 0.5
    check: near(condition_number/1.8e6, 1, 0.05)
  - check: boundary_error_max < 1e-8
