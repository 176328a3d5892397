# Save this as study.yaml. Then: sweep run study.yaml, and sweep report results/my-plate-vibration
# Every key and column: sweep methods plate-vibration
name: my-plate-vibration
description: How do the frequencies of a steel panel fall as it gets longer?

parameters:                         # every combination is one job
  length: [0.4, 0.5, 0.6]

problem:                            # any number here may be a formula of the parameters
  equation: plate-vibration
  youngs_modulus: 210e9             # leave the material out to get only λ, where λ⁴ = ω²ρh/D
  poisson_ratio: 0.3
  density: 7850
  thickness: 0.002
  outer:
    rectangle: {x: [0, length], y: [0, 0.4]}
    edge: simply_supported          # or clamped, free, guided; `sides: {left: {edge: clamped}}` overrides one side
  fields:
    shapes: {grid: {count: 31}}     # the modes, which the report draws

method:
  name: radial-basis
  roots: 4                          # the lowest four distinct frequencies; or give `lambda_min` and `lambda_max`

outputs:                            # further columns; frequencies need the material
  lowest_hertz: frequency_1

expect:                             # the run exits with 1 unless these hold
  - check: near(lambda_1, pi*sqrt(1/length^2 + 1/0.4^2), 1e-4)
