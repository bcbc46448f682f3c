"""Plans and what can be asked of them, in the form in which the costs came."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from leeway import _inputs
from leeway._inputs import Doubles, Positions, Side, Table
from leeway._jvm import call, java

T = TypeVar("T")
MOST_SHOWN = 20


@dataclass(frozen=True)
class Subject:
    """A problem in Java, with the labels and the form of its input."""

    problem: Any
    rows: Side
    columns: Side
    sparse: bool = False

    def call(self, work: Callable[[], T]) -> T:
        return call(work, self.rows.size * self.columns.size)

    def listing(self, rows: Positions, columns: Positions, **fields: Any) -> Table:
        """One record for each cell: a frame if the input had labels, or else a record array."""
        fields = {"row": self.rows.labels(rows), "column": self.columns.labels(columns), **fields}
        if self.rows.index is None and self.columns.index is None:
            return np.rec.fromarrays(list(fields.values()), names=list(fields))
        import pandas as pd

        return pd.DataFrame(fields)

    def labelled(self, table: Doubles) -> Table:
        if self.rows.index is None and self.columns.index is None:
            return table
        import pandas as pd

        return pd.DataFrame(table, self.rows.index, self.columns.index, copy=False)

    def away_from(self, earlier: Plan) -> Any:
        """Matches an earlier plan by label. Lines that have since gone are passed over."""
        rows = self.rows.find(earlier._subject.rows.labels(earlier.rows))
        columns = self.columns.find(earlier._subject.columns.labels(earlier.columns))
        kept = (rows >= 0) & (columns >= 0)
        if kept.size and not kept.any():
            raise ValueError("keep: none of the earlier plan's pairs has labels of this problem")
        return java("Direction").awayFrom(
            _inputs.java_array(rows[kept], np.int32), _inputs.java_array(columns[kept], np.int32)
        )


def _html(heading: str, records: Table) -> str:
    from html import escape

    is_frame = _inputs.is_pandas(records, "DataFrame")
    names = records.columns if is_frame else records.dtype.names
    shown = zip(*(records[name][:MOST_SHOWN].tolist() for name in names), strict=True)
    lines = ["".join(f"<th>{name}</th>" for name in names)]
    for record in shown:
        texts = (f"{value:.6g}" if isinstance(value, float) else str(value) for value in record)
        lines.append("".join(f"<td>{escape(text)}</td>" for text in texts))
    more = f"<p>and {len(records) - MOST_SHOWN:,} more</p>" if len(records) > MOST_SHOWN else ""
    return f"<p>{escape(heading)}</p><table><tr>{'</tr><tr>'.join(lines)}</tr></table>{more}"


class Plan:
    """Pairs of a row and a column, by row and then by column."""

    def __init__(self, subject: Subject, plan: Any) -> None:
        self._subject = subject
        self._plan = plan
        self.total: float = float(plan.total())
        self.rows: Positions = np.array(plan.pairRows(), np.intp)
        """Each pair's row, as a position even where the rows have labels."""
        self.columns: Positions = np.array(plan.pairColumns(), np.intp)

    @cached_property
    def amounts(self) -> NDArray[np.int64]:
        """Each pair's units, which are 1 unless the problem has amounts."""
        return np.array(call(self._plan.pairAmounts), np.int64)

    @cached_property
    def pairs(self) -> Table:
        """Records of row, column, cost and amount, with the input's labels."""
        costs = java("internal.python.Bulk").pairCosts(self._subject.problem, self._plan)
        return self._subject.listing(
            self.rows, self.columns, cost=np.array(costs), amount=self.amounts
        )

    def __repr__(self) -> str:
        return f"{type(self).__name__}(total={self.total!r}, {len(self.rows):,} pairs)"

    def _repr_html_(self) -> str:
        return _html(f"Total {self.total:.12g}", self.pairs)


class Move(NamedTuple):
    """A row that leaves one column for another. None is no column."""

    row: Hashable
    source: Hashable | None
    target: Hashable | None


class Explanation(NamedTuple):
    """A cell's margin and interval, and the best plan beyond it. Each move carries `amount`."""

    margin: float
    lower: float
    upper: float
    alternative: Plan | None
    moves: list[Move]
    amount: int


class Radius(NamedTuple):
    """How far all costs may move at once, and the plan that is first to catch up."""

    value: float
    rival: Plan | None


class Piece(NamedTuple):
    """The best plan for t from `start` to `end`. Its total there is plan.total + t * slope."""

    start: float
    end: float
    slope: float
    plan: Plan


