name: dissipation-factor-baffled
description: >
  The dissipation factor in a tank with a central baffle. The flow round the plate needs high orders, so filtering them out
  costs more here than in the plain tank of ../dissipation-factor.yaml. Compare the histories in series/elevation.parquet.
reference: Shih, Chen, Chang and Soon, The equal-norm multiple-scale Trefftz method for solving the nonlinear sloshing problem with baffles

parameters:
  dissipation_factor: [1, 2, 3, 4, 6, 9.5, 30, 100]
  frequency: 5.7

problem:
  equation: sloshing
  tank: {width: 1, depth: 0.5}
  baffles:
    - {from: [0.5, -0.5], to: [0.5, -0.125]}
  forcing: 0.002 * frequency^2 * sin(frequency*t)
  end_time: 10

method:
  name: multiscale-trefftz

expect:
  - check: missing(breakdown_time)
  - where: dissipation_factor <= 2
    check: near(omega_1, 4.3771, 1e-3) and near(left_max, 0.00764, 1.5e-4) and modes_used == 12
  - where: dissipation_factor == 9.5
    check: modes_used == 6 and near(left_max, 0.00764, 0.11*0.00764)
  - where: dissipation_factor == 100
    check: modes_used == 3 and near(left_max, 0.00764, 0.30*0.00764)
