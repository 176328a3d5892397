name: bie-circle-potential
description: >
  The velocity potential of a unit stream past a circle. The standard equation is exact to rounding, and its normal
  derivative converges like N^-3. With the kernel as the paper prints it, that falls to N^-1.
reference: Young, Hwang, Tsai and Lu, Accuracy of desingularized boundary integral equations for plane exterior potential problems

parameters:
  formulation: [standard, normal_derivative]
  adjoint_kernel: [correct, as_printed]
  points: [10, 20, 40, 80, 160]
where: formulation == "normal_derivative" or adjoint_kernel == "correct"

problem:
  equation: laplace
  incident: x
  bodies:
    - circle: {radius: 1}
      neumann: 0
  exact: x + x/r^2

method:
  name: desingularized-bie

analysis:
  convergence: {parameter: points, output: e2}

expect:
  - {where: formulation == "standard", check: e2 < 1e-12}
  - where: formulation == "normal_derivative" and adjoint_kernel == "correct" and points == 40
    check: near(e2/5.3153e-5, 1, 0.005)
  - where: adjoint_kernel == "as_printed" and points == 40
    check: near(e2/6.7293e-2, 1, 0.005)
