name: plate-winkler-disc-source-scale
description: >
  A clamped disc under a uniform load, against its closed form in ber and bei. The error falls geometrically as the sources move
  out, while the condition number grows.
reference: Tsai, The method of fundamental solutions with dual reciprocity for thin plates on Winkler foundations with arbitrary loadings

parameters:
  source_scale: [1.2, 1.5, 2, 3]

problem:
  equation: plate
  foundation_stiffness: 1
  load: 1
  outer: {circle: {radius: 1}, edge: clamped}
  exact: >-                         # 1 + A ber r + B bei r, by their series
    1 - 0.9845294939280836*(1 - (r/2)^4/2^2 + (r/2)^8/24^2 - (r/2)^12/720^2 + (r/2)^16/40320^2)
    - 0.12360296739781848*((r/2)^2 - (r/2)^6/6^2 + (r/2)^10/120^2 - (r/2)^14/5040^2)
  error_points: {grid: {count: 21}}

method:
  name: mfs
  sources: 40

expect:
  - where: source_scale == 1.2
    check: rms_error > 1.9e-4/2 and rms_error < 1.9e-4*2
  - where: source_scale == 1.5
    check: rms_error > 2.0e-8/2 and rms_error < 2.0e-8*2
  - where: source_scale >= 2
    check: rms_error < 1e-11
