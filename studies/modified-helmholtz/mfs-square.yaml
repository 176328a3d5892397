name: mfs-modified-helmholtz-square
description: Δu - k²u = 4 - k²r² on a square, with thin-plate splines on a grid. The error grows with k, as the source does.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  k: [1, 5, 10]
  per_side: [6, 7]

problem:
  equation: modified-helmholtz
  wavenumber: k
  outer: {rectangle: {x: [0, 1], y: [0, 1]}, dirichlet: r^2}
  source: 4 - k^2*r^2
  exact: r^2
  error_points: {line: {from: [0.1, 0.5], to: [0.9, 0.5], count: 9}}

method:
  name: mfs
  points: 16
  sources: 16
  source_radius: 10
  centres: {grid: {count: per_side}}

expect:
  - {where: per_side == 6, check: "max_error < 2*if(k == 1, 2.9e-5, if(k == 5, 5.2e-4, 1.3e-3))"}
  - {where: per_side == 7, check: "max_error < 2*if(k == 1, 1.4e-5, if(k == 5, 2.6e-4, 6.7e-4))"}
