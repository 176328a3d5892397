"""The period of a pendulum, by the midpoint rule on its elliptic integral."""

import json
import math
import sys

job = json.load(sys.stdin)  # every parameter, by name
steps = int(sys.argv[1])  # or take one from the arguments

modulus = math.sin(math.radians(job["amplitude"]) / 2)
angles = [(step + 0.5) * math.pi / (2 * steps) for step in range(steps)]
mean = sum(1 / math.sqrt(1 - (modulus * math.sin(angle)) ** 2) for angle in angles) / steps

print(json.dumps({"period": 2 * math.pi * mean}))
