# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-plate-scattering
# Every key and column: sweep methods plate-scattering
name: my-plate-scattering
description: How strongly does an oval obstacle scatter flexural waves?

parameters:                         # every combination is one job
  support: [clamped, free]
  kappa: [1, 2, 3]

problem:                            # any number here may be a formula of the parameters
  equation: plate-scattering
  wavenumber: kappa
  incident_angle: pi/6              # or point_source: [x, y]
  bodies:
    - ellipse: {semi_axes: [1, 0.8]}
      edge: support                 # clamped, simply_supported, guided or free
  probes:
    behind: [2, 1]                  # gives behind_u_abs, behind_v_re and more
  directions:
    side: 2*pi/3                    # gives side_far_abs; the series far_field has every angle
  fields:
    waves: {grid: {x: [-4, 4], y: [-4, 4]}}  # maps, which the report draws

method:
  name: mfs

expect:                             # the run exits with 1 unless these hold
  - check: optical_defect < 1e-6
