"""Turns arrays, frames and sparse matrices into Java's, and labels into positions."""

import ctypes
import functools
import sys
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import jpype
import jpype.nio
import numpy as np
from numpy.typing import NDArray

from leeway._jvm import java

Doubles: TypeAlias = NDArray[np.float64]
Positions: TypeAlias = NDArray[np.intp]
Table: TypeAlias = Any
"""An array, a DataFrame or a sparse matrix. Neither pandas nor SciPy need be installed."""

BLOCK_BYTES = 2**26
MOST_NAMED = 10
NO_BOUND = 2**63 - 1


def is_pandas(value: object, kind: str) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, getattr(pandas, kind))


def is_sparse(value: object) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(value))


@dataclass(frozen=True)
class Side:
    """The rows or the columns, with a frame's labels if they have any."""

    kind: str
    size: int
    index: Any = None

    def labels(self, positions: Any) -> Any:
        return np.asarray(positions) if self.index is None else self.index[np.asarray(positions)]

    def label(self, position: int) -> Any:
        return self.labels([position]).tolist()[0]

    def name(self, positions: Any) -> str:
        named = ", ".join(map(repr, self.labels(positions[:MOST_NAMED]).tolist()))
        more = f" and {len(positions) - MOST_NAMED} more" if len(positions) > MOST_NAMED else ""
        return f"{self.kind}{'' if len(positions) == 1 else 's'} {named}{more}"

    def find(self, labels: Any) -> Positions:
        """The position of each label, or -1. A side with no labels goes by position."""
        if self.index is None:
            known = range(self.size)
            whole = (int, np.integer)
            found = [k if isinstance(k, whole) and int(k) in known else -1 for k in labels]
            return np.array(found, np.intp)
        if not self.index.is_unique:
            raise ValueError(f"the {self.kind} label {_repeated(self.index)!r} occurs twice")
        return np.asarray(self.index.get_indexer(list(labels)), np.intp)

    def position(self, label: Hashable) -> int:
        found = int(self.find([label])[0])
        if found < 0:
            raise KeyError(f"there is no {self.kind} {label!r}")
        return found

    def match(self, labels: Any, what: str) -> Positions:
        """For each line, its place among labels that must name every line once."""
        labels = list(labels)
        found = self.find(labels)
        if (found < 0).any():
            # An example shows up 1 against "1", as read_csv makes of an index and a heading.
            example = f"; the first is {self.label(0)!r}" if self.size else ""
            unknown = labels[np.argmin(found)]
            raise ValueError(f"{what}: there is no {self.kind} {unknown!r}{example}")
        times = np.bincount(found, minlength=self.size)
        for wrong, verdict in ((times == 0, "nothing"), (times > 1, "more than one value")):
            if wrong.any():
                raise ValueError(f"{what}: {verdict} for {self.name(np.flatnonzero(wrong))}")
        return np.argsort(found)

    def values(self, given: Any, what: str) -> Doubles:
        """A number for each line: one for all, a sequence by position, or a mapping by label."""
        if isinstance(given, Mapping) or is_pandas(given, "Series"):
            numbers = [value for _, value in given.items()]
            given = [numbers[place] for place in self.match(given.keys(), what)]
        values = doubles(given, what)
        if values.shape not in ((), (self.size,)):
            raise ValueError(f"{what} has the shape {values.shape}, for {self.size} {self.kind}s")
        return np.broadcast_to(values, self.size)


def _repeated(index: Any) -> Any:
    return index[index.duplicated()].tolist()[0]


def sides(table: Table, what: str) -> tuple[Side, Side]:
    if len(table.shape) != 2:
        raise ValueError(f"{what} must have two dimensions, not the shape {table.shape}")
    index, columns = table.axes if is_pandas(table, "DataFrame") else (None, None)
    return Side("row", table.shape[0], index), Side("column", table.shape[1], columns)


def as_table(given: Any) -> Table:
    keep = is_sparse(given) or is_pandas(given, "DataFrame") or np.ma.isMaskedArray(given)
    return given if keep else np.asarray(given)


def doubles(given: Any, what: str) -> Doubles:
    """Real numbers of any type, with NaN for missing ones."""
    values = np.asarray(given)
    if values.dtype.kind == "O" and is_pandas(given, "DataFrame"):
        values = given.to_numpy(na_value=np.nan)
    if values.dtype.kind not in "biufO":
        raise TypeError(f"{what} must hold real numbers, not {values.dtype}")
    try:
        return np.asarray(values, np.float64, order="C")
    except (TypeError, ValueError) as error:
        raise TypeError(f"{what} must hold real numbers: {error}") from None


