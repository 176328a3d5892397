name: dipole-source-distance
description: >
  A dipole below a plane on which u = 0. As the partners move away, the indirect error drops into a flat valley; the direct
  one is least when they are close, and then grows with the condition number.
reference: Cao, Schultz and Beck, Three-dimensional desingularized boundary integral methods for potential problems

parameters:
  formulation: [indirect, direct]
  source_distance: [0.1, 0.25, 0.5, 1, 2, 2.5, 3, 4]

problem:
  equation: laplace
  outer:
    plane: {z: 0}
    dirichlet: 0
  incident: -x/(4*pi*(x^2 + y^2 + (z + 1)^2)^1.5)
  exact: x/(4*pi)*((x^2 + y^2 + (z - 1)^2)^(-1.5) - (x^2 + y^2 + (z + 1)^2)^(-1.5))

method:
  name: desingularized-3d
  points: [20, 10]
  extent: 20/3
  symmetry: true

expect:
  - where: source_distance == 0.1
    check: near(du_dn_rms_error/if(formulation == "indirect", 3.66e-2, 3.57e-3), 1, 0.01)
  - where: source_distance == 0.25
    check: near(du_dn_rms_error/if(formulation == "indirect", 7.90e-3, 3.24e-3), 1, 0.01)
  - where: source_distance == 0.5
    check: near(du_dn_rms_error/if(formulation == "indirect", 1.64e-3, 4.02e-3), 1, 0.01)
  - where: source_distance == 1
    check: near(du_dn_rms_error/if(formulation == "indirect", 3.48e-4, 4.96e-3), 1, 0.01)
  - where: source_distance == 2
    check: near(du_dn_rms_error/if(formulation == "indirect", 1.89e-4, 7.30e-3), 1, 0.01)
  - where: source_distance == 2.5
    check: near(du_dn_rms_error/if(formulation == "indirect", 1.79e-4, 1.38e-2), 1, 0.01)
  - where: source_distance == 3
    check: near(du_dn_rms_error/if(formulation == "indirect", 1.89e-4, 3.45e-2), 1, 0.01)
  - where: source_distance == 4
    check: near(du_dn_rms_error/if(formulation == "indirect", 5.15e-4, 2.70e-1), 1, 0.01)
