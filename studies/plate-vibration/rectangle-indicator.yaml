name: vibration-rectangle-indicator
description: The indicator of a clamped rectangle against λ. It has six sharp dips, and no others.
reference: >
  Chen, Chen, Chen, Lee and Yeh, A meshless method for free vibration analysis of circular and rectangular clamped plates using
  radial basis function

parameters:
  lambda: {from: 5, to: 12.2, step: 0.02}

problem:
  equation: plate-vibration
  outer: {rectangle: {x: [0, 1.2], y: [0, 0.9]}, edge: clamped}

method: {name: radial-basis, sources: 42}

outputs:
  distance_to_root: >
    min(abs(lambda - 5.95256), abs(lambda - 7.71073), abs(lambda - 9.13127),
    abs(lambda - 9.94976), abs(lambda - 10.27356), abs(lambda - 11.95762))

expect:
  - where: distance_to_root <= 0.01
    check: indicator_value < 0.02
  - where: distance_to_root > 0.15
    check: indicator_value > 0.05
