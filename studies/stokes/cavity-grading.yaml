name: stokes-cavity-grading
description: >
  The vortex of a driven cavity, with sources that crowd ever more into the corners. The converged stream function at its centre is
  -0.100076, and the paper puts the centre 0.76 above the floor. The other expected values are from an independent computation.
reference: Karageorghis and Fairweather, The simple layer potential method of fundamental solutions for certain biharmonic problems

parameters:
  grading: [1, 1.5, 2, 2.5, 3]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}
    velocity: [0, 0]
    sides:
      top: {velocity: [1, 0]}
  probes:
    centre: [0, 0]
  fields:
    flow: {grid: {x: [-0.48, 0.48], y: [-0.48, 0.48], count: 33}}

method: {name: biharmonic-mfs, source_placement: graded, sources: 160}

outputs:
  psi_error: abs(psi_extreme + 0.100076)

expect:
  - where: grading == 1
    check: near(psi_extreme, -0.09846, 1e-5)
  - where: grading == 2
    check: near(psi_extreme, -0.09994, 1e-5)
  - where: grading == 3
    check: near(psi_extreme, -0.10006, 1e-5) and near(psi_extreme_y + 0.5, 0.765026, 2e-4)
