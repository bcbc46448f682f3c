"""Times what runs from Python on the instances that the benchmark exports.

Reads one job a line from standard input and prints one reply a line, in the
formats of the Java records Job and Measurement. A peer is imported only when it
is asked for, so that a missing one spoils only its own figures.
"""

from __future__ import annotations

import ctypes
import platform
import statistics
import sys
import time
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

ENOUGH_RUNS = 5
LEAST_SECONDS = 0.3
LEMON = Path(__file__).resolve().parents[1] / "target" / "lemon.so"
# Leeway's JVM compiles as it goes: longer before its first job than before the others.
FIRST_WARM_UP_BUDGETS = 8
WARM_UP_BUDGETS = 4


@dataclass
class Workload:
    """The timed solve, and the untimed total of what it returned."""

    solve: Callable[[], Any]
    total: Callable[[Any], float]


def read_matrices(file: str) -> list[np.ndarray]:
    numbers = np.fromfile(file, "<f8")
    matrices, start = [], 0
    while start < len(numbers):
        rows, columns = int(numbers[start]), int(numbers[start + 1])
        end = start + 2 + rows * columns
        matrices.append(numbers[start + 2 : end].reshape(rows, columns))
        start = end
    return matrices


def each_table(tables: list[Any], solve: Callable[[Any], Any]) -> Workload:
    """For a solver that returns the plan's rows and columns."""
    return Workload(
        lambda: [solve(table) for table in tables],
        lambda plans: np.sum([t[plan].sum() for t, plan in zip(tables, plans, strict=True)]),
    )


def scipy_tables(tables: list[np.ndarray]) -> Workload:
    from scipy.optimize import linear_sum_assignment

    return each_table(tables, linear_sum_assignment)


def scipy_pairs(matrices: list[np.ndarray]) -> Workload:
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    rows, columns = matrices[0][:, :2].astype(np.int32).T
    costs = csr_matrix((matrices[0][:, 2], (rows, columns)))
    return each_table([costs], min_weight_full_bipartite_matching)


def scipy_points(points: list[np.ndarray]) -> Workload:
    from scipy.optimize import linear_sum_assignment
    from scipy.spatial.distance import cdist

    return Workload(
        lambda: linear_sum_assignment(cdist(*points)),
        lambda plan: np.linalg.norm(points[0][plan[0]] - points[1][plan[1]], axis=1).sum(),
    )


def lapjv(tables: list[np.ndarray]) -> Workload:
    import lap

    def total(table: np.ndarray, columns: np.ndarray) -> float:
        return table[columns >= 0, columns[columns >= 0]].sum()

    return Workload(
        lambda: [lap.lapjv(t, t.shape[0] != t.shape[1], return_cost=False)[0] for t in tables],
        lambda plans: np.sum([total(t, plan) for t, plan in zip(tables, plans, strict=True)]),
    )


def pot(matrices: list[np.ndarray]) -> Workload:
    import ot

    costs, supplies, demands = matrices[0], matrices[1][0], matrices[2][0]
    spare = demands.sum() - supplies.sum()
    if spare > 0:
        costs = np.vstack([costs, np.zeros(len(demands))])
        supplies = np.append(supplies, spare)
    return Workload(
        lambda: ot.emd(supplies, demands, costs, numItermax=2**62),
        lambda amounts: (np.rint(amounts) * costs).sum(),
    )


def lemon(matrices: list[np.ndarray]) -> Workload:
    library = ctypes.CDLL(str(LEMON))
    library.solve.restype = ctypes.c_double
    supplies, arcs = matrices[0][0], matrices[1]
    library.load(len(supplies), supplies.ctypes, len(arcs), arcs.ctypes)
    return Workload(library.solve, float)


def leeway_plans(tables: list[np.ndarray]) -> Workload:
    import leeway

    return each_table(tables, leeway.linear_sum_assignment)


def leeway_margins(tables: list[np.ndarray]) -> Workload:
    import leeway

    def analyze(table: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        plan = leeway.solve(table)
        assert plan.stability().margins.shape == table.shape
        return plan.rows, plan.columns

    return each_table(tables, analyze)


WORKLOADS = {
    ("SCIPY", ".table"): scipy_tables,
    ("SCIPY", ".pairs"): scipy_pairs,
    ("SCIPY", ".points"): scipy_points,
    ("LAP", ".table"): lapjv,
    ("POT", ".transport"): pot,
    ("LEMON", ".network"): lemon,
    ("PYTHON_SOLVE", ".table"): leeway_plans,
    ("PYTHON_MARGINS", ".table"): leeway_margins,
}


def measure(workload: Workload, budget: float, warm_up: float) -> str:
    warm = time.perf_counter() + warm_up
    while time.perf_counter() < warm:
        workload.solve()
    times: list[float] = []
    while True:
        start = time.perf_counter()
        plans = workload.solve()
        times.append(time.perf_counter() - start)
        spent = sum(times)
        if spent >= budget or (len(times) >= ENOUGH_RUNS and spent >= LEAST_SECONDS):
            return reply(statistics.median(times), len(times), float(workload.total(plans)))
        # Freed here, or the next run would be timed freeing them.
        del plans


def reply(seconds: float, runs: int, total: float, note: str = "") -> str:
    time_text, total_text = (str(x) if np.isfinite(x) else "NaN" for x in (seconds, total))
    return "\t".join(("reply", time_text, str(runs), total_text, "0", "NaN", "NaN", note))


def describe() -> str:
    found = [f"Python {platform.python_version()}"]
    for name in ("NumPy", "JPype1", "SciPy", "lap", "POT"):
        found += [f"{name} {package.version}" for package in metadata.distributions(name=name)]
    if LEMON.exists():
        version = ctypes.CDLL(str(LEMON)).version
        version.restype = ctypes.c_char_p
        found.append(f"LEMON {version().decode()}")
    return ", ".join(found)


def perform(job: str) -> str:
    task, *_, budget, file = job.split("\t", 7)
    if task == "DESCRIBE":
        return reply(0, 1, np.nan, describe())
    warm_up = WARM_UP_BUDGETS if "leeway" in sys.modules else FIRST_WARM_UP_BUDGETS
    workload = WORKLOADS[task, Path(file).suffix](read_matrices(file))
    return measure(workload, float(budget), warm_up * float(budget) * task.startswith("PYTHON"))


def main() -> None:
    for line in sys.stdin:
        try:
            print(perform(line.rstrip("\n")), flush=True)
        except Exception as error:  # noqa: BLE001 - a failure is a measurement too
            traceback.print_exc()
            print(reply(np.nan, 0, np.nan, type(error).__name__), flush=True)


if __name__ == "__main__":
    main()
