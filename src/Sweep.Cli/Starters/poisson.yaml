# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-poisson
# Every key and column: sweep methods poisson
name: my-poisson
description: How hot does a heated plate get, if its heating grows with its temperature?

parameters:                         # every combination is one job
  width: [1, 1.5]
  feedback: [0, 0.5, 1]

problem:                            # any number here may be a formula of the parameters
  equation: poisson                 # Δu = source
  outer:
    ellipse: {semi_axes: [width, 1]}  # or circle, rectangle, polygon, polar, curve; sphere, ellipsoid, box
    dirichlet: 0                    # or neumann, robin
  source: -exp(feedback*u)          # a formula of x, y and u
  probes:
    centre: [0, 0]                  # gives centre_u, centre_du_dx and centre_du_dy

method:
  name: mfs                         # more `centres` interpolate the source better

expect:                             # the run exits with 1 unless these hold
  - check: converged
  - where: feedback == 0
    check: near(centre_u, width^2/(2 + 2*width^2), 1e-6)
