name: torsion-bie-eccentric-hole
description: >
  A hole moves towards the wall of a round bar (Table 2). The rigidity falls ever faster as the wall thins.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  eccentricity: [0.2, 0.4, 0.6, 0.8, 0.9, 0.98]

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:
    - circle: {radius: 1/3, centre: [2*eccentricity/3, 0]}

method: {name: complex-bie, points: 200}

outputs:
  relative: 2*torsional_rigidity/pi

expect:
  - where: eccentricity == 0.2
    check: near(relative, 0.97839, 5e-5) and near(relative/0.97872, 1, 0.0025)
  - where: eccentricity == 0.4
    check: near(relative, 0.95101, 5e-5) and near(relative/0.95137, 1, 0.0025)
  - where: eccentricity == 0.6
    check: near(relative, 0.90268, 5e-5) and near(relative/0.90312, 1, 0.0025)
  - where: eccentricity == 0.8
    check: near(relative, 0.82396, 5e-5) and near(relative/0.82473, 1, 0.0025)
  - where: eccentricity == 0.9
    check: near(relative, 0.76022, 5e-5) and near(relative/0.76168, 1, 0.0025)
  - where: eccentricity == 0.98
    check: near(relative, 0.66143, 5e-5) and near(relative/0.66555, 1, 0.01)
