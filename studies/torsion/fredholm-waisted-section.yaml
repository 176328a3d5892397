name: torsion-fredholm-waisted-section
description: >
  On a section with a waist, the series does not converge out to the boundary. The residual is least near the paper's
  regularisation of 0.002, while the torsion constant climbs steadily to the true 128.805 as it falls. Every row warns of
  its stresses.
reference: Liu, Elastic torsion bar with arbitrary cross-section using the Fredholm integral equations

parameters:
  regularization: [0.1, 0.01, 0.002, 0.001, 1e-5, 1e-8]

problem:
  equation: torsion
  outer: {polar: {radius: sqrt(10 - 6*cos(2*theta))}}

method:
  name: fredholm
  order: 25

expect:
  - where: regularization == 0.1
    check: near(boundary_residual/0.73, 1, 0.05)
  - where: regularization == 0.01
    check: near(boundary_residual/0.21, 1, 0.05)
  - where: regularization == 0.002
    check: near(boundary_residual/0.11, 1, 0.05)
  - where: regularization == 0.001
    check: near(boundary_residual/0.15, 1, 0.05)
  - where: regularization == 1e-5
    check: near(boundary_residual/3.2, 1, 0.05)
  - where: regularization == 0.002
    check: near(torsion_constant/128.3029, 1, 1e-4)
  - where: regularization == 1e-8
    check: near(torsion_constant/128.8053, 1, 1e-5)
