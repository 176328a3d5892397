name: pendulum
description: The period of a pendulum of unit length under unit gravity, from a Python program.

parameters:
  amplitude: [10, 90, 170]
  steps: [4, 8, 16, 32]

method:
  name: command
  run: [python3, pendulum.py, "{steps}"]
  outputs: [period]

outputs:
  ratio: period / (2*pi)

timeout: 1m

expect:
  # At a right angle the period is 4 K(1/sqrt 2), which is known in closed form.
  - where: amplitude == 90 and steps == 32
    check: near(period, gamma(1/4)^2 / sqrt(pi), 1e-12)
