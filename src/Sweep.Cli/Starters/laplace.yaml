# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-laplace
# Every key and column: sweep methods laplace
name: my-laplace
description: How does the error fall with the number of points, on a disc and on an ellipse?

parameters:                         # every combination is one job
  width: [1, 1.5]
  points: {from: 16, to: 64, step: 16}  # named like a setting of the method, so it sets it

problem:                            # any number here may be a formula of the parameters
  equation: laplace
  outer:
    ellipse: {semi_axes: [width, 1]}  # or circle, rectangle, polygon, polar, curve
    dirichlet: exp(x)*cos(y)        # or neumann, robin
  exact: exp(x)*cos(y)              # optional: gives max_error and rms_error
  probes:
    inside: [0.3, 0.2]              # gives inside_u, inside_du_dx and inside_du_dy

method:
  name: mfs

outputs:                            # further columns
  probe_error: abs(inside_u - exp(0.3)*cos(0.2))

expect:                             # the run exits with 1 unless these hold
  - where: points == 64
    check: probe_error < 1e-6
