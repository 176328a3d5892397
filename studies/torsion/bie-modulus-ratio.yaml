name: torsion-bie-modulus-ratio
description: >
  An eccentric inclusion, from a hole to twenty times the bar's stiffness (Table 1). At a ratio of 1 the bar is solid.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  ratio: [0, 0.2, 0.6, 1, 5, 20]

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  inclusions:
    - {circle: {radius: 0.3, centre: [0.6, 0]}, shear_modulus: ratio}

method: {name: complex-bie, points: 200}

outputs:
  relative: 2*torsional_rigidity/pi

expect:
  - where: ratio == 0
    check: near(relative, 0.82283, 5e-5) and near(relative/0.8237, 1, 0.0015)
  - where: ratio == 0.2
    check: near(relative, 0.89129, 5e-5) and near(relative/0.8918, 1, 0.0015)
  - where: ratio == 0.6
    check: near(relative, 0.96211, 5e-5) and near(relative/0.96246, 1, 0.0015)
  - where: ratio == 1
    check: near(relative, 0.99967, 5e-5) and near(relative/1, 1, 0.0015)
  - where: ratio == 5
    check: near(relative, 1.10754, 5e-5) and near(relative/1.108, 1, 0.0015)
  - where: ratio == 20
    check: near(relative, 1.25168, 5e-5) and near(relative/1.25224, 1, 0.0015)
