name: null-field-tiny-hole
description: >
  A hole shrinks to 1e-4. The four schemes are about as accurate, but the condition number grows like 1/radius in all
  except trefftz. The effective condition number of null_field shows that this does no harm. The hole's flux falls only
  like 1/ln(1/radius).
reference: Huang, Lee, Li and Chiang, Null field and interior field methods for Laplace's equation in actually punctured disks, Tables 1 to 8

parameters:
  scheme: [null_field, conservative, single_layer, trefftz]
  a: [1, 0.5, 0.1, 0.01, 1e-4]

problem:
  equation: laplace
  outer: {circle: {radius: 2.5}, dirichlet: 1}
  holes:
    - {circle: {radius: a, centre: [-1, 0]}, dirichlet: 0}

method:
  name: null-field
  order: 24
  hole_order: if(a >= 0.5, 12, if(a >= 0.1, 6, if(a >= 0.01, 3, 2)))
  kernel_length: 1    # the paper's ln r

outputs:
  h: 7.25 - a^2       # the exact flux, from the two points that are inverse in both circles
  p: (h - sqrt(h^2 - 25))/2
  exact_flux: -2*pi/ln((6.25 - p)/(2.5*a))

expect:
  - check: near(hole_1_flux/exact_flux, 1, 1e-9)
  - where: a == 1
    check: near(boundary_error_max/6.62e-9, 1, 0.1)
  - where: a <= 0.1
    check: boundary_error_max < 2e-11
  - where: scheme == "trefftz"
    check: condition_number < 1000
  - where: scheme == "null_field"
    check: effective_condition_number < 60
  - where: scheme == "null_field" and a == 1
    check: near(condition_number/139, 1, 0.05) and near(outer_p0/0.57707801636, 1, 1e-9)
  - where: scheme == "null_field" and a == 0.5
    check: near(condition_number/269, 1, 0.05) and near(outer_p0/0.28061964743, 1, 1e-9)
  - where: scheme == "null_field" and a == 0.1
    check: near(condition_number/850, 1, 0.05) and near(outer_p0/0.13139919263, 1, 1e-9)
  - where: scheme == "null_field" and a == 0.01
    check: near(condition_number/5.5e3, 1, 0.05) and near(outer_p0/0.07480685008, 1, 1e-9)
  - where: scheme == "null_field" and a == 1e-4
    check: near(condition_number/4.26e5, 1, 0.05) and near(outer_p0/0.04019180447, 1, 1e-9)
  - where: scheme == "conservative" and a == 1e-4
    check: near(condition_number/1.44e6, 1, 0.05)
  - where: scheme == "single_layer" and a == 1e-4
    check: near(outer_p0/(-0.39635086271), 1, 1e-9)
