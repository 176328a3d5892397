name: waves-block-mesh
description: >
  A block three quarters of the depth high, in a head-on and in a very oblique wave. The exact values come from eigenfunction series.
  Both equations converge, the hypersingular one more slowly.
reference: >
  Chen, Chen, Kao and Lee, Applications of the dual integral formulation in conjunction with fast multipole method to the oblique
  incident wave problem

parameters:
  incidence: [0, 75]
  equation: [UT, LM]
  element_size: [0.05, 0.025, 0.0125]
  width: if(incidence == 0, 1, 0.5)

problem:
  equation: water-waves
  depth: 1
  wavenumber: 2/width
  angle: incidence
  bodies:
    - rectangle: {x: [-width/2, width/2], y: [-1, -0.25]}

method: {name: dual-bem, half_length: 2.5, evanescent_modes: 0}

outputs:
  error: abs(reflection - if(incidence == 0, 0.32357, 0.67747))

analysis:
  convergence: {parameter: element_size, output: error}

expect:
  - where: incidence == 0 and equation == "UT"
    check: near(error/element_size, 0.062, 0.004)
  - where: incidence == 75 and equation == "UT" and element_size == 0.0125
    check: error < 3e-3
  - where: element_size == 0.025 and equation == "UT"
    check: near(reflection, if(incidence == 0, 0.32519, 0.67219), 3e-4) and elements == 540
  - where: element_size == 0.025 and equation == "LM"
    check: near(reflection, if(incidence == 0, 0.31556, 0.63745), 3e-4)
