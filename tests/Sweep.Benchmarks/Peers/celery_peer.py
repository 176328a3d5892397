"""celery_peer.py JOBS BATCH: f = a² + b under Celery, BATCH jobs to a task. The answers come back, and nothing is stored.

The broker is in CELERY_BROKER_URL, and a worker must be up: python3 -m celery -A celery_peer worker. It prints the seconds taken.
"""

import sys
import time

from celery import Celery, group

app = Celery("celery_peer", backend="rpc://")


@app.task(name="evaluate")
def evaluate(points: list[tuple[float, float]]) -> list[float]:
    return [a * a + b for a, b in points]


def main(jobs: int, batch: int) -> None:
    evaluate.delay([(0, 0)]).get(timeout=60)
    start = time.perf_counter()
    points = [(job // 1000 / 999, job % 1000 / 999) for job in range(jobs)]
    answers = group(evaluate.s(points[first : first + batch]) for first in range(0, jobs, batch))().get(timeout=600)
    seconds = time.perf_counter() - start
    assert [value for answer in answers for value in answer] == [a * a + b for a, b in points]
    print(seconds)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
