# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-formulas
name: my-formulas
description: How far does a ball fly? With no problem and no method, a study just evaluates its outputs.

parameters:                         # every combination is one job
  speed: {from: 1, to: 100, count: 3, scale: log}
  degrees: [30, 45, 60]
  gravity: 9.81                     # a constant; try --set gravity=1.62
  angle: degrees*pi/180             # derived from another

outputs:                            # each may use the parameters and the other outputs
  flight_time: 2*speed*sin(angle) / gravity
  distance: speed*cos(angle)*flight_time

expect:                             # the run exits with 1 unless these hold
  - where: degrees == 45
    check: near(distance, speed^2/gravity, 1e-9)
