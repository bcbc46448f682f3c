"""Conversions and results, against enumeration and SciPy."""

import doctest
import itertools
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_array_equal
from scipy import optimize, sparse
from scipy.spatial.distance import cdist

import leeway

COSTS = np.array([[120, 150, 200], [90, 160, 170], [210, 180, 110]])
FRAME = pd.DataFrame(COSTS, ["North", "South", "East"], ["Valve", "Pump", "Meter"])
TIED = pd.DataFrame(np.ones((3, 3)), FRAME.index, FRAME.columns)


def best_total(costs):
    return costs[optimize.linear_sum_assignment(costs)].sum()


def all_plans(costs):
    rows = range(len(costs))
    plans = itertools.permutations(range(costs.shape[1]), len(costs))
    return sorted((costs[rows, plan].sum(), plan) for plan in plans)


def test_the_documented_examples():
    page = Path(__file__).parents[2] / "docs/python.md"
    for result in doctest.testfile(str(page), module_relative=False), doctest.testmod(leeway):
        assert result.attempted > 0
        assert result.failed == 0


@pytest.mark.parametrize("dtype", ["u1", "i2", ">i4", "i8", "u8", "f2", "f4", ">f8", "g", "O"])
@pytest.mark.parametrize("order", "CF")
def test_any_real_type_and_order(dtype, order):
    costs = COSTS.astype(dtype, order)
    costs.flags.writeable = False
    plan = leeway.solve(costs)
    assert (plan.total, plan.columns.tolist(), plan.error_bound) == (350, [1, 0, 2], 0)


def test_costs_that_doubles_cannot_hold_are_not_called_exact():
    assert leeway.solve([[2**60 + 1]]).error_bound >= 1
    assert leeway.solve([[2**70 + 1]]).error_bound >= 1
    assert leeway.solve(pd.DataFrame({"a": [2**60 + 1], "b": [1e30]})).error_bound >= 1


def test_later_changes_to_the_input_do_not_reach_the_plan():
    costs = COSTS.astype(float)
    plan = leeway.solve(costs)
    costs[:] = 0
    assert plan.stability().upper[0, 1] == 190


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (3, 0)])
def test_empty_tables(shape):
    plan = leeway.solve(np.zeros(shape))
    assert (plan.total, len(plan.pairs)) == (0, 0)
    assert plan.stability().margins.shape == plan.stability().lower.shape == shape


@pytest.mark.parametrize("sign", [1, -1])
def test_margins_and_ends_are_those_of_enumeration(sign, monkeypatch):
    monkeypatch.setattr("leeway._inputs.BLOCK_BYTES", 3 * 5 * 8)
    costs = np.random.default_rng(2).integers(0, 50, (4, 5))
    plan = leeway.solve(sign * costs, maximize=sign < 0)
    stability = plan.stability()
    for row, column in np.ndindex(costs.shape):
        used = plan.columns[row] == column
        other = next(total for total, p in all_plans(costs) if (p[row] == column) != used)
        margin = other - sign * plan.total
        cost = costs[row, column]
        ends = (-np.inf, cost + margin) if used else (cost - margin, np.inf)
        assert stability.margins[row, column] == margin
        found = [stability.lower[row, column], stability.upper[row, column]]
        assert found == sorted(sign * end for end in ends)


def test_sparse_and_masked_tables_forbid_what_is_absent():
    allowed = COSTS != 150
    shifted = COSTS - 120
    expected = leeway.solve(np.where(allowed, shifted, np.inf)).stability().margins
    assert np.isnan(expected[0, 1])
    masked = leeway.solve(np.ma.array(shifted, mask=~allowed))
    assert_array_equal(masked.stability().margins, expected)
    matrix = sparse.coo_array((shifted[allowed], np.nonzero(allowed)))
    for form in matrix, matrix.tocsc(), sparse.csr_matrix(matrix):
        margins = leeway.solve(form).stability().margins
        assert margins.nnz == 8
        assert_array_equal(margins.toarray(), np.nan_to_num(expected))


