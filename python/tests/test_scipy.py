"""SciPy's own installed tests of linear_sum_assignment, run in place against Leeway's."""

import numpy as np
import pytest
from scipy import optimize
from scipy.optimize.tests import test_linear_assignment as scipy_tests

import leeway

TESTS = {name: test for name, test in vars(scipy_tests).items() if name.startswith("test_")}
globals().update(TESTS)


@pytest.fixture(autouse=True)
def in_place_of_scipy(monkeypatch):
    monkeypatch.setattr(scipy_tests, "linear_sum_assignment", leeway.linear_sum_assignment)


def test_scipys_tests_were_found_and_call_leeway(monkeypatch):
    assert len(TESTS) >= 10
    monkeypatch.setattr("leeway._solve.call", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        scipy_tests.test_constant_cost_matrix()


def outcome(solver, costs, maximize):
    try:
        return [(part.dtype, part.tolist()) for part in solver(costs, maximize)]
    except (TypeError, ValueError) as error:
        return TypeError if isinstance(error, TypeError) else ValueError


RANDOM = np.random.default_rng(1).random((7, 5))


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize(
    "costs",
    [
        RANDOM,
        RANDOM.T,
        RANDOM[::2, ::-1],
        RANDOM.astype(">f4"),
        RANDOM.astype(complex),
        RANDOM.astype(object),
        RANDOM.astype(np.longdouble),
        np.where(RANDOM > 0.8, np.inf, RANDOM),
        np.where(RANDOM > 0.8, -np.inf, RANDOM),
        [[1, 2], [3]],
        [["a"]],
        [["1.5"]],
        [[None]],
        [[1j]],
        [[]],
        [],
        3.0,
        None,
        np.zeros((2, 2, 2)),
    ],
)
def test_results_and_exception_types_are_scipys(costs, maximize):
    expected = outcome(optimize.linear_sum_assignment, costs, maximize)
    assert outcome(leeway.linear_sum_assignment, costs, maximize) == expected
