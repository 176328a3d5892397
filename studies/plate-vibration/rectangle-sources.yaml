name: vibration-rectangle-sources
description: The six lowest roots of a clamped rectangle against a Ritz calculation. Corners keep the convergence algebraic.
reference: >
  Chen, Chen, Chen, Lee and Yeh, A meshless method for free vibration analysis of circular and rectangular clamped plates using
  radial basis function

parameters:
  sources: [28, 42, 56]

problem:
  equation: plate-vibration
  outer: {rectangle: {x: [0, 1.2], y: [0, 0.9]}, edge: clamped}

method: {name: radial-basis, lambda_min: 5, lambda_max: 12.2, roots: 6}

outputs:
  worst_error: >
    max(abs(lambda_1 - 5.95256), abs(lambda_2 - 7.71073), abs(lambda_3 - 9.13127),
    abs(lambda_4 - 9.94976), abs(lambda_5 - 10.27356), abs(lambda_6 - 11.95762))

expect:
  - check: roots_found == 6 and modes_found == 6
  - where: sources == 28
    check: worst_error < 5e-3
  - where: sources >= 42
    check: worst_error < 4e-4