def test_frames_keep_their_labels():
    plan = leeway.solve(FRAME.convert_dtypes())
    assert plan.pairs.to_numpy().tolist()[0] == ["North", "Pump", 150, 1]
    assert plan.stability().upper.loc["North", "Pump"] == 190
    assert plan.stability("assigned").margins.notna().sum().sum() == 3
    near = plan.near_rivals(40)
    assert near[["row", "column"]].to_numpy().tolist() == [
        [row, column] for row in ("North", "South") for column in ("Valve", "Pump")
    ]
    why = plan.explain("North", "Pump")
    assert (why.margin, why.upper, why.alternative.total) == (40, 190, 390)
    assert set(why.moves) == {("North", "Pump", "Valve"), ("South", "Valve", "Pump")}


def test_a_notebook_shows_labels_as_text():
    plan = leeway.solve(FRAME.rename(index={"North": "<b>"}))
    for html in plan._repr_html_(), plan.stability()._repr_html_():
        assert "<td>&lt;b&gt;</td><td>Pump</td><td>150</td>" in html
    assert "and 10 more" in leeway.solve(np.eye(30))._repr_html_()
    assert repr(plan) == "Solution(total=350.0, 3 pairs)"


def test_ranking_and_radius():
    plan = leeway.solve(COSTS)
    assert [other.total for other in plan.ranking()] == [total for total, _ in all_plans(COSTS)]
    assert (plan.radius().value, plan.radius().rival.total) == (10, 390)


def test_capacities_go_by_label_or_by_position():
    seats = pd.Series({"Meter": 0, "Valve": 2, "Pump": 1})
    for given in seats, seats.to_dict(), [2, 1, 0]:
        assert leeway.solve(FRAME, column_capacity=given).total == 120 + 90 + 180
    assert leeway.solve(FRAME, column_capacity=None).total == 120 + 90 + 110
    assert leeway.solve(FRAME, column_capacity=([0, 2, 0], None)).total == 150 + 90 + 180


def test_amounts_agree_with_a_linear_program():
    supply, demand = [300, 200, 150], [100, 350, 200]
    sums = np.vstack([np.kron(np.eye(3), np.ones(3)), np.kron(np.ones(3), np.eye(3))])
    program = optimize.linprog(COSTS.ravel(), A_eq=sums, b_eq=supply + demand)
    plan = leeway.solve(COSTS, row_capacity=supply, column_capacity=demand, amounts=True)
    assert plan.total == pytest.approx(program.fun)
    assert plan.amounts @ plan.pairs.cost == plan.total


@pytest.mark.parametrize(
    ("rules", "total"),
    [
        ({"maximize": True}, 570),
        ({"unassigned_cost": 115}, 315),
        ({"unassigned_cost": {"East": 0, "North": 999, "South": 999}}, 240),
        ({"require": [("East", "Valve")]}, 530),
        ({"forbid": [("North", "Pump")]}, 390),
        ({"limit": 130, "partial": True}, 200),
        ({"limit": "tightest", "threads": 1}, 350),
    ],
)
def test_variants_and_rules(rules, total):
    assert leeway.solve(FRAME, **rules).total == total


def test_decimals():
    assert leeway.solve([[0.1, 1], [1, 0.2]], decimal=True).total == 0.3


def test_ties_are_settled_by_a_table_a_plan_or_lot():
    for second in FRAME.iloc[::-1, ::-1], COSTS, sparse.csr_array(COSTS):
        assert leeway.solve(TIED, then=second).columns.tolist() == [1, 0, 2]
    kept = leeway.solve(TIED.iloc[::-1], keep=leeway.solve(FRAME))
    assert kept.pairs["column"].tolist() == ["Meter", "Valve", "Pump"]
    assert len({tuple(leeway.solve(TIED, seed=seed).columns) for seed in range(60)}) == 6


def test_sweeps():
    plan = leeway.solve(FRAME)
    one_cell = 1.0 * (FRAME == 150)
    pieces = [(p.start, p.end, p.slope, p.plan.total) for p in plan.sweep(one_cell)]
    assert pieces == [(-np.inf, 40, 1, 350), (40, np.inf, 0, 390)]
    assert plan.sweep(row="North", more=0)[0].end == pytest.approx(40 / 30)
    assert plan.sweep(column="Pump", more=0)[0].slope == 150
    assert {p.plan.total for p in plan.sweep(keep=leeway.solve(TIED))} == {350, 390}


