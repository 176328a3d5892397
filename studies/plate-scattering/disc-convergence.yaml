name: plate-scattering-disc-convergence
description: >
  A plane wave on a clamped disc, as in Table 1 of the paper. All four choices of sources converge geometrically.
reference: Karageorghis and Lesnic, The method of fundamental solutions for solving scattering problems from infinite elastic thin plates

parameters:
  approach: [1, 2, 3, 4]
  sources: [8, 16, 24, 32, 64]

problem:
  equation: plate-scattering
  wavenumber: 1
  bodies:
    - {circle: {radius: 2}, edge: clamped}
  error_points: {circle: {radius: 4, count: 25}}
  exact: >-                         # the Bessel series, with its radial factors taken on that circle
    exp(1*i*x)
    + (0.015139927625872 + 0.15710492382216*i) + (0.698329773614 - 0.29406543427665*i)*cos(1*theta)
    + (0.33293430400462 + 0.68153295638442*i)*cos(2*theta) + (-0.24922412293403 + 0.20575351897698*i)*cos(3*theta)
    + (-0.063198991213278 - 0.035689239415015*i)*cos(4*theta) + (0.0017892743795993 - 0.009128051962383*i)*cos(5*theta)
    + (0.00084853278555908 + 3.7431698048131e-05*i)*cos(6*theta) + (-4.1060431682394e-07 + 6.6096548317701e-05*i)*cos(7*theta)
    + (-4.5779805647194e-06 - 2.7029904206207e-09*i)*cos(8*theta) + (1.1585972666721e-11 - 2.8255516132828e-07*i)*cos(9*theta)
    + (1.5616544396352e-08 + 3.4224221047822e-14*i)*cos(10*theta) + (-7.2711106267345e-17 + 7.7931347370697e-10*i)*cos(11*theta)
    + (-3.5409927731104e-11 - 1.1490324886949e-19*i)*cos(12*theta) + (1.3878609453504e-22 - 1.4760284017672e-12*i)*cos(13*theta)
    + (5.6817167859447e-14 + 1.3121191037049e-25*i)*cos(14*theta)

method:
  name: mfs
  points: sources

expect:
  - where: sources == 16 and approach == 1
    check: near(max_error/8.94e-4, 1, 0.03)
  - where: sources == 16 and approach == 2
    check: near(max_error/8.31e-4, 1, 0.03)
  - where: sources == 16 and approach == 3
    check: near(max_error/9.81e-4, 1, 0.03)
  - where: sources == 16 and approach == 4
    check: near(max_error/1.97e-4, 1, 0.03)
  - where: sources == 32 and approach == 1
    check: near(max_error/6.69e-8, 1, 0.03)
  - where: sources == 32 and approach == 2
    check: near(max_error/3.42e-8, 1, 0.03)
  - where: sources == 32 and approach == 3
    check: near(max_error/6.92e-8, 1, 0.03)
  - where: sources == 32 and approach == 4
    check: near(max_error/4.88e-9, 1, 0.03)
  - where: sources == 64
    check: max_error < 1e-9
