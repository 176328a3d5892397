name: ishigami
description: >
  A test of sensitivity analysis whose indices are known: first order 0.3139, 0.4424 and 0, and total 0.5576, 0.4424 and 0.2437.
  x3 does nothing alone, and yet matters through x1.
reference: Ishigami and Homma, An importance quantification technique in uncertainty analysis for computer models

parameters:
  x1: {uniform: [-pi, pi]}
  x2: {uniform: [-pi, pi]}
  x3: {uniform: [-pi, pi]}

design: {kind: saltelli, samples: 8192}

outputs:
  f: sin(x1) + 7*sin(x2)^2 + 0.1*x3^4*sin(x1)

analysis:
  sensitivity: {outputs: [f]}

expect:
  - check: f >= -1 - 0.1*pi^4 and f <= 8 + 0.1*pi^4
