# Save this as study.yaml. Then: sweep run study.yaml, and sweep show results/my-torsion
# Every key and column: sweep methods torsion
name: my-torsion
description: How much rigidity does a round bar lose to a hole?

parameters:                         # every combination is one job
  hole_radius: [0.2, 0.3]
  offset: {from: 0, to: 0.6, step: 0.2}

problem:                            # any number here may be a formula of the parameters
  equation: torsion
  outer: {circle: {radius: 1}}
  holes:                            # `inclusions` of another material are listed likewise
    - circle: {centre: [offset, 0], radius: hole_radius}

method:
  name: null-field

outputs:                            # further columns
  percent_lost: 100*(1 - rigidity_ratio)

expect:                             # the run exits with 1 unless these hold
  - where: offset == 0              # a tube
    check: near(rigidity_ratio, 1 - hole_radius^4, 1e-10)
