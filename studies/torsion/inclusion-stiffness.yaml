name: torsion-inclusion-stiffness
description: >
  An off-centre inclusion, from a hole to a nearly rigid core. The ratio of rigidities passes 1 where the materials match,
  and approaches a line of slope 0.3^4.
reference: Chen and Lee, Torsional rigidity of a circular bar with multiple circular inclusions, Table 1 and Fig. 6

parameters:
  stiffness: [0, 0.2, 0.6, 1, 5, 20, 1e3, 1e4, 1e6]

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  inclusions:
    - circle: {centre: [0.6, 0], radius: 0.3}
      shear_modulus: stiffness

method:
  name: null-field

expect:
  - where: stiffness == 0
    check: near(rigidity_ratio, 0.82370, 1e-5)
  - where: stiffness == 0.2
    check: near(rigidity_ratio, 0.89180, 1e-5)
  - where: stiffness == 0.6
    check: near(rigidity_ratio, 0.96246, 1e-5)
  - where: stiffness == 1
    check: near(rigidity_ratio, 1, 1e-5)
  - where: stiffness == 5
    check: near(rigidity_ratio, 1.10800, 1e-5)
  - where: stiffness == 20
    check: near(rigidity_ratio, 1.25224, 1e-5)
  - where: stiffness == 1e3
    check: near(rigidity_ratio, 9.19866, 1e-5)
  - where: stiffness == 1e4
    check: near(rigidity_ratio, 82.09882, 1e-5)
  - where: stiffness == 1e6
    check: near(rigidity_ratio, 8101.09883, 1e-5)
