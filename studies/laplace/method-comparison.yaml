name: method-comparison
description: >
  One problem put to each method that can solve it: a disc with two round holes. The report draws the error against the time
  taken. trefftz needs the fewest unknowns, modified-mfs converges only algebraically, and with no jump in the data
  enriched-mfs is mfs. (fredholm takes no holes, and desingularized-bie only bodies.)
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  approach: [mfs, trefftz, null-field, modified-mfs, enriched-mfs]
  resolution: [4, 6, 8, 12, 16, 24, 32, 48, 64]

problem:
  equation: laplace
  outer:
    circle: {radius: 1}
    dirichlet: &u exp(x)*cos(y) + ln((x - 0.5)^2 + y^2) - ln((x + 0.4)^2 + (y - 0.25)^2)/2
  holes:
    - {circle: {radius: 0.25, centre: [0.45, 0]}, dirichlet: *u}
    - {circle: {radius: 0.2, centre: [-0.4, 0.2]}, dirichlet: *u}
  exact: *u

method:
  name: approach
  order: if(approach == "enriched-mfs", 5, resolution)    # there it is the order of the functions of a jump
  points: if(approach == "null-field", 2*resolution + 1, 4*resolution + 2)

expect:
  - where: resolution == 64 and approach != "modified-mfs"
    check: max_error < 1e-8 and near(hole_1_flux, -4*pi, 1e-8) and near(hole_2_flux, 2*pi, 1e-8)
  - where: resolution == 64
    check: near(hole_1_flux, -4*pi, 0.01)
