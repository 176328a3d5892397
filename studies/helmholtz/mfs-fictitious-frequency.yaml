name: mfs-fictitious-frequency
description: >
  A plane wave meets a hard circle. Plain sources fail where the circle on which they lie resonates,
  here at k = 4.80965; combined sources do not notice.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  k: [2, 3, 4, 4.8, 4.809651115391546, 4.82, 6]
  combined_sources: [true, false]

problem:
  equation: helmholtz
  wavenumber: k
  incident: exp(i*k*x)
  bodies:
    - {circle: {radius: 1}, neumann: 0}
  probes:
    front: [-1, 0]

method: {name: mfs, points: 64, sources: 64, source_distance: 0.5}

outputs:
  scattered_re: front_u_re - cos(k)
  scattered_im: front_u_im + sin(k)

expect:
  - where: k == 2
    check: near(scattered_re, -0.6045816716, 1e-9) and near(scattered_im, -0.6438475596, 1e-9)
  - where: near(k, 4.80965, 1e-5) and combined_sources
    check: near(scattered_re, 0.2735820934, 1e-9) and near(scattered_im, 0.9267366926, 1e-9)
  - where: near(k, 4.80965, 1e-5) and not combined_sources
    check: boundary_residual > 0.01
