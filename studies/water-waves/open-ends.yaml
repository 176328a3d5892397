name: waves-open-ends
description: >
  How near to a block may the water be cut off? An end that lets out only the travelling wave must be two depths away. With ten
  decaying modes a quarter of a depth is enough.
reference: >
  Chen, Chen, Kao and Lee, Applications of the dual integral formulation in conjunction with fast multipole method to the oblique
  incident wave problem

parameters:
  evanescent_modes: [0, 10]
  half_length: [0.75, 1, 1.5, 2.5]

problem:
  equation: water-waves
  depth: 1
  wavenumber: 2
  bodies:
    - rectangle: {x: [-0.5, 0.5], y: [-1, -0.25]}

method: {name: dual-bem, element_size: 0.025}

expect:
  - where: evanescent_modes == 0
    check: near(reflection, if(half_length == 0.75, 0.498, if(half_length == 1, 0.367, if(half_length == 1.5, 0.331, 0.325))), 1e-3)
  - where: evanescent_modes == 10
    check: near(reflection, 0.32357, 0.005)
