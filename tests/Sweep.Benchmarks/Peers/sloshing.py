"""A 0.9 by 0.6 tank swayed by 2 mm, by the multiscale Trefftz method with Sweep's default settings."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import lapack

WIDTH, DEPTH, GRAVITY, STEP = 0.9, 0.6, 9.81, 0.02
ORDER, MODES, POINTS, WALL_POINTS = 30, 12, 40, 60


def gauss(count: int) -> tuple[np.ndarray, np.ndarray]:
    nodes, weights = legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def solver(end_time: int) -> Callable[[float], dict[str, float]]:
    s, w = gauss(POINTS)
    x, norms = WIDTH * s, np.sqrt(2 * np.arange(MODES + 1) + 1)
    shapes = legendre.legvander(2 * s - 1, MODES) * norms
    slopes = 2 * legendre.legval(2 * s - 1, legendre.legder(np.eye(MODES + 1))).T * norms
    project, project_slopes = (shapes * w[:, None]).T, (slopes * w[:, None]).T
    ends = np.array([norms * (-1.0) ** np.arange(MODES + 1), norms]) / WIDTH
    side, side_weights = gauss(int(np.ceil(WALL_POINTS * DEPTH / (WIDTH + 2 * DEPTH))))
    floor, floor_weights = gauss(int(np.ceil(WALL_POINTS * WIDTH / (WIDTH + 2 * DEPTH))))
    roots = np.sqrt(np.concatenate([w * WIDTH, side_weights * DEPTH, side_weights * DEPTH, floor_weights * WIDTH]))
    centre, radius = (WIDTH - 1j * DEPTH) / 2, np.hypot(WIDTH, DEPTH) / 2
    rows, columns = roots.size, 2 * ORDER + 2
    template = np.zeros((rows + columns, columns), order="F")
    template[rows:] = np.diag(1e-12 * 2.0 ** (np.arange(columns) // 2))
    # Im f = Re(-i f), so one complex table serves the surface and the walls.
    first = roots * np.where(np.arange(rows) < POINTS, 1, -1j)
    work_size = int(lapack.dgels_lwork(rows + columns, columns, 1)[0])

    def fit(area: np.ndarray, potential: np.ndarray, sizes: np.ndarray | None = None) -> np.ndarray:
        """The rates of the area for these surface potentials. `sizes` keeps the largest misfit and data."""
        left, right = ends @ area
        z = np.concatenate([
            x + 1j * (shapes @ area) / WIDTH,
            1j * (side * (DEPTH + left) - DEPTH),
            WIDTH + 1j * (side * (DEPTH + right) - DEPTH),
            WIDTH * floor - 1j * DEPTH,
        ])
        powers = np.empty((rows, ORDER + 1), complex)
        powers[:, 0], powers[:, 1:] = first, ((z - centre) / radius)[:, None]
        table = np.cumprod(powers, axis=1, out=powers).view(float)
        scales = np.sqrt(np.einsum("ij,ij->j", table, table))
        matrix, data = template.copy(order="F"), np.zeros((rows + columns, *potential.shape[1:]))
        matrix[:rows] = table / scales
        data[:POINTS] = ((shapes @ potential).T * roots[:POINTS]).T
        solution = lapack.dgels(matrix, data, lwork=work_size, overwrite_a=True)[1][:columns].T / scales
        f = (solution[..., 0::2] - 1j * solution[..., 1::2]) @ powers.T
        stream = f.imag[..., :POINTS] / roots[:POINTS]
        if sizes is not None:
            np.maximum(sizes, [np.linalg.norm(f.real.T - data[:rows]), np.linalg.norm(data)], out=sizes)
        return project_slopes @ stream.T

    def solve(frequency: float) -> dict[str, float]:
        sizes = np.zeros(2)

        def rates(time: float, state: np.ndarray, judged: bool = False) -> np.ndarray:
            area, potential = state[: MODES + 1], state[MODES + 1 : -1]
            growth = fit(area, potential, sizes if judged else None)
            rise, push = shapes @ growth, 0.002 * frequency**2 * np.sin(frequency * time)
            flow = (slopes @ potential - 1j * rise) / (WIDTH + 1j * (slopes @ area) / WIDTH)
            change = project @ (-abs(flow) ** 2 / 2 - GRAVITY * (shapes @ area) / WIDTH + push * x - rise / WIDTH * flow.imag)
            change[0] = 0
            return np.concatenate([growth, change, [push * (w * x) @ rise]])

        small = fit(np.zeros(MODES + 1), np.eye(MODES + 1))[1:, 1:]
        omega = np.sqrt(GRAVITY / WIDTH * np.linalg.eigvalsh((small + small.T) / 2))
        state, steps = np.zeros(2 * MODES + 3), round(end_time / STEP)
        history = np.empty((steps + 1, 4))
        for step in range(steps + 1):
            time, area = step * STEP, state[: MODES + 1]
            k1 = rates(time, state, judged=True)
            energy = state[MODES + 1 : -1] @ k1[: MODES + 1] / 2 + GRAVITY * (area @ area) / (2 * WIDTH)
            history[step] = *(ends @ area), energy, state[-1]
            if step < steps:
                k2 = rates(time + STEP / 2, state + STEP / 2 * k1)
                k3 = rates(time + STEP / 2, state + STEP / 2 * k2)
                state = state + STEP / 6 * (k1 + 2 * (k2 + k3) + rates(time + STEP, state + STEP * k3))
        return {
            "omega_1": omega[0],
            "left_max": history[:, 0].max(),
            "right_max": history[:, 1].max(),
            "energy_error": abs(history[:, 2] - history[:, 3]).max() / history[:, 2].max(),
            "residual": sizes[0] / sizes[1],
        }

    return solve
