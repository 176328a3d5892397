name: mfs-mixed-conditions
description: >
  A plate with two holes and every kind of condition, all taken from a known harmonic function
  that has a source in the round hole.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  points: [48, 96, 192, 384]

problem:
  equation: laplace
  outer:
    rectangle: {x: [-1, 3], y: [-1, 1]}
    dirichlet: x*y + ln(r)
    sides:
      top: {neumann: x + y/r^2}
      right: {robin: {a: 2, b: 1, value: 2*(x*y + ln(r)) + y + x/r^2}}
  holes:
    - circle: {radius: 0.3}
      dirichlet: x*y + ln(r)
    - ellipse: {semi_axes: [0.5, 0.35], centre: [1.8, 0], angle: pi/6}
      neumann: (y + x/r^2)*nx + (x + y/r^2)*ny
  exact: x*y + ln(r)

method:
  name: mfs

analysis:
  convergence: {parameter: points, output: max_error}

expect:
  - where: points == 384
    check: max_error < 1e-8 and near(hole_1_flux, -2*pi, 1e-8) and near(hole_2_flux, 0, 1e-8)
