name: modified-exterior-jumps
description: Outside a circle held at 1 above and -1 below. The jumps bring the corrected diagonal down to second order.
reference: >
  Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace
  equations with circular and arbitrary domains

parameters:
  diagonal: [paper, corrected]
  points: [50, 100, 200, 400]

problem:
  equation: laplace
  bodies:
    - circle: {radius: 1}
      dirichlet: -1
      arcs:
        - {from: 0, to: pi, dirichlet: 1}
  exact: 2/pi*atan(2*y/(r^2 - 1))
  error_points: [[0, 2], [1, 1]]
  probes:
    above: [0, 2]
    aside: [1, 1]

method:
  name: modified-mfs

analysis:
  convergence: {parameter: points, output: max_error}

expect:
  - where: diagonal == "paper" and points == 100
    check: near(above_u, 0.591862, 1e-5) and near(aside_u, 0.707160, 1e-5)
  - where: diagonal == "corrected" and points == 100
    check: near(above_u, 0.590385, 1e-5) and near(aside_u, 0.704943, 1e-5)
