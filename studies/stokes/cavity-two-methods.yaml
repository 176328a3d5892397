name: stokes-cavity-two-methods
description: >
  One driven cavity, solved by both Stokes methods. They approach the same flow as the points grow: -0.205192 at the centre, and a
  vorticity of -3.21226 in the middle of the vortex. These converged values are from an independent computation.
reference: Karageorghis and Fairweather, The simple layer potential method of fundamental solutions for certain biharmonic problems

parameters:
  solver: [regularized-sources, biharmonic-mfs]
  points: [240, 480, 960]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}
    velocity: [0, 0]
    sides:
      top: {velocity: [1, 0]}
  probes:
    centre: [0, 0]
    vortex: [0, 0.265026]
  fields:
    midline: {line: {from: [0, -0.45], to: [0, 0.45], count: 37}}

method: {name: solver}

outputs:
  centre_error: abs(centre_vx + 0.205192)

analysis:
  convergence: {parameter: points, output: centre_error}

expect:
  - check: centre_error < 1 / points
  - where: points == 960
    check: near(vortex_vorticity, -3.21226, 0.02) and vortex_speed < 2e-3
