# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-elasticity
# Every key and column: sweep methods elasticity
name: my-elasticity
description: How much does a hole raise the stress in a steel strip under tension?

parameters:                         # every combination is one job
  radius: [0.010, 0.015]

problem:                            # any consistent units: here metres and pascals
  equation: elasticity
  youngs_modulus: 210e9
  poisson_ratio: 0.3
  plane: stress                     # a thin sheet; strain for a long body
  outer:
    rectangle: {x: [-0.1, 0.1], y: [-0.05, 0.05]}
    traction: [0, 0]                # wherever `sides` says nothing
    sides:
      left: {displacement: [0, 0]}  # or a roller: {ux: 0, traction_y: 0}
      right: {traction: [100e6, 0]}
  holes:                            # `inclusions` and `regions` add other materials
    - circle: {radius: radius}
      traction: [0, 0]
  probes:
    rim: [0, radius]                # gives rim_ux, rim_uy, rim_sigma_xx, rim_von_mises and more
  fields:
    strip: {grid: {count: [61, 31]}}  # maps, which the report draws

method:
  name: nonsingular-mfs
  diagonal: balanced                # the most accurate rule, above all in bending
  points: 200                       # on each boundary; the column error_estimate says whether they suffice

outputs:                            # further columns
  concentration: rim_sigma_xx / (100e6 * 0.05 / (0.05 - radius))
  heywood: 2 + (1 - radius/0.05)^3

expect:                             # the run exits with 1 unless these hold
  - check: near(concentration / heywood, 1, 0.05)
