name: enriched-order
description: >
  A strip with cubic data in a side of a square with a hole (the paper's example 2). Each odd order takes up one more
  derivative's jump at both ends of the strip, so the error falls in steps, to a floor.
reference: >
  Alves and Valtchev, On the application of the method of fundamental solutions to boundary value problems with jump
  discontinuities

parameters:
  order: [-1, 0, 1, 3, 5, 7, 9]      # -1 stands for none: the ordinary method

problem:
  equation: laplace
  outer:
    rectangle: {x: [-4, 4], y: [-4, 4]}
    dirichlet: if(y < -3.99 and abs(x) < 1, 2*(1 - x + x^3), sin(pi*x) + sin(pi*y))
  holes:
    - ellipse: {semi_axes: [3, 1], centre: [0.5, 0.5], angle: atan(1/3)}
      dirichlet: -2
      points: 375
      sources: 195
      source_distance: 0.25
  probes:
    above: [0, -3]

method:
  name: enriched-mfs
  points: 900
  sources: 480
  source_distance: 0.15

expect:
  - {where: order == -1, check: boundary_error_rms > 2e-2}
  - {where: order == 0 or order == 1, check: boundary_error_rms > 1e-3 and boundary_error_rms < 4e-3}
  - {where: order == 3, check: "near(residual_norm, 2.55346e-4, 2.5e-6) and boundary_error_rms < 3*2.07e-5"}
  - {where: order == 5, check: "near(residual_norm, 7.6854e-6, 7.7e-8) and near(above_u, 0.3966641, 1e-6)"}
  - {where: order >= 7, check: boundary_error_rms < 2e-7}
