name: torsion-compare-triangle
description: >
  An equilateral triangle by both methods that take corners, against Saint-Venant's closed form.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  approach: [fredholm, complex-bie]
  side: [0.01, 1, 100]

problem:
  equation: torsion
  outer: {polygon: [[0, 0], [side, 0], [side/2, side*sqrt(3)/2]]}

method:
  name: approach

outputs:
  error: abs(torsional_rigidity/(sqrt(3)*side^4/80) - 1)
  stress_error: abs(max_shear_stress/(sqrt(3)*side/4) - 1)

expect:
  - check: error < 1e-4 and stress_error < 1e-3
