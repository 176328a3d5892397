name: mfs-cooled-pipe
description: >
  A hot pipe off the centre of its lagging, whose skin loses heat to the air. The heat lost rises with the
  Biot number, towards the closed form for a skin at the air's temperature.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  offset: [0, 0.2, 0.4]
  biot: [0.1, 1, 10, 1e9]

problem:
  equation: laplace
  outer:
    circle: {radius: 1}
    robin: {a: biot/(1 + biot), b: 1/(1 + biot), value: 0}
  holes:
    - circle: {radius: 0.3, centre: [offset, 0]}
      dirichlet: 1
  probes:
    skin: [1, 0]
  fields:
    temperature: {grid: {count: 41}}

method:
  name: mfs

expect:
  - where: offset == 0
    check: near(hole_1_flux, 2*pi/(ln(1/0.3) + 1/biot), 1e-9)
  - where: biot == 1e9
    check: near(hole_1_flux, 2*pi/acosh((1 + 0.3^2 - offset^2)/0.6), 1e-7)
  - check: boundary_residual < 1e-5
