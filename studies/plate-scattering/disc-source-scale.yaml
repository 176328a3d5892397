name: plate-scattering-disc-source-scale
description: >
  How deep inside a clamped disc should the sources lie? Near the edge they ripple, and near the centre rounding takes over. The
  expected errors are from an independent computation.
reference: Karageorghis and Lesnic, The method of fundamental solutions for solving scattering problems from infinite elastic thin plates

parameters:
  source_scale: [0.1, 0.3, 0.5, 0.7, 0.9]

problem:
  equation: plate-scattering
  wavenumber: 2
  bodies:
    - {circle: {radius: 2}, edge: clamped}
  error_points: {circle: {radius: 4, count: 25}}
  exact: >-                         # the Bessel series, with its radial factors taken on that circle
    exp(2*i*x)
    + (-0.18598455812854 - 0.013004563749322*i) + (0.015273766308533 - 0.45792971590817*i)*cos(1*theta)
    + (-0.1847446559347 + 0.01455981483213*i)*cos(2*theta) + (-0.15650813439775 - 0.55427477512487*i)*cos(3*theta)
    + (0.40840183067887 - 0.26804437945287*i)*cos(4*theta) + (0.2063242419449 + 0.12812686257091*i)*cos(5*theta)
    + (-0.00044262411823972 + 0.076678003038495*i)*cos(6*theta) + (-0.0130087934513 + 0.0083017106821963*i)*cos(7*theta)
    + (-0.0018308060492245 - 0.0010744624104473*i)*cos(8*theta) + (5.0199615776454e-05 - 0.00022095964208982*i)*cos(9*theta)
    + (2.1071404843761e-05 + 1.4911366190362e-06*i)*cos(10*theta) + (-3.0304018243313e-08 + 1.8500725453356e-06*i)*cos(11*theta)
    + (-1.5499615468753e-07 - 4.4275059270997e-10*i)*cos(12*theta) + (4.8239271275271e-12 - 1.2309365312814e-08*i)*cos(13*theta)
    + (9.1949051447212e-10 + 4.0332792023481e-14*i)*cos(14*theta) + (-2.6484616702481e-16 + 6.4461059840837e-11*i)*cos(15*theta)
    + (-4.245213320751e-12 - 1.3923617210872e-18*i)*cos(16*theta) + (5.9564233049989e-21 - 2.632053799139e-13*i)*cos(17*theta)
    + (1.5402416317764e-14 + 2.1025375259081e-23*i)*cos(18*theta)

method:
  name: mfs
  sources: 32
  points: 32

expect:
  - where: source_scale == 0.1
    check: max_error < 2e-5
  - where: source_scale == 0.3
    check: max_error < 1e-10
  - where: source_scale == 0.5
    check: near(max_error/1.1e-7, 1, 0.05)
  - where: source_scale == 0.7
    check: near(max_error/8.7e-5, 1, 0.05)
  - where: source_scale == 0.9
    check: near(max_error/8.6e-2, 1, 0.05)
