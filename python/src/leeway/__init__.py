"""Assignment problems, with the interval of every cost.

>>> plan = solve([[120, 150, 200], [90, 160, 170], [210, 180, 110]])
>>> plan.total, plan.columns
(350.0, array([1, 0, 2]))
"""

from leeway._jvm import JavaNotFoundError
from leeway._results import Explanation, Move, Piece, Plan, Radius, Solution, Stability
from leeway._solve import InfeasibleError, Rules, linear_sum_assignment, solve, solve_points

__all__ = [
    "Explanation",
    "InfeasibleError",
    "JavaNotFoundError",
    "Move",
    "Piece",
    "Plan",
    "Radius",
    "Rules",
    "Solution",
    "Stability",
    "linear_sum_assignment",
    "solve",
    "solve_points",
]
