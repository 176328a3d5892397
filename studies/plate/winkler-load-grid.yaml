name: plate-winkler-load-grid
description: >
  The clamped square with a known deflection. A finer grid for the load, or a higher spline, lowers the error. The expected errors
  are from an independent computation.
reference: Tsai, The method of fundamental solutions with dual reciprocity for thin plates on Winkler foundations with arbitrary loadings

parameters:
  order: [1, 2, 3]
  load_grid: [6, 11, 21]

problem:
  equation: plate
  poisson_ratio: 0.33
  foundation_stiffness: 1
  load: (1 + pi^4/4)*sin(pi*x/2)*sin(pi*y/2)
  outer:
    rectangle: {x: [-1, 1], y: [-1, 1]}
    edge: clamped
    deflection: sin(pi*x/2)*sin(pi*y/2)
  exact: sin(pi*x/2)*sin(pi*y/2)
  error_points: {grid: {count: 21}}

method:
  name: mfs
  sources: 80

expect:
  - where: order == 1 and load_grid == 6
    check: near(rms_error/3.8e-5, 1, 0.1)
  - where: order == 1 and load_grid == 11
    check: near(rms_error/1.6e-6, 1, 0.1)
  - where: order == 1 and load_grid == 21
    check: near(rms_error/9.1e-8, 1, 0.1)
  - where: order == 2 and load_grid == 6
    check: near(rms_error/9.2e-6, 1, 0.1)
  - where: order == 2 and load_grid == 11
    check: near(rms_error/1.1e-7, 1, 0.1)
  - where: order == 2 and load_grid == 21
    check: near(rms_error/2.7e-9, 1, 0.1)
  - where: order == 3 and load_grid == 6
    check: near(rms_error/4.2e-6, 1, 0.1)
  - where: order == 3 and load_grid == 11
    check: near(rms_error/3.2e-8, 1, 0.1)
  - where: order == 3 and load_grid == 21
    check: rms_error < 1.3e-9
