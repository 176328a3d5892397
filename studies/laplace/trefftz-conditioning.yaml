name: trefftz-conditioning
description: >
  Between a kite and an apple, the characteristic lengths lower the condition number by up to eight digits. The classical
  basis has both lengths 1. With QR the error is the same either way.
reference: Liu, A highly accurate collocation Trefftz method for solving the Laplace equation in the doubly connected domains, Figure 3

parameters:
  basis: [scaled, classical]
  order: [5, 10, 15]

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
  points: 2*order + 1
  outer_length: if(basis == "scaled", 0.84921, 1)    # the greatest radius, which is the default
  inner_length: if(basis == "scaled", 0.25704, 1)    # the least radius, likewise

expect:
  - where: basis == "scaled" and order == 5
    check: near(condition_number/26.9, 1, 0.02)
  - where: basis == "scaled" and order == 10
    check: near(condition_number/350, 1, 0.02)
  - where: basis == "scaled" and order == 15
    check: near(condition_number/5870, 1, 0.02)
  - where: basis == "classical" and order == 5
    check: near(condition_number/5.6e3, 1, 0.02)
  - where: basis == "classical" and order == 10
    check: near(condition_number/9.7e7, 1, 0.02)
  - where: basis == "classical" and order == 15
    check: near(condition_number/2.4e12, 1, 0.02)
  - check: max_error < 3e-12
