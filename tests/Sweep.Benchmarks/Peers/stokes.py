"""The driven unit cavity by regularised Stokeslets with exponential blobs."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import lapack
from scipy.special import exp1

KERNEL_LENGTH = 2 * np.sqrt(2)


def solver(points: int) -> Callable[[float], dict[str, float]]:
    def square(cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The places this many cells along the walls, and the velocity there, all x components first."""
        side, along = np.divmod(4 * cells / points, 1)
        side = side.astype(int) % 4
        return (along - 0.5 - 0.5j) * 1j**side, np.concatenate([side == 2, np.zeros(side.size)])

    nodes, data = square(np.arange(points) + 0.5)
    fresh, fresh_data = square((np.arange(points)[:, None] + 0.5 + np.arange(1, 5) / 5).ravel())

    def kernel(at: np.ndarray, epsilon: float) -> tuple[np.ndarray, ...]:
        """H1, H2, dx and dy. The exponentials matter only for the few pairs with s < 40."""
        dx, dy = np.subtract.outer(at.real, nodes.real), np.subtract.outer(at.imag, nodes.imag)
        s = (dx * dx + dy * dy) / epsilon**2 + 1e-300
        g, logarithm = 1 / s, np.log(s)
        near = np.nonzero(s < 40)
        g[near] = -np.expm1(-s[near]) / s[near]
        logarithm[near] += exp1(s[near])
        g = 1 - g
        logarithm += g + 2 * np.log(epsilon / KERNEL_LENGTH)
        return logarithm / (-8 * np.pi), g / s / (4 * np.pi * epsilon**2), dx, dy

    def velocity(at: np.ndarray, epsilon: float, forces: np.ndarray) -> np.ndarray:
        h1, h2, dx, dy = kernel(at, epsilon)
        fx, fy = forces[:points], forces[points:]
        h2 *= dx * fx + dy * fy
        return np.concatenate([h1 @ fx + np.einsum("ij,ij->i", h2, dx), h1 @ fy + np.einsum("ij,ij->i", h2, dy)])

    def solve(blob_factor: float) -> dict[str, float]:
        epsilon = blob_factor * 4 / points
        h1, h2, dx, dy = kernel(nodes, epsilon)
        across = h2 * dx * dy
        matrix = np.block([[h1 + h2 * dx * dx, across], [across, h1 + h2 * dy * dy]]).T
        norm = lapack.dlange("1", matrix)
        factors, pivots, _ = lapack.dgetrf(matrix, overwrite_a=True)
        forces = lapack.dgetrs(factors, pivots, data)[0]
        return {
            "centre_vx": velocity(np.zeros(1, complex), epsilon, forces)[0],
            "condition_number": 1 / lapack.dgecon(factors, norm)[0],
            "boundary_residual": abs(velocity(fresh, epsilon, forces) - fresh_data).max(),
        }

    return solve
