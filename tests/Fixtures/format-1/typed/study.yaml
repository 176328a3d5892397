description: Columns whose types later releases choose differently, and a point that is repeated.
parameters:
  stiffness: [1.0, 5.0, 5.0]
method: {name: command, run: [sh, -c, "echo y = $$; echo got = $0", "{stiffness}"], outputs: [y], text_outputs: [got]}
