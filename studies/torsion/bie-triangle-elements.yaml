name: torsion-bie-triangle-elements
description: >
  Corners bring the constrained formulation down to first order. The integrated one, on graded elements, does not mind them.
reference: >
  Lee, Hong and Chen, Generalized complex variable boundary integral equation for stress fields and torsional rigidity in
  torsion problems

parameters:
  formulation: [constrained, integrated]
  points: [75, 150, 300, 600]

problem:
  equation: torsion
  outer: {polygon: [[2, 0], [-1, sqrt(3)], [-1, -sqrt(3)]]}

method:
  name: complex-bie

outputs:
  error: abs(torsional_rigidity/(9*sqrt(3)/5) - 1)

expect:
  - where: formulation == "constrained" and points == 150
    check: near(torsional_rigidity, 3.100034, 2e-6)
  - where: formulation == "constrained" and points == 300
    check: near(torsional_rigidity, 3.108359, 2e-6)
  - where: formulation == "constrained" and points == 600
    check: near(torsional_rigidity, 3.112889, 2e-6)
  - where: formulation == "integrated" and points >= 150
    check: error < 1e-4
