name: waves-two-methods
description: >
  One breakwater by boundary elements and by sources on the boundary, each with its defaults. Only the method's name changes, and both
  are held to eigenfunction matching.
reference: >
  Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace equations
  with circular and arbitrary domains

parameters:
  approach: [dual-bem, modified-mfs]
  kh: [0.5, 1, 2, 3]

problem:
  equation: water-waves
  depth: 1
  kh: kh
  bodies:
    - rectangle: {x: [-0.5, 0.5], y: [-1, -0.25]}
  probes:
    crest: [0, -0.25]
    lee: [10, 0]
  fields:
    water: {grid: {count: [61, 13]}}

method:
  name: approach

outputs:
  matched: if(kh == 0.5, 0.56945, if(kh == 1, 0.29394, if(kh == 2, 0.32357, 0.15693)))
  error: abs(reflection - matched)

expect:
  - check: error < 3e-3
  - check: near(lee_amplitude, sqrt(1 - matched^2), 3e-3)
