name: null-field-order
description: >
  In an eccentric annulus, each order of the outer series roughly halves the error.
reference: Huang, Lee, Li and Chiang, Null field and interior field methods for Laplace's equation in actually punctured disks

parameters:
  order: {from: 4, to: 24, step: 4}

problem:
  equation: laplace
  outer: {circle: {radius: 2.5}, dirichlet: 1}
  holes:
    - {circle: {radius: 1, centre: [-1, 0]}, dirichlet: 0}

method:
  name: null-field
  hole_order: 16

analysis:
  convergence: {parameter: order, output: boundary_error_max}

expect:
  - where: order == 4
    check: near(boundary_error_max/2.92e-2, 1, 0.1)
  - where: order == 8
    check: near(boundary_error_max/1.13e-3, 1, 0.1)
  - where: order == 12
    check: near(boundary_error_max/5.07e-5, 1, 0.1)
  - where: order == 16
    check: near(boundary_error_max/2.46e-6, 1, 0.1)
  - where: order == 20
    check: near(boundary_error_max/1.26e-7, 1, 0.1)
  - where: order == 24
    check: near(boundary_error_max/6.63e-9, 1, 0.1)
