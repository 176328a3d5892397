name: mfs-radial-functions
description: Which radial function interpolates a smooth source best, and how does the error fall with the centres?
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  rbf: [linear, tps, mq]
  centres: [15, 30, 60]

problem:
  equation: poisson
  outer:
    polar: {radius: sqrt(cos(2*theta) + sqrt(1.1 - sin(2*theta)^2))}
    dirichlet: exp(x - y) + exp(x)*cos(y)
  source: 2*exp(x - y)
  exact: exp(x - y) + exp(x)*cos(y)
  error_points: [[0, 0], [0.626, 0], [1.342, 0], [-1.342, 0], [0.174, 0.174], [0.373, 0.373], [-0.373, 0.373], [0, 0.207]]

method: {name: mfs, points: 35, sources: 34, source_radius: 12, shape_parameter: 2.5}

expect:
  - {where: centres == 60 and rbf == "linear", check: max_error < 5e-3}
  - {where: centres == 60 and rbf == "tps", check: max_error < 6e-4}
  - {where: centres == 60 and rbf == "mq", check: max_error < 2e-5}
