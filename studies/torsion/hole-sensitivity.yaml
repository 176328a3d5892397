name: torsion-hole-sensitivity
description: >
  Two holes are drilled along a round bar, each to within 0.05 of its mark. Which errors of position matter to the rigidity?
  Those along a radius do, and the larger hole's most.
reference: Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach

parameters:
  large_x: {uniform: [0.45, 0.55]}
  large_y: {uniform: [-0.05, 0.05]}
  small_x: {uniform: [-0.65, -0.55]}
  small_y: {uniform: [-0.05, 0.05]}

design: {kind: saltelli, samples: 256}

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:
    - circle: {centre: [large_x, large_y], radius: 0.25}
    - circle: {centre: [small_x, small_y], radius: 0.15}

method:
  name: null-field
  order: 16

analysis:
  sensitivity: {outputs: [rigidity_ratio]}

expect:
  - check: rigidity_ratio > 0 and rigidity_ratio < 1
