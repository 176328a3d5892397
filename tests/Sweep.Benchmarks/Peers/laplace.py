"""The method of fundamental solutions on the ellipse with semi-axes 2 and 1, for the data exp(x) cos(y)."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import lstsq


def solver(sources: int) -> Callable[[float], dict[str, float]]:
    def ellipse(s: np.ndarray) -> np.ndarray:
        return 2 * np.cos(s) + 1j * np.sin(s)

    def exact(z: np.ndarray) -> np.ndarray:
        return np.exp(z.real) * np.cos(z.imag)

    points = 2 * sources
    nodes = ellipse(2 * np.pi * np.arange(points) / points)
    fresh = ellipse(2 * np.pi * (np.arange(points)[:, None] + np.arange(1, 5) / 5).ravel() / points)
    inside = np.sqrt((np.arange(100) + 0.5) / 100) * ellipse(2.399963 * np.arange(100))
    judged = np.concatenate([fresh, inside, [0.3 + 0.2j]])
    data, truth = exact(nodes), exact(judged)
    s = 2 * np.pi * np.arange(sources) / sources
    feet, normals = ellipse(s), np.cos(s) + 2j * np.sin(s)
    normals /= abs(normals)

    def logarithms(at: np.ndarray, poles: np.ndarray) -> np.ndarray:
        squares, dy = np.subtract.outer(at.real, poles.real), np.subtract.outer(at.imag, poles.imag)
        squares *= squares
        dy *= dy
        squares += dy
        return np.log(squares, out=squares)

    def solve(distance: float) -> dict[str, float]:
        poles = feet + distance * normals
        matrix = np.ones((points, sources + 1), order="F")
        matrix[:, :-1] = logarithms(nodes, poles)
        scales = abs(matrix).max(axis=0)
        matrix /= scales
        strengths = lstsq(matrix, data, cond=1e-15, overwrite_a=True, check_finite=False, lapack_driver="gelsy")[0] / scales
        values = logarithms(judged, poles) @ strengths[:-1] + strengths[-1]
        errors = abs(values - truth)[:-1]
        return {
            "inside_u": values[-1],
            "boundary_residual": errors[: fresh.size].max(),
            "max_error": errors.max(),
            "rms_error": np.sqrt(errors @ errors / errors.size),
        }

    return solve
