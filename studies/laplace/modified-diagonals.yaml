name: modified-diagonals
description: Neumann data on a disc. The paper's diagonal converges at first order, and the corrected one at third.
reference: >
  Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace
  equations with circular and arbitrary domains

parameters:
  diagonal: [paper, corrected]
  points: [30, 60, 120, 240, 480]

problem:
  equation: laplace
  outer:
    circle: {radius: 2}
    neumann: 32*cos(6*theta)
  reference: {point: [0, 0], value: 0}
  exact: r^6*cos(6*theta)/6
  probes:
    half: [1, 0]

method:
  name: modified-mfs

analysis:
  convergence: {parameter: points, output: nodal_error}

expect:
  - {where: diagonal == "paper" and points == 60, check: "near(nodal_error/4.248e-2, 1, 0.02) and near(half_u, 0.163934, 1e-5)"}
  - {where: diagonal == "paper" and points == 240, check: "near(nodal_error/1.132e-2, 1, 0.02)"}
  - {where: diagonal == "corrected" and points == 60, check: "near(nodal_error/2.425e-3, 1, 0.02) and near(half_u, 1/6, 1e-7)"}
  - {where: diagonal == "corrected" and points == 240, check: "near(nodal_error/3.759e-5, 1, 0.02)"}
