name: bie-circle-stream-function
description: >
  The stream function of a unit stream past a circle. Here the standard equation converges like N^-3, and its normal
  derivative is exact to rounding. With the kernel as the paper prints it, that falls to N^-1.
reference: Young, Hwang, Tsai and Lu, Accuracy of desingularized boundary integral equations for plane exterior potential problems

parameters:
  formulation: [standard, normal_derivative]
  adjoint_kernel: [correct, as_printed]
  points: [10, 20, 40, 80, 160]
where: formulation == "normal_derivative" or adjoint_kernel == "correct"

problem:
  equation: laplace
  incident: y
  bodies:
    - circle: {radius: 1}
      floating: {flux: 0}
  exact: y - y/r^2

method:
  name: desingularized-bie

analysis:
  convergence: {parameter: points, output: e2}

expect:
  - where: formulation == "standard" and points == 40
    check: near(e2/5.3151e-5, 1, 0.005)
  - where: formulation == "normal_derivative" and adjoint_kernel == "correct"
    check: e2 < 1e-12
  - where: adjoint_kernel == "as_printed" and points == 40
    check: near(e2/7.4432e-2, 1, 0.005)
