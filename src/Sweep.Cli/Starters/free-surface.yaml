# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-free-surface
# Every key and column: sweep methods free-surface
name: my-free-surface
description: What waves does a submerged body leave behind it?

parameters:                         # every combination is one job
  speed: [3, 4]

problem:                            # any number here may be a formula of the parameters
  equation: free-surface
  gravity: 9.81
  sources:                          # a source ahead of a sink stands for a slender body; still water is at z = 0
    - position: [speed*t + 0.5, 0, -1]
      strength: 0.05*speed*(1 - exp(-5*t))  # it emits 4*pi times this volume in unit time
    - position: [speed*t - 0.5, 0, -1]
      strength: -0.05*speed*(1 - exp(-5*t))
  probes:
    gauge: [2, 1]                   # on the surface; [x, y, z] is a point in the water
  end_time: 2

method:
  name: desingularized-3d           # the mesh and the time step follow from the sources

outputs:                            # further columns
  wave_height: crest - trough

expect:                             # the run exits with 1 unless these hold
  - check: trough_x < 2*speed       # the deepest trough trails the body
