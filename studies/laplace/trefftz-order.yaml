name: trefftz-order
description: >
  An eccentric annulus. The error inside falls geometrically with the order. A square system is the more accurate there,
  but poor on the boundary between its nodes; with twice the points the residual follows the error down.
reference: Liu, A highly accurate collocation Trefftz method for solving the Laplace equation in the doubly connected domains, Example 4

parameters:
  oversampling: [1, 2]
  order: [5, 10, 15, 20, 25]

problem:
  equation: laplace
  outer:
    polar: {radius: cos(theta) + sqrt(cos(theta)^2 + 21/4)}
    dirichlet: 1
  holes:
    - {circle: {radius: 1}, dirichlet: 0}
  exact: ln((16*r^2 + 1 + 8*x)/(r^2 + 16 + 8*x))/ln(4)
  error_points: {circle: {radius: 1.4, count: 360}}

method:
  name: trefftz
  points: oversampling*(2*order + 1)
  outer_length: 4
  inner_length: 0.8

analysis:
  convergence: {parameter: order, output: max_error}

expect:
  - where: oversampling == 1 and order == 5
    check: near(max_error/1.5e-3, 1, 0.1)
  - where: oversampling == 1 and order == 10
    check: near(max_error/4.7e-6, 1, 0.1)
  - where: oversampling == 1 and order == 15
    check: near(max_error/1.7e-8, 1, 0.1)
  - where: oversampling == 1 and order == 20
    check: near(max_error/6.9e-11, 1, 0.1)
  - where: oversampling == 1 and order == 25
    check: near(max_error/2.9e-13, 1, 0.1)
  - where: oversampling == 2 and order == 5
    check: near(max_error/3.9e-3, 1, 0.1)
  - where: oversampling == 2 and order == 10
    check: near(max_error/6.0e-5, 1, 0.1)
  - where: oversampling == 2 and order == 15
    check: near(max_error/1.1e-6, 1, 0.1)
  - where: oversampling == 2 and order == 20
    check: near(max_error/2.1e-8, 1, 0.1)
  - where: oversampling == 2 and order == 25
    check: near(max_error/4.4e-10, 1, 0.1)
  - where: oversampling == 1 and order == 20
    check: near(boundary_residual/1.7e-4, 1, 0.1)
  - where: oversampling == 2 and order == 25
    check: near(boundary_residual/1.3e-9, 1, 0.1)
  - where: order >= 20
    check: near(hole_1_flux/(-2*pi), 2/ln(4), 1e-6)
