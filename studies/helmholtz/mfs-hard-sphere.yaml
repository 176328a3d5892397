name: mfs-hard-sphere
description: The pressure on the front of a hard sphere, which doubles as the incident wave gets shorter.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  k: [0.25, 0.5, 1, 2, 3, 4, 5]

problem:
  equation: helmholtz
  wavenumber: k
  incident: exp(i*k*x)
  bodies:
    - {sphere: {radius: 1}, neumann: 0}
  probes:
    front: [-1, 0, 0]

method: {name: mfs, points: 400, sources: 200, source_distance: 0.6}

expect:
  - where: k == 2
    check: near(front_u_re - cos(k), -0.6727745, 1e-5) and near(front_u_im + sin(k), -0.3449151, 1e-5)
