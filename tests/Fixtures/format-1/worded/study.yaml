description: Words that this release took for numbers, and columns that it kept from the program.
parameters:
  day: [2024-03-04, 2024-11-12]
design: {kind: cases, file: points.csv}
method: {name: command, run: [sh, -c, "echo y = $0", "{load}"], outputs: [y]}
