name: torsion-compare-tube
description: >
  A tube, empty or filled with another material, by both methods that take holes and inclusions, against the closed form.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  approach: [null-field, complex-bie]
  core_modulus: [0, 26e9]
  bore: [0.005, 0.015, 0.019]

problem:
  equation: torsion
  shear_modulus: 80e9
  outer: {circle: {radius: 0.02}}
  inclusions:
    - {circle: {radius: bore}, shear_modulus: core_modulus}

method:
  name: approach

outputs:
  error: abs(torsional_rigidity/(pi/2*(80e9*(0.02^4 - bore^4) + core_modulus*bore^4)) - 1)

expect:
  - check: error < 1e-5
  - check: near(max_shear_stress/(80e9*0.02), 1, 1e-3)
