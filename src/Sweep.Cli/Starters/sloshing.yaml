# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-sloshing
# Every key and column: sweep methods sloshing
name: my-sloshing
description: How high does water climb the wall of a tank that is shaken sideways?

parameters:                         # every combination is one job
  frequency: [2, 3]

problem:                            # any number here may be a formula of the parameters
  equation: sloshing
  tank:                             # from the left waterline round to the right; still water is at y = 0
    walls: [[0, 0], [0, -1], [2, -1], [2, 0]]
  forcing: 0.05*sin(frequency*t)    # the tank's acceleration
  probes:
    bottom: [0.5, -1]               # a pressure gauge
  end_time: 3

method:
  name: multiscale-trefftz

outputs:                            # further columns
  tuning: frequency / omega_1

expect:                             # the run exits with 1 unless these hold
  - check: near(omega_1, sqrt(9.81*pi/2*tanh(pi/2)), 1e-3)  # the first natural frequency of a rectangle
