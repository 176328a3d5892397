name: plate-null-field-order
description: >
  Two holes, with the deflection and slope of r1² ln r1 + x ln r2 + x³y on every circle. The error falls geometrically with the order.
reference: Hsiao, Lee and Chen, A new method for plates with circular holes

parameters:
  order: [4, 8, 12, 16, 24, 32]

problem:
  equation: plate
  outer:
    circle: {radius: 2}
    edge: clamped
    deflection: &deflection >
      ((x - 0.8)^2 + (y - 0.3)^2)*log((x - 0.8)^2 + (y - 0.3)^2)/2 + x*log((x + 0.7)^2 + (y + 0.5)^2)/2 + x^3*y
    slope: &slope >
      (nx*(x - 0.8) + ny*(y - 0.3))*(1 + log((x - 0.8)^2 + (y - 0.3)^2)) + nx*log((x + 0.7)^2 + (y + 0.5)^2)/2
      + x*(nx*(x + 0.7) + ny*(y + 0.5))/((x + 0.7)^2 + (y + 0.5)^2) + 3*nx*x^2*y + ny*x^3
  holes:
    - {circle: {radius: 0.5, centre: [0.8, 0.3]}, edge: clamped, deflection: *deflection, slope: *slope}
    - {circle: {radius: 0.4, centre: [-0.7, -0.5]}, edge: clamped, deflection: *deflection, slope: *slope}
  exact: *deflection
  error_points: [[0, 1], [0, 0], [-1.2, 0.6]]
  probes: {rim: [2, 0], bore: [1.3, 0.3]}

method:
  name: null-field

expect:
  - {where: order == 4, check: abs(log(max_error/2.2e-3)) < log(2)}
  - {where: order == 8, check: abs(log(max_error/2.3e-5)) < log(2)}
  - {where: order == 12, check: abs(log(max_error/2.1e-7)) < log(2)}
  - {where: order == 16, check: abs(log(max_error/1.6e-9)) < log(2)}
  - {where: order >= 24, check: max_error < 1e-11}
  - where: order == 32
    check: near(outer_net_shear, 8*pi, 1e-8) and near(hole_1_net_shear, -8*pi, 1e-8) and near(hole_2_net_shear, 0, 1e-8)
  - where: order == 32
    check: near(rim_m, 4.313312, 1e-5) and near(rim_v, 3.134844, 1e-5) and near(bore_m, 4.557868, 1e-5) and near(bore_v, -5.606504, 1e-5)
