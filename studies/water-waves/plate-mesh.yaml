name: waves-plate-mesh
description: >
  A plate of no thickness stands on the bed, in a wave at 20 degrees. Its elements carry the jump of the potential, and the error
  halves with their size. The exact values come from an eigenfunction series.
reference: >
  Chen, Chen, Kao and Lee, Applications of the dual integral formulation in conjunction with fast multipole method to the oblique
  incident wave problem

parameters:
  equation: [UT, LM]
  element_size: [0.05, 0.025, 0.0125]

problem:
  equation: water-waves
  depth: 1
  wavenumber: 2.136
  angle: 20
  barriers:
    - {from: [0, -1], to: [0, -0.3]}

method: {name: dual-bem, half_length: 2.5, evanescent_modes: 0}

outputs:
  error: abs(reflection - 0.22368)

analysis:
  convergence: {parameter: element_size, output: error}

expect:
  - where: equation == "UT"
    check: near(error/element_size, 0.25, 0.02)
  - where: element_size == 0.025
    check: near(reflection, if(equation == "UT", 0.22990, 0.23075), 3e-4) and elements == 508
  - where: equation == "UT" and element_size == 0.0125
    check: near(transmission, 0.97466, 4e-3) and near(force_x, 0.36394, 5e-3)
