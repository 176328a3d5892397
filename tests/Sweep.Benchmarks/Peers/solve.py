"""solve.py PROBLEM SIZE FIRST LAST SECONDS CSV

Solves as many evenly spaced values from FIRST to LAST as take about SECONDS, writes the rows to CSV, and prints the seconds taken.
"""

import csv
import importlib
import sys
import time

import numpy as np


def main(problem: str, size: str, first: str, last: str, seconds: str, path: str) -> None:
    solve = importlib.import_module(problem).solver(int(size))

    def run(count: int) -> tuple[list[dict[str, float]], float]:
        start = time.perf_counter()
        rows = [{"job": job, **solve(value)} for job, value in enumerate(np.linspace(float(first), float(last), count))]
        return rows, time.perf_counter() - start

    count = 2
    while (taken := run(count)[1]) < float(seconds) / 20:
        count *= 2
    rows, taken = run(max(2, round(count * float(seconds) / taken)))
    with open(path, "w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    print(len(rows), taken)


if __name__ == "__main__":
    main(*sys.argv[1:])
