name: plate-null-field-annulus
description: The paper's annulus, whose deflection has one Fourier mode, so that every order is exact.
reference: Hsiao, Lee and Chen, A new method for plates with circular holes

parameters:
  order: [1, 10]

problem:
  equation: plate
  outer: {circle: {radius: 2}, edge: clamped, slope: 2*sin(theta)}
  holes:
    - {circle: {radius: 1}, edge: clamped, deflection: -3*sin(theta), slope: -5*sin(theta)}
  exact: (r - 4/r)*sin(theta)
  probes: {middle: [0, 1.5], rim: [0, 2], bore: [0, 1]}

method:
  name: null-field

expect:
  - check: max_error < 1e-9 and near(middle_u, -7/6, 1e-9)
  - check: near(rim_m, -0.7, 1e-8) and near(rim_v, -0.35, 1e-8)
  - check: near(bore_m, -5.6, 1e-8) and near(bore_v, 5.6, 1e-8)
