"""dask_peer.py JOBS: f = a² + b under Dask, a task for each job, on two worker processes. It prints the seconds taken."""

import sys
import time

from distributed import Client, LocalCluster


def evaluate(point: tuple[float, float]) -> float:
    return point[0] * point[0] + point[1]


def main(jobs: int) -> None:
    on_loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **on_loopback) as cluster, Client(cluster) as client:
        start = time.perf_counter()
        points = [(job // 1000 / 999, job % 1000 / 999) for job in range(jobs)]
        answers = client.gather(client.map(evaluate, points, pure=False))
        seconds = time.perf_counter() - start
    assert answers == [evaluate(point) for point in points]
    print(seconds)


if __name__ == "__main__":
    main(int(sys.argv[1]))
