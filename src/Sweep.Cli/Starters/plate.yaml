# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-plate
# Every key and column: sweep methods plate
name: my-plate
description: How far does a concrete slab with a round opening sink into the soil?

parameters:                         # every combination is one job
  soil: [1e7, 3e7, 1e8]

problem:                            # any number here may be a formula of the parameters
  equation: plate
  youngs_modulus: 30e9              # or rigidity, in place of these two
  thickness: 0.2
  poisson_ratio: 0.2
  foundation_stiffness: soil
  load: 1e4                         # or a formula of x and y
  outer:
    circle: {radius: 3}
    edge: clamped                   # or simply_supported, free or guided
  holes:
    - {circle: {radius: 0.5, centre: [1, 0]}, edge: free}
  probes:
    middle: [0, 0]                  # gives middle_u, middle_moment_xx and more
  fields:
    map: {grid: {count: 31}}

method:
  name: mfs                         # without a foundation, and for circles: null-field

outputs:                            # further columns
  millimetres: 1000*max_deflection

expect:                             # the run exits with 1 unless these hold
  - check: relative_residual < 1e-6
