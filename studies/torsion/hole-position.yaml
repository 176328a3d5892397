name: torsion-hole-position
description: A round bar loses rigidity steadily as its hole moves from the centre towards the surface.
reference: Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach, Table 2

parameters:
  eccentricity: {from: 0, to: 0.98, step: 0.02}

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:
    - circle: {centre: [2/3*eccentricity, 0], radius: 1/3}

method:
  name: null-field

expect:
  - where: eccentricity == 0
    check: near(rigidity_ratio, 1 - (1/3)^4, 1e-12)
  - where: eccentricity == 0.2
    check: near(rigidity_ratio, 0.97872, 1e-5)
  - where: eccentricity == 0.4
    check: near(rigidity_ratio, 0.95137, 1e-5)
  - where: eccentricity == 0.6
    check: near(rigidity_ratio, 0.90312, 1e-5)
  - where: eccentricity == 0.8
    check: near(rigidity_ratio, 0.82473, 1e-5)
  - where: eccentricity == 0.9
    check: near(rigidity_ratio, 0.76168, 1e-5)
  - where: eccentricity == 0.92
    check: near(rigidity_ratio, 0.74455, 1e-5)
  - where: eccentricity == 0.94
    check: near(rigidity_ratio, 0.72451, 1e-5)
  - where: eccentricity == 0.96
    check: near(rigidity_ratio, 0.69991, 1e-5)
  - where: eccentricity == 0.98
    check: near(rigidity_ratio, 0.66705, 1e-5)
