# Save this as study.yaml. Then: sweep run study.yaml --allow-commands, and sweep show results/my-command
# Every key and column: sweep methods command
name: my-command
description: Runs a program of your own for each job. Here `echo` stands in for it.

parameters:                         # every combination is one job
  width: [1, 2, 3]
  height: [10, 20]

method:
  name: command
  # The program and its arguments, with no shell between; {width} becomes that parameter's value.
  # Yours might be: [python3, solver.py, "{width}", "{height}"]
  run: [echo, "across={width}"]
  outputs: [across]                 # the values that it prints

outputs:                            # further columns
  area: across*height

timeout: 1m                         # for one job

expect:                             # the run exits with 1 unless these hold
  - check: area == width*height