def rounding(given: Any, rounded: Doubles) -> float:
    """A bound on what the conversion to doubles has changed."""
    if is_pandas(given, "DataFrame") and given.dtypes.nunique() > 1:
        return max(rounding(given.iloc[:, k], rounded[:, k]) for k in range(given.shape[1]))
    values = np.asarray(given)
    if values.dtype.kind != "O" and (values.itemsize < 8 or values.dtype == np.float64):
        return 0.0
    suspect = np.isfinite(rounded)
    if values.dtype.kind in "iu":
        suspect = np.abs(rounded) >= 2**53
    exact = values[suspect].astype(object if values.dtype.kind != "f" else values.dtype)
    changed = rounded[suspect][exact != rounded[suspect].astype(exact.dtype)]
    return float(np.spacing(np.abs(changed).max())) / 2 if changed.size else 0.0


def blocks(*tables: Doubles) -> Iterator[tuple[Any, ...]]:
    """Each block of rows as its first, its end, and Java's view of each table's memory.

    A view does not own the memory, or a table would live until Java's next collection.
    """
    rows, row_bytes = len(tables[0]), 8 * tables[0].shape[1]
    step = max(1, BLOCK_BYTES // max(1, row_bytes))
    for first in range(0, rows, step):
        end = min(rows, first + step)
        memory = ctypes.c_char * ((end - first) * row_bytes)
        views = (memory.from_address(table.ctypes.data + first * row_bytes) for table in tables)
        yield first, end, *map(jpype.nio.convertToDirectBuffer, views)


@functools.cache
def _array_type(element: Any, dimensions: int = 1) -> Any:
    return jpype.JArray(element, dimensions)


def java_table(table: Doubles) -> Any:
    bulk = java("internal.python.Bulk")
    rows = _array_type(jpype.JDouble, 2)(len(table))
    for first, end, block in blocks(table):
        bulk.readRows(block, rows, first, end, table.shape[1])
    return rows


def java_array(values: Any, dtype: type) -> Any:
    kinds: dict[type, Any] = {
        np.int32: jpype.JInt,
        np.int64: jpype.JLong,
        np.float64: jpype.JDouble,
    }
    return _array_type(kinds[dtype])(np.ascontiguousarray(values, dtype))


def compressed(matrix: Table) -> Table:
    """Compressed rows with repeated entries summed, as SciPy means them."""
    rows = matrix.tocsr(copy=True)
    rows.sum_duplicates()
    return rows


def sparse_problem(objective: Any, matrix: Table, costs: Doubles) -> Any:
    return java("Problem").ofCompressedRows(
        objective,
        matrix.shape[1],
        java_array(matrix.indptr, np.int32),
        java_array(matrix.indices, np.int32),
        java_array(costs, np.float64),
    )


def capacities(side: Side, given: Any) -> Any:
    what = f"{side.kind}_capacity"
    if isinstance(given, tuple) and len(given) != 2:
        raise ValueError(f"{what}: a tuple is (least, most); give a list of mosts instead")
    fewest, at_most = given if isinstance(given, tuple) else (0, given)
    least = side.values(fewest, what)
    most = side.values(np.inf if at_most is None else at_most, what)
    bounded = np.where(most == np.inf, least, most)
    whole = (least == np.floor(least)) & (bounded == np.floor(bounded))
    wrong = np.flatnonzero(~(whole & (least >= 0) & (least <= most) & (bounded < 2**53)))
    if wrong.size:
        raise ValueError(
            f"{what}: {side.name(wrong[:1])} has the least {least[wrong[0]]:g} and the most"
            f" {most[wrong[0]]:g}; they must be whole numbers below 2**53, rising from 0"
        )
    longs = np.where(most == np.inf, NO_BOUND, bounded.astype(np.int64))
    return java("internal.python.Bulk").capacities(
        java_array(least, np.int64), java_array(longs, np.int64)
    )


def refuse_cells(wrong: Any, values: Doubles, rows: Side, columns: Side, rule: str) -> None:
    """Names the first wrong cell, if there is one."""
    if wrong.any():
        row, column = np.unravel_index(np.argmax(wrong), wrong.shape)
        cell = f"{rows.name([row])}, {columns.name([column])}"
        raise ValueError(f"{cell} is {values[row, column]}; {rule}") from None


def direction(given: Table, rows: Side, columns: Side, what: str) -> Any:
    """A second table. A frame is matched by label, and anything else by position."""
    table = as_table(given)
    if is_pandas(table, "DataFrame") and rows.index is not None:
        table = table.iloc[rows.match(table.index, what), columns.match(table.columns, what)]
    if table.shape != (rows.size, columns.size):
        raise ValueError(f"{what} has the shape {table.shape}, not {(rows.size, columns.size)}")
    if is_sparse(table):
        table = compressed(table)
        problem = sparse_problem(java("Objective").MINIMIZE, table, doubles(table.data, what))
        return java("internal.python.Bulk").direction(problem)
    values = doubles(np.ma.filled(table, 0) if np.ma.isMaskedArray(table) else table, what)
    refuse_cells(~np.isfinite(values), values, rows, columns, f"{what} must be finite")
    return java("Direction").of(java_table(values))
