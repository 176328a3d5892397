# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-modified-helmholtz
# Every key and column: sweep methods modified-helmholtz
name: my-modified-helmholtz
description: How much of a catalyst pellet does the reactant reach before it is used up?

parameters:                         # every value is one job
  k: [0.5, 1, 2, 4, 8]

problem:                            # any number here may be a formula of the parameters
  equation: modified-helmholtz      # Δu - k²u = source, which is 0 unless given
  wavenumber: k
  outer:
    circle: {radius: 1}             # or ellipse, rectangle, polygon, polar, curve; sphere, ellipsoid, box
    dirichlet: 1                    # or neumann, robin
  probes:
    centre: [0, 0]                  # gives centre_u, centre_du_dx and centre_du_dy

method:
  name: mfs

outputs:                            # further columns
  effectiveness: outer_flux/(pi*k^2)

expect:                             # the run exits with 1 unless these hold
  - check: near(centre_u, 1/i0(k), 1e-8)
