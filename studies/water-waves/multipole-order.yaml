name: waves-multipole-order
description: >
  Series about each element's middle stand in for the integrals over distant elements. Each further term brings the answer over a
  digit nearer to that of the integrals, which is order -1 here.
reference: >
  Chen, Chen, Kao and Lee, Applications of the dual integral formulation in conjunction with fast multipole method to the oblique
  incident wave problem

parameters:
  equation: [UT, LM]
  order: [-1, 0, 1, 2, 3, 4, 6]

problem:
  equation: water-waves
  depth: 1
  wavenumber: 4
  angle: 75
  bodies:
    - rectangle: {x: [-0.25, 0.25], y: [-1, -0.25]}

method: {name: dual-bem, element_size: 0.05, half_length: 2.5, evanescent_modes: 0}

outputs:
  distance: abs(reflection - if(equation == "UT", 0.66055702, 0.59769800))   # the rows of order -1, to compare with

expect:
  - where: order == 0
    check: near(distance/if(equation == "UT", 1.7e-2, 0.40), 1, 0.05)
  - where: order == 1
    check: near(distance/if(equation == "UT", 5.8e-4, 3.4e-2), 1, 0.05)
  - where: order == 2
    check: near(distance/if(equation == "UT", 5.8e-5, 1.9e-3), 1, 0.05)
  - where: order == 3
    check: near(distance/if(equation == "UT", 2.0e-6, 1.2e-4), 1, 0.05)
  - where: order == -1 or order == 6
    check: distance < 1e-6
