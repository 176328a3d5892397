name: stokes-channel-blob-width
description: >
  Poiseuille flow between walls of 2,200 blobs. The error falls steeply as the blobs close the gaps between the nodes, and then
  rises slowly. The expected errors are from an independent computation; the paper's are far smaller and were not reproduced.
reference: Wen, Wang, Zahoor, Li and Šarler, Method of regularized sources for two-dimensional Stokes flow problems, Fig. 6

parameters:
  blob: [rational, exponential]
  blob_factor: [0.1, 0.2, 0.4, 0.6, 0.8, 1, 1.5]

problem:
  equation: stokes
  outer:
    rectangle: {x: [-5, 5], y: [-0.5, 0.5]}
    velocity: [(0.25 - y^2)/2, 0]
  exact: [(0.25 - y^2)/2, 0]
  error_points:
    line: {from: [0, -0.5], to: [0, 0.5], count: 101}

method:
  name: regularized-sources
  points: 2200
  kernel_length: 1

expect:
  - where: blob == "rational" and blob_factor == 0.1
    check: near(rms_error/2.56e-2, 1, 0.02)
  - where: blob == "rational" and blob_factor == 0.2
    check: near(rms_error/1.53e-2, 1, 0.02)
  - where: blob == "rational" and blob_factor == 0.4
    check: near(rms_error/5.43e-3, 1, 0.02)
  - where: blob == "rational" and blob_factor == 0.6
    check: near(rms_error/1.77e-3, 1, 0.02)
  - where: blob == "rational" and blob_factor == 0.8
    check: near(rms_error/6.48e-4, 1, 0.02)
  - where: blob == "rational" and blob_factor == 1
    check: near(rms_error/6.46e-4, 1, 0.02)
  - where: blob == "rational" and blob_factor == 1.5
    check: near(rms_error/1.03e-3, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 0.1
    check: near(rms_error/2.52e-2, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 0.2
    check: near(rms_error/1.41e-2, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 0.4
    check: near(rms_error/3.21e-3, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 0.6
    check: near(rms_error/4.08e-4, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 0.8
    check: near(rms_error/5.04e-4, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 1
    check: near(rms_error/6.38e-4, 1, 0.02)
  - where: blob == "exponential" and blob_factor == 1.5
    check: near(rms_error/9.49e-4, 1, 0.02)
