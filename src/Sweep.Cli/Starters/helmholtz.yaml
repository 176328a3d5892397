# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-helmholtz
# Every key and column: sweep methods helmholtz
name: my-helmholtz
description: How deep is the shadow behind a hard cylinder?

parameters:                         # every value is one job
  k: {from: 1, to: 8, step: 1}

problem:                            # any number here may be a formula of the parameters
  equation: helmholtz               # Δu + k²u = 0, with the time factor exp(-iωt)
  wavenumber: k
  incident: exp(i*k*x)              # conditions and results are for the total field
  bodies:                           # or `outer`, with `holes`
    - circle: {radius: 1}           # or ellipse, rectangle, polygon, polar, curve; sphere, ellipsoid, box
      neumann: 0                    # or dirichlet; or robin: {a: -i*k, b: 1, value: 0}, which absorbs
  probes:
    behind: [2, 0]                  # gives behind_u_re, behind_u_im, behind_u_abs and the derivatives

method:
  name: mfs

outputs:                            # further columns
  decibels: 20*log10(behind_u_abs)

expect:                             # the run exits with 1 unless these hold
  - check: boundary_residual < 1e-6
