# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-viscoelastic
# Every key and column: sweep methods viscoelastic
name: my-viscoelastic
description: How fast does a tunnel close in creeping rock, with a second one nearby?

parameters:                         # every combination is one job
  spacing: [8, 12, 20]
  support: [0, 2e6]

problem:                            # any number here may be a formula of the parameters
  equation: viscoelastic
  shear_modulus: 4e9                # the instant response, in pascals
  kelvin_modulus: 2e9               # delayed creep; lists give several units
  kelvin_viscosity: 60e9            # in pascal days, so the time scale is 30 days
  bulk_modulus: 9e9                 # or poisson_ratio
  far_field: {sigma_xx: -6e6, sigma_yy: -10e6}    # tension is positive
  holes:                            # a load is a number, a formula of t, or a list of [t, value]
    - circle: {radius: 3}
      pressure: if(t < 20, 0, support)
    - circle: {radius: 2, centre: [spacing, 0]}
  time: 120                         # the columns hold then, and the histories run up to it
  probes:
    crown: [0, 3]                   # crown_uy, crown_sigma_xx, ... and the series crown_history

method:
  name: complex-fourier

outputs:                            # further columns
  closure_mm: -6000*hole_1_delta_y

expect:                             # the run exits with 1 unless these hold
  - check: closure_mm > 0 and traction_residual < 100
