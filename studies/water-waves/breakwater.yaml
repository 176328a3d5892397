name: waves-breakwater
description: >
  Reflection by a submerged breakwater, from long waves to short, by sources on the boundary. The values at kh = 0.5, 1, 2 and 3 are
  checked against eigenfunction matching.
reference: >
  Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace equations
  with circular and arbitrary domains

parameters:
  diagonal: [corrected, paper]
  kh: {from: 0.2, to: 3, step: 0.1}

problem:
  equation: water-waves
  depth: 1
  kh: kh
  bodies:
    - rectangle: {x: [-0.5, 0.5], y: [-1, -0.25]}

method: {name: modified-mfs, points: 414, truncation_length: 2}

outputs:
  allowed: if(diagonal == "paper", 0.02, 0.003)

expect:
  - check: near(energy_balance, 1, 2e-3)
  - {where: kh == 0.5, check: "near(reflection, 0.56945, allowed) and near(transmission, 0.82203, allowed)"}
  - {where: kh == 1, check: "near(reflection, 0.29394, allowed) and near(transmission, 0.95582, allowed)"}
  - {where: kh == 2, check: "near(reflection, 0.32357, allowed) and near(transmission, 0.94621, allowed)"}
  - {where: kh == 3, check: "near(reflection, 0.15693, allowed) and near(transmission, 0.98761, allowed)"}
