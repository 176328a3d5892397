name: torsion-fredholm-aspect-ratio
description: >
  Ellipses against the exact torsion constant. The bias of regularisation grows as the section gets slender, until
  the default lowers it.
reference: Liu, Elastic torsion bar with arbitrary cross-section using the Fredholm integral equations

parameters:
  a: [1, 1.5, 2, 3, 5, 10]

problem:
  equation: torsion
  outer: {ellipse: {semi_axes: [a, 1]}}

method:
  name: fredholm

outputs:
  exact_constant: pi*a^3/(a^2 + 1)
  error: abs(torsion_constant/exact_constant - 1)

expect:
  - where: a <= 2
    check: error < 1e-5
  - check: error < 1e-4
