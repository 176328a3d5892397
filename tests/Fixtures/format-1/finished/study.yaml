name: tube
description: A tube in torsion, whose rigidity is π·modulus·(1 - bore⁴)/2.
parameters:
  modulus: [1, 2]
  bore: [0.2, 0.4, 0.5]
problem:
  equation: torsion
  shear_modulus: modulus
  outer: {circle: {radius: 1}}
  holes: [{circle: {radius: bore}}]
  fields: {along: {line: {from: [0.6, 0], to: [1, 0], count: 3}}}
method: {name: null-field, order: 8}
