name: plate-winkler-square-supported
description: >
  A square with a known deflection, clamped on three sides and simply supported on the fourth. As the sources move out, the error
  falls to a plateau that the fit of the load sets.
reference: Tsai, The method of fundamental solutions with dual reciprocity for thin plates on Winkler foundations with arbitrary loadings

parameters:
  source_scale: [1.2, 1.5, 2, 3, 4, 6]

problem:
  equation: plate
  poisson_ratio: 0.33
  foundation_stiffness: 1
  load: (1 + pi^4/4)*sin(pi*x/2)*sin(pi*y/2)
  outer:
    rectangle: {x: [-1, 1], y: [-1, 1]}
    edge: clamped
    deflection: sin(pi*x/2)*sin(pi*y/2)
    sides:
      top: {edge: simply_supported, deflection: sin(pi*x/2), m: -1.33*pi^2/4*sin(pi*x/2)}
  exact: sin(pi*x/2)*sin(pi*y/2)
  error_points: {grid: {count: 21}}

method:
  name: mfs
  sources: 80
  load_grid: 11

expect:
  - where: source_scale >= 1.5
    check: rms_error < 1e-6
