name: torsion-seven-holes
description: >
  A ring of six holes about a seventh. The rigidity converges in steps, the main one at order 6, the symmetry of the ring:
  a plateau is no proof of convergence. The paper prints 0.7245; the other digits are from an independent computation.
reference: Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach, Fig. 11

parameters:
  order: {from: 1, to: 20, step: 1}

problem:
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:
    - circle: {radius: 0.2}
  rings:
    - {count: 6, ring_radius: 0.6, radius: 0.2}

method:
  name: null-field

analysis:
  convergence: {parameter: order, output: rigidity_ratio}

expect:
  - where: order == 1
    check: near(rigidity_ratio, 0.728679, 1e-6)
  - where: order == 2
    check: near(rigidity_ratio, 0.726678, 1e-6)
  - where: order == 5
    check: near(rigidity_ratio, 0.726603, 1e-6)
  - where: order == 6
    check: near(rigidity_ratio, 0.724483, 1e-6)
  - where: order == 10
    check: near(rigidity_ratio, 0.724485, 1e-6)
  - where: order >= 12
    check: near(rigidity_ratio, 0.724472, 1e-6)
