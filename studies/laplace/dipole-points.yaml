name: dipole-points
description: A dipole below a plane on which u = 0, on three meshes. The indirect method converges much the faster.
reference: Cao, Schultz and Beck, Three-dimensional desingularized boundary integral methods for potential problems

parameters:
  formulation: [indirect, direct]
  points: [231, 496, 861]

problem:
  equation: laplace
  outer:
    plane: {z: 0}
    dirichlet: 0
  incident: -x/(4*pi*(x^2 + y^2 + (z + 1)^2)^1.5)
  exact: x/(4*pi)*((x^2 + y^2 + (z - 1)^2)^(-1.5) - (x^2 + y^2 + (z + 1)^2)^(-1.5))

method:
  name: desingularized-3d
  extent: 20/3
  symmetry: true

analysis:
  convergence: {parameter: points, output: du_dn_rms_error}

expect:
  - where: points == 231
    check: near(du_dn_rms_error/if(formulation == "indirect", 3.4818e-4, 4.9597e-3), 1, 0.01)
  - where: points == 496
    check: near(du_dn_rms_error/if(formulation == "indirect", 5.8312e-5, 2.5333e-3), 1, 0.01)
  - where: points == 861
    check: near(du_dn_rms_error/if(formulation == "indirect", 1.1034e-5, 2.1622e-3), 1, 0.01)
