# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-diffusion
# Every key and column: sweep methods diffusion
name: my-diffusion
description: How fast does the middle of a hot bar cool, once its surface is chilled?

parameters:                         # every combination is one job
  width: [1, 1.5, 2]

problem:                            # any number here may be a formula of the parameters
  equation: diffusion               # ∂u/∂t = diffusivity·Δu + source
  diffusivity: 1                    # or conductivity and capacity
  outer:
    ellipse: {semi_axes: [width, 1]}  # or circle, rectangle, polygon, polar, curve; sphere, ellipsoid, box
    dirichlet: 0                    # or neumann, flux, robin; the data may depend on t
  initial: 1                        # a formula of x and y
  end_time: 0.3
  times: 5                          # equal steps of the histories, or a list
  probes:
    centre: [0, 0]                  # gives centre_u at the end, and the series centre_history

method:
  name: mfs                         # localized-trefftz takes graded and anisotropic materials

expect:                             # the run exits with 1 unless these hold
  - where: width == 1
    check: near(centre_u, 0.28249, 1e-3)  # by the Bessel series for a disc
