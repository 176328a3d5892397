name: stokes-source-radius
description: >
  Poiseuille flow from 16 fixed sources on a circle. The flow is smooth everywhere, so the error falls as the circle grows.
  The expected values are from an independent computation.
reference: Karageorghis and Fairweather, The simple layer potential method of fundamental solutions for certain biharmonic problems

parameters:
  source_radius: [1, 1.5, 2, 3, 4]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}
    velocity: [1.5*(1 - 4*y^2), 0]
  exact: [1.5*(1 - 4*y^2), 0]
  error_points:
    grid: {x: [-0.5, 0], y: [-0.5, 0.5], count: 6}

method: {name: biharmonic-mfs, sources: 16, points: 160}

expect:
  - where: source_radius == 1
    check: near(max_error / 3.2e-3, 1, 0.2)
  - where: source_radius == 2
    check: near(max_error / 9.1e-6, 1, 0.2)
  - where: source_radius == 4
    check: near(max_error / 1e-8, 1, 0.2)
