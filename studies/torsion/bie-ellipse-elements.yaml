name: torsion-bie-ellipse-elements
description: >
  The error of each formulation on an ellipse: of first order as published, of second when constrained, and of third when
  integrated.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  formulation: [published, constrained, integrated]
  points: [75, 150, 300, 600]

problem:
  equation: torsion
  outer: {ellipse: {semi_axes: [2, 1]}}

method:
  name: complex-bie

outputs:
  error: abs(torsional_rigidity/(8*pi/5) - 1)

expect:
  - where: formulation == "constrained" and points == 150
    check: near(torsional_rigidity, 5.024027, 2e-6)
  - where: formulation == "constrained" and points == 300
    check: near(torsional_rigidity, 5.025917, 2e-6)
  - where: formulation == "constrained" and points == 600
    check: near(torsional_rigidity, 5.02639, 2e-6)
  - where: formulation == "published" and points == 300
    check: near(torsional_rigidity, 5.04686, 2e-5)
  - where: formulation == "integrated" and points >= 150
    check: error < 2e-5
