name: trefftz-outer-length
description: >
  The condition number against the outer length is a V, lowest at the curve's greatest radius, which is the default.
reference: Liu, A highly accurate collocation Trefftz method for solving the Laplace equation in the doubly connected domains, Example 1

parameters:
  factor: [0.5, 0.8, 1, 1.25, 2]

problem:
  equation: laplace
  outer:
    polar:
      radius: sqrt((0.6*cos(theta) + 0.3*cos(2*theta) - 0.2)^2 + (0.6*sin(theta))^2)
    dirichlet: x^2 - y^2
  holes:
    - polar:
        radius: (0.5 + 0.2*cos(theta) + 0.1*sin(2*theta))/(1.5 + 0.7*cos(theta))
      dirichlet: x^2 - y^2
  exact: x^2 - y^2
  error_points: {circle: {radius: 0.46423, count: 360}}

method:
  name: trefftz
  order: 15
  points: 31
  outer_length: 0.84921*factor

expect:
  - where: factor == 0.5
    check: near(condition_number/3.2e7, 1, 0.03)
  - where: factor == 0.8
    check: near(condition_number/3.6e4, 1, 0.03)
  - where: factor == 1
    check: near(condition_number/5.9e3, 1, 0.03)
  - where: factor == 1.25
    check: near(condition_number/5.9e4, 1, 0.03)
  - where: factor == 2
    check: near(condition_number/6.3e7, 1, 0.03)
