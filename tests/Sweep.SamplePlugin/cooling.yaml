parameters:
  k: [1, 2]
  steps: [10, 20, 40]
problem: {equation: initial-value, rate: -k*u}
method: {name: euler}
expect:
  - check: near(final, (1 - k/steps)^steps, 1e-14)
