name: bie-ellipse-speed
description: A unit stream past an ellipse, whose greatest surface speed tends to 1 + b/a. Slender bodies need more nodes.
reference: Young, Hwang, Tsai and Lu, Accuracy of desingularized boundary integral equations for plane exterior potential problems

parameters:
  ratio: [0.1, 0.25, 0.5, 1, 2, 4]
  points: [16, 32, 64, 128, 256]

problem:
  equation: laplace
  incident: x
  bodies:
    - ellipse: {semi_axes: [1, ratio]}
      neumann: 0

method:
  name: desingularized-bie

outputs:
  speed_error: abs(max_surface_speed - (1 + ratio))

expect:
  - {where: points == 256, check: speed_error < 1e-9}
  - where: points == 64 and ratio == 0.5
    check: near(body_1_equilibrium_potential, ln(0.75)/(2*pi), 1e-10)
