name: enriched-source-distance
description: >
  A heated strip on a square with two holes (the paper's example 1 and figure 6). With few sources the far ones win,
  and with many the near ones. The corners of the square set the floor.
reference: >
  Alves and Valtchev, On the application of the method of fundamental solutions to boundary value problems with jump
  discontinuities

parameters:
  distance: [0.25, 0.5, 1]
  refinement: [1, 2, 3, 5, 8, 11, 15]

problem:
  equation: laplace
  outer:
    rectangle: {x: [-4, 4], y: [-4, 4]}
    dirichlet: -y^2/4
    arcs:
      - {from: 3*pi/16, to: 5*pi/16, dirichlet: 1}   # x from -1 to 1 on the bottom
    points: 80*refinement
    sources: 40*refinement
    source_distance: distance
  holes:
    - {circle: {radius: 1, centre: [-1, 0]}, dirichlet: 1}
    - {circle: {radius: 1, centre: [2, 1]}, dirichlet: 1}

method:
  name: enriched-mfs
  order: 0
  points: 15*refinement
  sources: 8*refinement
  source_distance: 0.5

analysis:
  convergence: {parameter: refinement, output: boundary_error_rms}

expect:
  - {where: refinement == 1 and distance == 0.25, check: "near(boundary_error_rms, 2.0e-2, 1e-2)"}
  - {where: refinement == 1 and distance == 1, check: "near(boundary_error_rms, 1.9e-3, 1e-3)"}
  - {where: refinement == 15 and distance == 0.25, check: boundary_error_rms < 4e-7}
  - {where: refinement == 15 and distance == 1, check: boundary_error_rms > 6e-7 and boundary_error_rms < 2.6e-6}
  - {where: refinement == 15, check: "near(jump_coefficient_0, 5, 1e-5)"}
