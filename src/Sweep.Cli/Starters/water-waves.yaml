# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-water-waves
# Every key and column: sweep methods water-waves
name: my-water-waves
description: How much of a wave passes a moored pontoon with a skirt, above a rising seabed?

parameters:                         # every combination is one job
  period: [4, 5, 6, 8]              # seconds
  skirt: [1, 3]                     # metres

problem:                            # any number here may be a formula of the parameters
  equation: water-waves
  period: period                    # or wavenumber, or kh; the wave comes from the left
  angle: 20                         # degrees from head-on
  seabed: [[-10, -10], [10, -8]]    # level beyond its ends; or just depth: 10. Still water is at y = 0
  bodies:                           # fixed solids of any shape; what is out of the water does not count
    - rectangle: {x: [-4, 4], y: [-2, 1]}
  barriers:                         # plates of no thickness
    - {from: [0, -2], to: [0, -2 - skirt]}
  probes:
    harbour: [15, 0]                # harbour_amplitude is the wave there, over the incident wave

method:
  name: dual-bem                    # or modified-mfs, for head-on waves and no barriers

outputs:                            # further columns
  energy_stopped: reflection^2

expect:                             # the run exits with 1 unless these hold
  - check: abs(energy_error) < 0.01