@pytest.mark.parametrize(
    ("metric", "scipys"),
    [
        ("euclidean", "euclidean"),
        ("squared", "sqeuclidean"),
        ("manhattan", "cityblock"),
        ("cosine", "cosine"),
    ],
)
def test_points(metric, scipys):
    sources, targets = np.random.default_rng(3).random((2, 300, 3))
    expected = best_total(cdist(sources, targets, scipys))
    assert leeway.solve_points(sources, targets, metric).total == pytest.approx(expected)


def test_labelled_points_match_their_coordinates_by_name():
    drivers = pd.DataFrame({"lat": [0, 50], "lon": [10, 0]}, ["Ann", "Bo"])
    orders = pd.DataFrame({"lon": [0, 10], "lat": [50, 1]}, ["x", "y"])
    plan = leeway.solve_points(drivers, orders, "great-circle")
    assert plan.pairs["column"].tolist() == ["y", "x"]
    assert plan.total == pytest.approx(np.radians(1) * 6371.0088)
    with pytest.raises(ValueError, match="row 'Bo', coordinate 'lat' is nan"):
        leeway.solve_points(drivers.where(drivers != 50), orders)


@pytest.mark.parametrize(
    ("costs", "rules", "kind", "text"),
    [
        (FRAME.where(FRAME != 170), {}, ValueError, "row 'South', column 'Meter' is nan"),
        (FRAME.convert_dtypes().where(FRAME != 90), {}, ValueError, "'South', column 'Valve'"),
        ([[1, np.inf]], {"maximize": True}, ValueError, "row 0, column 1 is inf"),
        (sparse.csr_array([[1, np.nan]]), {}, ValueError, "row 0, column 1"),
        ([1, 2], {}, ValueError, "two dimensions"),
        ([[1j]], {}, TypeError, "real numbers"),
        (FRAME.reset_index(), {}, TypeError, "North"),
        (FRAME, {"maximise": True}, TypeError, "maximise"),
        (FRAME, {"row_capacity": [1, 1.5, 1]}, ValueError, "row 'South'.* 1.5"),
        (FRAME, {"row_capacity": -1}, ValueError, "row 'North'"),
        (FRAME, {"row_capacity": (2, 1)}, ValueError, "the least 2 and the most 1"),
        (FRAME, {"row_capacity": [1, np.nan, 1]}, ValueError, "row 'South'"),
        (FRAME, {"row_capacity": [1, 1]}, ValueError, "for 3 rows"),
        (FRAME, {"column_capacity": {"Valve": 1}}, ValueError, "nothing for columns 'Pump', 'M"),
        (FRAME, {"column_capacity": {"Tap": 1}}, ValueError, "'Tap'; the first is 'Valve'"),
        (FRAME, {"require": [("West", "Pump")]}, KeyError, "no row 'West'"),
        (FRAME.set_axis([1, 1, 2]), {"forbid": [(2, "Pump")]}, ValueError, "1 occurs twice"),
        (FRAME, {"then": FRAME[:2]}, ValueError, "nothing for row 'East'"),
        (FRAME, {"partial": True, "unassigned_cost": 1}, ValueError, "exclude"),
        (FRAME, {"threads": 0}, ValueError, "at least 1"),
    ],
)
def test_bad_input_is_named(costs, rules, kind, text):
    with pytest.raises(kind, match=text):
        leeway.solve(costs, **rules)


def test_a_conflict_is_named_by_label():
    text = "2 needed by rows 'North', 'South', but 1 on offer from column 'Valve'"
    costs = FRAME.astype(float)
    costs.iloc[:2, 1:] = np.inf
    with pytest.raises(leeway.InfeasibleError, match=text) as caught:
        leeway.solve(costs.assign(Spare=[np.inf, np.inf, 1]))
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.rows, error.columns) == (["North", "South"], ["Valve"])
    with pytest.raises(leeway.InfeasibleError, match="'South' is required to take column 'Pump'"):
        leeway.solve(FRAME, require=[("North", "Pump"), ("South", "Pump")])


def test_threads_solve_at_once():
    tables = list(np.random.default_rng(4).integers(0, 1000, (24, 250, 250)))
    with ThreadPoolExecutor(6) as pool:
        totals = list(pool.map(lambda costs: leeway.solve(costs).total, tables))
    assert totals == [best_total(costs) for costs in tables]
