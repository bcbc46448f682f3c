"""The ways in: a table of costs, two sets of points, and SciPy's call."""

import operator
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import Any, Literal, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from leeway import _inputs
from leeway._inputs import Doubles, Positions, Side, Table
from leeway._jvm import call, java
from leeway._results import Plan, Solution, Subject

METRICS = ("euclidean", "squared", "manhattan", "cosine", "great-circle")


class InfeasibleError(ValueError):
    """No plan exists. `rows` and `columns` hold the labels of the lines in conflict."""

    rows: list[Hashable]
    columns: list[Hashable]


class Rules(TypedDict, total=False):
    """The keywords of `solve` and `solve_points`.

    A number for each line may be one for all, a list or array by position, or a Series or dict
    by label.
    """

    maximize: bool
    row_capacity: Any
    """The most pairs for each row, None for no bound, or a tuple (least, most). By default 1."""
    column_capacity: Any
    amounts: bool
    """Whether a cell may be used many times, at its cost for each unit."""
    unassigned_cost: Any
    """Makes rows optional: what each empty place of a row adds to the total."""
    partial: bool
    """Pair as many as the forbidden cells permit."""
    require: Iterable[tuple[Hashable, Hashable]]
    forbid: Iterable[tuple[Hashable, Hashable]]
    limit: float | Literal["tightest"] | None
    """Forbid the cells that are worse."""
    then: Table | None
    """A second table that settles ties."""
    keep: Plan | None
    """An earlier plan to stay close to among tied plans."""
    seed: int | None
    """Settle the remaining ties by lot."""
    decimal: bool
    """Read each cost as the shortest decimal that rounds to it, so that 0.1 + 0.2 is 0.3."""
    threads: int | None


def solve(costs: Table, **rules: Unpack[Rules]) -> Solution:
    """The best plan for an array, a DataFrame or a sparse matrix.

    A cell is forbidden if it is masked, absent from a sparse matrix, or infinite: +inf, or -inf
    when maximizing. See `Rules` for the keywords.
    """
    table = _inputs.as_table(costs)
    rows, columns = _inputs.sides(table, "costs")
    sparse = _inputs.is_sparse(table)
    if sparse:
        table = _inputs.compressed(table)
    forbidden = -np.inf if rules.get("maximize") else np.inf
    given = table.data if sparse else table
    if np.ma.isMaskedArray(table):
        given = table.filled(0)
    values = _inputs.doubles(given, "costs")
    error = _inputs.rounding(given, values)
    if np.ma.isMaskedArray(table):
        values = np.where(np.ma.getmaskarray(table), forbidden, values)

    def problem(objective: Any, options: Any) -> Any:
        if sparse:
            return _inputs.sparse_problem(objective, table, values).withCostError(error)
        rule = f"a cost must be finite, or {forbidden} to forbid the cell"
        made = _dense_problem(values, objective, options, rows, columns, rule)
        return made.withCostError(error) if error else made

    return _solve(problem, Subject(None, rows, columns, sparse), rules)


def solve_points(
    sources: Table, targets: Table, metric: str = "euclidean", **rules: Unpack[Rules]
) -> Solution:
    """The best plan between two sets of points, one in each row, with no table of distances.

    The metric is euclidean, squared, manhattan, cosine or great-circle. The last takes latitude
    and longitude in degrees, and gives kilometres. Two frames' coordinates are matched by name.
    """
    if metric not in METRICS:
        raise ValueError(f"metric must be one of {', '.join(METRICS)}, not {metric!r}")
    sources, targets = _inputs.as_table(sources), _inputs.as_table(targets)
    rows, axes = _inputs.sides(sources, "sources")
    columns, target_axes = _inputs.sides(targets, "targets")
    columns, axes = replace(columns, kind="column"), replace(axes, kind="coordinate")
    if axes.index is not None and target_axes.index is not None:
        targets = targets.iloc[:, axes.match(target_axes.index, "targets")]
        target_axes = axes
    points = _inputs.doubles(sources, "sources"), _inputs.doubles(targets, "targets")
    for values, side, names in zip(points, (rows, columns), (axes, target_axes), strict=True):
        names = replace(names, kind="coordinate")
        _inputs.refuse_cells(~np.isfinite(values), values, side, names, "it must be finite")

    def problem(objective: Any, _options: Any) -> Any:
        distance = java("Metric").valueOf(metric.upper().replace("-", "_"))
        return java("Problem").between(objective, *map(_inputs.java_table, points), distance)

    return _solve(problem, Subject(None, rows, columns), rules)


