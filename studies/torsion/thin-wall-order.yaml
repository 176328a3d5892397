name: torsion-thin-wall-order
description: >
  A hole nears the surface of a round bar. The error falls geometrically with the order, more slowly as the wall thins.
  The exact values are sums of Muskhelishvili's series.
reference: Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach, Table 2

parameters:
  eccentricity: [0.6, 0.9, 0.98]
  order: [5, 10, 20, 30, 40]

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:
    - circle: {centre: [2/3*eccentricity, 0], radius: 1/3}

method:
  name: null-field

outputs:
  exact_ratio: if(eccentricity == 0.6, 0.90311722677900, if(eccentricity == 0.9, 0.76167770985305, 0.66554764103897))
  error: abs(rigidity_ratio - exact_ratio)

analysis:
  convergence: {parameter: order, output: error}

expect:
  - where: eccentricity == 0.6 and order >= 20
    check: error < 1e-12
  - where: eccentricity == 0.6 and order == 5
    check: near(error/6.57e-5, 1, 0.05)
  - where: eccentricity == 0.6 and order == 10
    check: near(error/3.74e-8, 1, 0.05)
  - where: eccentricity == 0.9 and order == 5
    check: near(error/1.14e-2, 1, 0.05)
  - where: eccentricity == 0.9 and order == 10
    check: near(error/7.61e-4, 1, 0.05)
  - where: eccentricity == 0.9 and order == 20
    check: near(error/2.73e-6, 1, 0.05)
  - where: eccentricity == 0.9 and order == 30
    check: near(error/9.50e-9, 1, 0.05)
  - where: eccentricity == 0.9 and order == 40
    check: near(error/3.25e-11, 1, 0.05)
  - where: eccentricity == 0.98 and order == 5
    check: near(error/5.36e-2, 1, 0.05)
  - where: eccentricity == 0.98 and order == 10
    check: near(error/1.56e-2, 1, 0.05)
  - where: eccentricity == 0.98 and order == 20
    check: near(error/1.50e-3, 1, 0.05)
  - where: eccentricity == 0.98 and order == 30
    check: near(error/1.47e-4, 1, 0.05)
  - where: eccentricity == 0.98 and order == 40
    check: near(error/1.42e-5, 1, 0.05)