class Stability:
    """How far each cost can move, one at a time, before the best plan changes.

    The tables have the input's form. A cell that is forbidden or not covered is NaN, or in a
    sparse matrix absent.
    """

    def __init__(self, subject: Subject, stability: Any) -> None:
        self._subject = subject
        self._stability = stability

    @cached_property
    def margins(self) -> Table:
        """How much worse the best plan is that treats the cell the other way."""
        return self._tables("writeMargins", "margin")[0]

    @property
    def lower(self) -> Table:
        """The least cost at which the plan stays optimal."""
        return self._ends[0]

    @property
    def upper(self) -> Table:
        """The greatest cost at which the plan stays optimal."""
        return self._ends[1]

    @cached_property
    def cells(self) -> Table:
        """Records of row, column, cost, margin, lower and upper, the least margin first."""
        order = np.argsort(self._listed["margin"], kind="stable")
        fields = {name: values[order] for name, values in self._listed.items()}
        return self._subject.listing(fields.pop("row"), fields.pop("column"), **fields)

    @property
    def error_bound(self) -> float:
        """The most by which a margin or an end can be wrong; 0 if they are exact."""
        return float(self._subject.call(self._stability.errorBound))

    @cached_property
    def _ends(self) -> list[Table]:
        return self._tables("writeEnds", "lower", "upper")

    @cached_property
    def _listed(self) -> dict[str, Any]:
        bulk = java("internal.python.Bulk")
        lists = self._subject.call(lambda: bulk.listCells(self._stability))
        names = ("row", "column", "cost", "margin", "lower", "upper")
        types = (np.intp, np.intp, float, float, float, float)
        return {n: np.array(v).astype(t) for n, v, t in zip(names, lists, types, strict=True)}

    def _tables(self, writer: str, *names: str) -> list[Table]:
        shape = self._subject.rows.size, self._subject.columns.size
        if self._subject.sparse:
            from scipy.sparse import csr_array

            places = self._listed["row"], self._listed["column"]
            return [csr_array((self._listed[name], places), shape) for name in names]
        write = getattr(java("internal.python.Bulk"), writer)
        tables = [np.empty(shape) for _ in names]
        self._subject.call(lambda: [write(self._stability, *b) for b in _inputs.blocks(*tables)])
        return [self._subject.labelled(table) for table in tables]

    def __repr__(self) -> str:
        return (
            f"Stability({self._subject.rows.size:,} rows, {self._subject.columns.size:,} columns)"
        )

    def _repr_html_(self) -> str:
        solution = self._stability.solution()
        assigned = self._subject.call(lambda: solution.stability(java("Cells").ASSIGNED))
        return _html(
            "The plan's pairs, most fragile first", Stability(self._subject, assigned).cells
        )


class Solution(Plan):
    """The best plan. Cells are named by label if the input had labels, or else by position."""

    @property
    def error_bound(self) -> float:
        """The most by which the total can be wrong; 0 if it is exact."""
        return float(call(self._plan.errorBound))

    def stability(self, cells: Literal["all", "assigned"] = "all") -> Stability:
        """The margins and intervals of all allowed cells, or of the plan's own."""
        if cells not in ("all", "assigned"):
            raise ValueError(f"cells must be 'all' or 'assigned', not {cells!r}")
        which = java("Cells").valueOf(cells.upper())
        return Stability(self._subject, self._subject.call(lambda: self._plan.stability(which)))

    def near_rivals(self, within: float) -> Table:
        """As `Stability.cells`, for only the margins of at most `within`: far less work."""
        near = self._subject.call(lambda: self._plan.stabilityWithin(float(within)))
        return Stability(self._subject, near).cells

    def explain(self, row: Hashable, column: Hashable) -> Explanation:
        """What would change if one cost left its interval."""
        rows, columns = self._subject.rows, self._subject.columns
        cell = rows.position(row), columns.position(column)
        if not call(lambda: self._subject.problem.isAllowed(*cell)):
            raise ValueError(f"row {row!r}, column {column!r} is forbidden")
        why = self._subject.call(lambda: self._plan.explain(*cell))

        def label(position: int) -> Hashable | None:
            return None if position < 0 else columns.label(position)

        # `from` is a keyword in Python, so JPype adds the underscore.
        moves = [Move(rows.label(m.row()), label(m.from_()), label(m.to())) for m in why.moves()]
        ends = float(why.interval().lower()), float(why.interval().upper())
        alternative = self._other(why.alternative())
        return Explanation(float(why.margin()), *ends, alternative, moves, int(why.amount()))

    def ranking(self) -> Iterator[Plan]:
        """All plans from the best on, each found when it is asked for."""
        plans = call(lambda: self._plan.ranking().iterator())
        while self._subject.call(plans.hasNext):
            yield Plan(self._subject, plans.next())

    def radius(self) -> Radius:
        """How far all costs may move at once before another plan is better."""
        radius = self._subject.call(self._plan.radius)
        return Radius(float(radius.value()), self._other(radius.rival()))

    def sweep(
        self,
        along: Table | None = None,
        *,
        row: Hashable | None = None,
        column: Hashable | None = None,
        keep: Plan | None = None,
        more: int = 10,
    ) -> list[Piece]:
        """The best plans for costs + t * direction: those at t = 0, and `more` on each side.

        The direction is a table, a row's or a column's own costs, or away from an earlier plan.
        """
        if sum(given is not None for given in (along, row, column, keep)) != 1:
            raise TypeError("sweep takes exactly one of along, row, column and keep")
        subject = self._subject

        def direction() -> Any:
            if row is not None:
                return java("Direction").ofRow(subject.rows.position(row))
            if column is not None:
                return java("Direction").ofColumn(subject.columns.position(column))
            if keep is not None:
                return subject.away_from(keep)
            return _inputs.direction(along, subject.rows, subject.columns, "along")

        return [
            Piece(float(p.from_()), float(p.to()), float(p.slope()), Plan(subject, p.plan()))
            for p in subject.call(lambda: self._plan.sweep(direction(), more))
        ]

    def _other(self, plan: Any) -> Plan | None:
        return Plan(self._subject, plan.get()) if plan.isPresent() else None