def linear_sum_assignment(
    cost_matrix: ArrayLike, maximize: bool = False
) -> tuple[Positions, Positions]:
    """In place of scipy.optimize.linear_sum_assignment. Among tied plans it may pick another."""
    if hasattr(cost_matrix, "__array__"):
        values = np.asarray(cost_matrix).astype(np.float64, "C", "safe", copy=False)
    else:
        values = np.asarray(cost_matrix, np.float64, order="C")
    if values.ndim != 2:
        raise ValueError(f"expected a matrix (2-D array), got a {values.ndim} array")
    rows, columns = _inputs.sides(values, "cost_matrix")
    objective, options = _objective(maximize), java("Options").defaults()

    def work() -> tuple[Positions, Positions]:
        rule = "matrix contains invalid numeric entries"
        problem = _dense_problem(values, objective, options, rows, columns, rule)
        try:
            plan = problem.solve(options)
        except java("InfeasibleException") as conflict:
            raise _infeasible("cost matrix is infeasible", conflict, rows, columns) from None
        return np.array(plan.pairRows(), np.intp), np.array(plan.pairColumns(), np.intp)

    return call(work, values.size)


def _objective(maximize: bool) -> Any:
    objectives = java("Objective")
    return objectives.MAXIMIZE if maximize else objectives.MINIMIZE


def _dense_problem(
    values: Doubles, objective: Any, options: Any, rows: Side, columns: Side, rule: str
) -> Any:
    if values.size == 0:
        return java("Problem").builder(objective, *values.shape).build()
    try:
        return java("Problem").wrap(objective, _inputs.java_table(values), options)
    except Exception:
        wrong = np.isnan(values) | (values == -objective.forbidden())
        _inputs.refuse_cells(wrong, values, rows, columns, rule)
        raise


def _solve(make: Callable[[Any, Any], Any], subject: Subject, rules: Rules) -> Solution:
    for keyword in rules.keys() - Rules.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {keyword!r}")
    if rules.get("then") is not None and rules.get("keep") is not None:
        raise ValueError("then and keep exclude each other")
    objective = _objective(rules.get("maximize", False))

    def work() -> Solution:
        options = java("Options").defaults()
        if (threads := rules.get("threads")) is not None:
            options = options.withThreads(operator.index(threads))
        try:
            problem = _with_places(make(objective, options), subject, rules)
            problem = _with_rules(problem, subject, rules, options)
            return Solution(replace(subject, problem=problem), problem.solve(options))
        except java("InfeasibleException") as conflict:
            raise _infeasible("no plan exists", conflict, subject.rows, subject.columns) from None

    return subject.call(work)


def _with_places(problem: Any, subject: Subject, rules: Rules) -> Any:
    if rules.get("decimal"):
        problem = problem.withDecimalCosts()
    if rules.get("amounts"):
        problem = problem.withAmounts()
    if "row_capacity" in rules:
        problem = problem.withRowCapacities(_inputs.capacities(subject.rows, rules["row_capacity"]))
    if "column_capacity" in rules:
        seats = _inputs.capacities(subject.columns, rules["column_capacity"])
        problem = problem.withColumnCapacities(seats)
    if rules.get("unassigned_cost") is not None:
        costs = subject.rows.values(rules["unassigned_cost"], "unassigned_cost")
        problem = problem.withUnassignedCosts(_inputs.java_array(costs, np.float64))
    return problem.withPartialPlans() if rules.get("partial") else problem


def _with_rules(problem: Any, subject: Subject, rules: Rules, options: Any) -> Any:
    rows, columns = subject.rows, subject.columns
    for row, column in rules.get("require", ()):
        problem = problem.withRequired(rows.position(row), columns.position(column))
    for row, column in rules.get("forbid", ()):
        problem = problem.withForbidden(rows.position(row), columns.position(column))
    if (limit := rules.get("limit")) == "tightest":
        problem = problem.withTightestLimit(options)
    elif limit is not None:
        problem = problem.withLimit(float(limit))
    if rules.get("then") is not None:
        problem = problem.withTieBreak(_inputs.direction(rules["then"], rows, columns, "then"))
    if (earlier := rules.get("keep")) is not None:
        problem = problem.withTieBreak(subject.away_from(earlier))
    seed = rules.get("seed")
    return problem if seed is None else problem.withSeed(operator.index(seed))


def _infeasible(heading: str, conflict: Any, rows: Side, columns: Side) -> InfeasibleError:
    lines = [(rows, np.array(conflict.rows())), (columns, np.array(conflict.columns()))]
    (needy, wanting), (other, offering) = lines if conflict.rowsAreInNeed() else lines[::-1]
    offer = f"{conflict.offered()} on offer" + (
        f" from {other.name(offering)}" if offering.size else ""
    )
    required = "".join(
        f"; {rows.name([row])} is required to take {columns.name([column])}"
        for row, column in conflict.requiredCells()
    )
    error = InfeasibleError(
        f"{heading}: {conflict.needed()} needed by {needy.name(wanting)}, but {offer}{required}"
    )
    error.rows, error.columns = (side.labels(found).tolist() for side, found in lines)
    return error
