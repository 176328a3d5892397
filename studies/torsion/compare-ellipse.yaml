name: torsion-compare-ellipse
description: >
  Steel ellipses in metres and pascals, by each method that can take them, against the closed form.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  approach: [fredholm, complex-bie]
  a: [0.01, 0.015, 0.02, 0.03]
  b: 0.01

problem:
  equation: torsion
  shear_modulus: 80e9
  torque: 150
  outer: {ellipse: {semi_axes: [a, b]}}

method:
  name: approach

outputs:
  error: abs(torsional_rigidity/(80e9*pi*a^3*b^3/(a^2 + b^2)) - 1)
  stress_error: abs(max_shear_stress/(2*150/(pi*a*b^2)) - 1)

expect:
  - check: error < 1e-4 and stress_error < 1e-3
