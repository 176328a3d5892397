name: stokes-moving-sources
description: >
  Poiseuille flow from only 16 sources, which start on a circle and move to where they fit best. Thirty steps gain nine digits.
  The paper's best error with 20 sources is 1.2e-4. Rows that stop short of a minimum say so.
reference: Karageorghis and Fairweather, The simple layer potential method of fundamental solutions for certain biharmonic problems

parameters:
  iterations: [0, 2, 5, 10, 20, 30]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}
    velocity: [1.5*(1 - 4*y^2), 0]
  exact: [1.5*(1 - 4*y^2), 0]
  error_points:
    grid: {x: [-0.5, 0], y: [-0.5, 0.5], count: 6}

method: {name: biharmonic-mfs, sources: 16, points: 160, source_radius: 1}

expect:
  - where: iterations == 0
    check: near(max_error, 3.2e-3, 6e-4)
  - where: iterations == 5
    check: max_error < 1.2e-4 and not converged
  - where: iterations == 30
    check: max_error < 1e-9
