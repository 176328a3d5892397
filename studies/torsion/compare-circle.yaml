name: torsion-compare-circle
description: >
  A round steel shaft is the one section that all three methods take. It is given in millimetres, at the origin and a kilometre
  away.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  approach: [null-field, fredholm, complex-bie]
  offset: [0, 1e6]

problem:
  equation: torsion
  shear_modulus: 80e3
  torque: 150e3
  outer: {circle: {radius: 20, centre: [offset, -offset]}}
  probes: {inside: [offset + 10, -offset]}

method:
  name: approach

outputs:
  error: abs(torsional_rigidity/(80e3*pi*20^4/2) - 1)

expect:
  - check: error < 1e-5
  - check: near(inside_tau_yz/(150e3*10/(pi*20^4/2)), 1, 1e-4)
