"""Null-field torsion of the unit bar with a central hole and a ring of six, all of one radius."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import lapack

CENTRES = np.concatenate([[0, 0], 0.6 * np.exp(2j * np.pi * np.arange(6) / 6)])


def solver(order: int) -> Callable[[float], dict[str, float]]:
    modes, n = 2 * order + 1, np.arange(1, order + 1)
    rounds = {count: np.exp(2j * np.pi * np.arange(count) / count) for count in (modes, 5 * modes, 720)}
    waves = rounds[720][:, None] ** n

    def layers(radii: np.ndarray, count: int):
        """For each circle: Z, whose powers are its modes at all circles' points, and whether it takes the inner branch there."""
        points = (CENTRES[:, None] + radii[:, None] * rounds[count]).ravel()
        for k, (centre, radius) in enumerate(zip(CENTRES, radii)):
            inner = np.full(points.size, k == 0)
            inner[k * count : (k + 1) * count] = k != 0
            w = (points - centre) / radius
            yield k, np.where(inner, w, 1 / w.conj()), inner

    def single_layer(k: int, z: np.ndarray, radius: float) -> np.ndarray:
        """Of t = c_x sin θ - c_y cos θ."""
        return -np.pi * radius * (CENTRES[k].real * z.imag - CENTRES[k].imag * z.real)

    def solve(hole_radius: float) -> dict[str, float]:
        radii = np.array([1] + 7 * [hole_radius])
        matrix, right = np.empty((8 * modes, 8 * modes), order="F"), np.zeros(8 * modes)
        for k, z, inner in layers(radii, modes):
            sign = 1 if k == 0 else -1
            powers = np.cumprod(np.broadcast_to(z[:, None], (z.size, order)), axis=1)
            powers *= np.where(inner, sign * np.pi, -sign * np.pi)[:, None]
            matrix[:, k * modes] = sign * 2 * np.pi * inner
            matrix[:, k * modes + 1 : (k + 1) * modes] = powers.view(float)
            right += single_layer(k, z, radii[k])
        matrix[:modes, 0] = 1
        matrix[modes:, 0] = 0
        norm = lapack.dlange("1", matrix)
        factors, pivots, _ = lapack.dgetrf(matrix, overwrite_a=True)
        u = lapack.dgetrs(factors, pivots, right)[0].reshape(8, modes)
        u[0, 0] = 0
        series = u[:, 1::2] - 1j * u[:, 2::2]

        null_field = np.zeros(40 * modes)
        for k, z, inner in layers(radii, 5 * modes):
            total = (np.polyval(series[k, ::-1], z) * z).real
            null_field += (1 if k == 0 else -1) * np.pi * np.where(inner, 2 * u[k, 0] + total, -total) - single_layer(k, z, radii[k])

        a, c = radii[1:], CENTRES[1:]
        holes = a**4 / 2 + a**2 * abs(c) ** 2 - a * (c.imag * u[1:, 1] - c.real * u[1:, 2])
        stress = (waves @ (1j * n * series).T).real / radii + radii + (rounds[720][:, None] * CENTRES.conj()).real
        return {
            "torsional_rigidity": np.pi / 2 - np.pi * holes.sum(),
            "max_shear_stress": abs(stress).max(),
            "condition_number": 1 / lapack.dgecon(factors, norm)[0],
            "boundary_residual": abs(null_field).max() / (2 * np.pi),
        }

    return solve
