name: vibration-disc-indicator
description: The indicator of a clamped disc against λ. It has six sharp dips, and no others.
reference: >
  Chen, Chen, Chen, Lee and Yeh, A meshless method for free vibration analysis of circular and rectangular clamped plates using
  radial basis function

parameters:
  lambda: {from: 2.5, to: 8, step: 0.02}

problem:
  equation: plate-vibration
  outer: {circle: {radius: 1}, edge: clamped}

method: {name: radial-basis, sources: 24}

outputs:
  distance_to_root: >
    min(abs(lambda - 3.1962206), abs(lambda - 4.6108999), abs(lambda - 5.9056782),
    abs(lambda - 6.306437), abs(lambda - 7.143531), abs(lambda - 7.7992738))

expect:
  - where: distance_to_root <= 0.01
    check: indicator_value < 0.02
  - where: distance_to_root > 0.15
    check: indicator_value > 0.05
