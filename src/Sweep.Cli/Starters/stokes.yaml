# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-stokes
# Every key and column: sweep methods stokes
name: my-stokes
description: What torque resists a cylinder that turns inside a fixed one?

parameters:                         # every combination is one job
  inner: [0.4, 0.5]

problem:                            # any number here may be a formula of the parameters
  equation: stokes
  viscosity: 1
  outer: {circle: {radius: 1}, velocity: [0, 0]}
  holes:
    - circle: {radius: inner}
      velocity: [-y, x]             # or traction
      points: 100                   # a boundary may have its own number of nodes
  probes:
    gap: [0.75, 0]                  # gives gap_vx, gap_vy and gap_p

method:
  name: regularized-sources
  points: 200

outputs:                            # further columns
  couette_torque: -4*pi*inner^2 / (1 - inner^2)

expect:                             # the run exits with 1 unless these hold
  - check: near(hole_1_torque / couette_torque, 1, 0.05)
