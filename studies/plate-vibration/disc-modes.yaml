name: vibration-disc-modes
description: The six lowest roots of a clamped disc, four of them double, by both indicators, with the shapes of the modes.
reference: >
  Chen, Chen, Chen, Lee and Yeh, A meshless method for free vibration analysis of circular and rectangular clamped plates using
  radial basis function

parameters:
  indicator: [subspace, determinant]
  sources: [24, 18]
design: zip

problem:
  equation: plate-vibration
  outer: {circle: {radius: 1}, edge: clamped}
  probes: {halfway: [0.5, 0]}
  fields: {shapes: {grid: {count: 41}}}

method: {name: radial-basis, lambda_min: 2.5, lambda_max: 8, roots: 6}

outputs:
  worst_error: >
    max(abs(lambda_1 - 3.1962206), abs(lambda_2 - 4.6108999), abs(lambda_3 - 5.9056782),
    abs(lambda_4 - 6.306437), abs(lambda_5 - 7.143531), abs(lambda_6 - 7.7992738))

expect:
  - check: roots_found == 6 and modes_found == 10 and near(halfway_u, 0.524632, 1e-4)
  - check: worst_error < if(indicator == "subspace", 1e-5, 3e-3)
