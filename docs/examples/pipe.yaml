name: pipe
description: How much more heat does a pipe lose when it lies off the axis of its casing?

parameters:
  offset: {from: 0, to: 0.7, step: 0.1}
  points: [32, 64, 128, 256]

problem:
  equation: laplace
  outer: {circle: {radius: 1}, dirichlet: 0}
  holes:
    - {circle: {radius: 0.25, centre: [offset, 0]}, dirichlet: 1}
  fields:
    temperature: {grid: {count: [41, 41]}}

method:
  name: mfs

outputs:
  heat_loss: hole_1_flux
  closed_form: 2*pi/acosh((1 + 0.25^2 - offset^2)/(2*0.25))
  error: abs(heat_loss - closed_form)

expect:
  - where: points == 256
    check: error < 1e-6
