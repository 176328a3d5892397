# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-seepage
# Every key and column: sweep methods seepage
name: my-seepage
description: How high does water leave a dam, and how much passes, as the tailwater changes?

parameters:                         # every combination is one job
  tailwater: [1, 2, 4, 6]

problem:                            # any number here may be a formula of the parameters
  equation: seepage
  upstream: {x: 0, level: 10}       # a face's x may be a formula of y, such as y/2, and its level one of t
  downstream: {x: 12, level: tailwater}
  conductivity: 1e-5                # it scales the discharge
  probes:
    well: [6, 2]                    # well_h, and well_surface: the water table above it
  # For a transient, from a full dam:
  # diffusivity: 0.01
  # initial_surface: 10
  # end_time: 3600
  # times: 20

method:
  name: spacetime-trefftz

outputs:                            # further columns
  seepage_face: exit_height - tailwater

expect:                             # the run exits with 1 unless these hold
  - check: converged
  - check: near(discharge / (1e-5*(10^2 - tailwater^2)/(2*12)), 1, 0.01)  # Charny's formula for a rectangle
