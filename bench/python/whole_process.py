"""A Python script that solves or reads one file: whole_process.py JOB FILE.

Each job imports only what it needs, since the whole process is timed.
"""

import json
import sys

import numpy as np


def solve_dense(costs: np.ndarray) -> float:
    from scipy.optimize import linear_sum_assignment

    return float(costs[linear_sum_assignment(costs)].sum())


def solve_by_leeway(costs: np.ndarray) -> float:
    from leeway import linear_sum_assignment

    return float(costs[linear_sum_assignment(costs)].sum())


def solve_or_library_pairs(file: str) -> float:
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    rows, columns, values = np.loadtxt(file, skiprows=1, dtype=np.int32, unpack=True)
    costs = csr_matrix((values, (rows - 1, columns - 1)))
    return float(costs[min_weight_full_bipartite_matching(costs)].sum())


def main(job: str, file: str) -> None:
    if job == "read-csv":
        np.loadtxt(file, delimiter=",")
        return
    solve = {
        "solve-npy": lambda: solve_dense(np.load(file)),
        "leeway-npy": lambda: solve_by_leeway(np.load(file)),
        "solve-labelled-csv": lambda: solve_dense(
            np.loadtxt(file, delimiter=",", skiprows=1)[:, 1:]
        ),
        "solve-or-library-pairs": lambda: solve_or_library_pairs(file),
    }[job]
    print(json.dumps({"total": solve()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
