name: plate-null-field-hole-position
description: A free hole moves towards the clamped rim of a loaded disc. The deflection of its inner edge rises, then falls.
reference: Hsiao, Lee and Chen, A new method for plates with circular holes

parameters:
  offset: {from: 0, to: 0.6, step: 0.1}

problem:
  equation: plate
  load: 1
  outer: {circle: {radius: 1}, edge: clamped}
  holes:
    - {circle: {radius: 0.25, centre: [offset, 0]}, edge: free}
  probes: {inner: [offset - 0.25, 0]}
  fields: {map: {grid: {count: 41}}}

method: {name: null-field, order: 32}

expect:
  - check: near(outer_net_shear, pi*(1 - 0.25^2), 1e-7)
  - where: offset == 0
    check: near(inner_u, 0.0148455, 1e-7)
  - where: offset == 0.2
    check: near(inner_u, 0.0169551, 1e-7)
  - where: offset == 0.4
    check: near(inner_u, 0.0162843, 1e-7)
  - where: offset == 0.6
    check: near(inner_u, 0.0137010, 1e-7)
