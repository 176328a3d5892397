name: mfs-quenching
description: >
  How large can an ellipse be before Δu = -1/(1 - u) has no solution? Scaling it by a multiplies
  the source by a², so the critical semi-axis is the root of the critical factor.
reference: Golberg and Chen, The method of fundamental solutions for potential, Helmholtz and diffusion problems

parameters:
  aspect: [1, 1.25, 1.5248686, 2, 3]

problem:
  equation: poisson
  outer: {ellipse: {semi_axes: [1, 1/aspect]}, dirichlet: 0}
  source: -1/(1 - u)

method: {name: mfs, points: 64, sources: 48, source_distance: 0.7, centres: 132, find_critical: true}

outputs:
  critical_semi_axis: sqrt(critical_factor)

expect:
  - where: aspect == 1.5248686
    check: near(critical_semi_axis, 1.471, 1.5e-3)
