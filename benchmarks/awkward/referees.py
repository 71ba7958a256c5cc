"""Who was wrong, in rational arithmetic on the model's numbers as they are written, in decimals.

Every solver, HiGHS among them, contributes the integer assignment of its solution. The best exact completion
of any of those proves that a worse "optimum", or "infeasible", is wrong.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from awkward.exact_lp import SIDE, Row, minimise
from awkward.solving import Answer
from branchlab.evaluation.correctness import TOLERANCE
from branchlab_generators import Problem

LOST, FALSE_INFEASIBLE, LEAK = FAULTS = "lost optimum", "false infeasible", "leaking solution"
_FEASIBILITY_TOLERANCE = Fraction(1, 10**6)  # SCIP's default.

Limit = Fraction | None
_Constraint = tuple[Row, Limit, Limit]


@dataclass(frozen=True)
class ExactSolution:
    objective: Fraction
    point: list[Fraction]


def is_clearly_below(value: float | Fraction, other: float | Fraction) -> bool:
    return other - value > TOLERANCE * max(1, abs(value), abs(other))


def disagree(answer: Answer, other: Answer) -> bool:
    """Both have finished."""
    if answer.objective is None or other.objective is None:
        return answer.status != other.status
    return is_clearly_below(*sorted((answer.objective, other.objective)))


def _as_written(value: float) -> Fraction:
    """0.1 is a tenth, not the double next to it."""
    return Fraction(repr(float(value)))


def _limit(value: float) -> Limit:
    return _as_written(value) if math.isfinite(value) else None


def _product(row: Row, point: Sequence[Fraction]) -> Fraction:
    return sum((value * point[column] for column, value in row.items() if point[column]), Fraction())


def _is_tolerated(excess: Fraction, side: Fraction) -> bool:
    return excess <= _FEASIBILITY_TOLERANCE * max(1, abs(side))


class Referee:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._costs = {column: _as_written(cost) for column, cost in enumerate(problem.objective) if cost}
        entries = problem.matrix.tolil()
        rows = [
            dict(zip(c, map(_as_written, v), strict=True))
            for c, v in zip(entries.rows, entries.data, strict=True)
        ]
        self._rows = list(
            zip(rows, map(_limit, problem.row_lower), map(_limit, problem.row_upper), strict=True)
        )
        self._bounds = list(zip(map(_limit, problem.lower), map(_limit, problem.upper), strict=True))
        self._completions: dict[tuple[int, ...], ExactSolution | None] = {}

    def best(self, answers: Iterable[Answer]) -> ExactSolution | None:
        completions = (self.completion(answer.point) for answer in answers if answer.point)
        return min(filter(None, completions), key=lambda solution: solution.objective, default=None)

    def fault(self, answer: Answer, best: ExactSolution | None) -> str | None:
        """Of a finished solve, whose objective limit, if it had one, lay above `best`."""
        if answer.objective is None:
            return FALSE_INFEASIBLE if best else None
        if best and is_clearly_below(best.objective, answer.objective):
            return LOST
        return LEAK if self._leaks(answer.point, answer.objective) else None

    def _leaks(self, point: Sequence[float], objective: float) -> bool:
        """Whether the objective rests on integers that are not whole, or on values beyond their bounds."""
        exact = self.completion(point)
        if exact and not is_clearly_below(objective, exact.objective):
            return False
        cleaned = self._cleaned(point)
        return is_clearly_below(objective, _product(self._costs, cleaned)) or not self._nearly_holds(cleaned)

    def _cleaned(self, point: Sequence[float]) -> list[Fraction]:
        problem = self._problem
        within = zip(problem.lower.clip(point, None).clip(None, problem.upper), problem.integer, strict=True)
        return [Fraction(round(value) if is_integer else value) for value, is_integer in within]

    def _nearly_holds(self, point: Sequence[Fraction]) -> bool:
        activities = ((_product(row, point), lower, upper) for row, lower, upper in self._rows)
        return all(
            (lower is None or _is_tolerated(lower - activity, lower))
            and (upper is None or _is_tolerated(activity - upper, upper))
            for activity, lower, upper in activities
        )

    def completion(self, point: Sequence[float]) -> ExactSolution | None:
        """The best exactly feasible solution with the rounded integers of this point."""
        fixed = {j: round(value) for j, value in enumerate(point) if self._problem.integer[j]}
        if (assignment := tuple(fixed.values())) not in self._completions:
            self._completions[assignment] = self._complete(fixed)
        return self._completions[assignment]

    def _complete(self, fixed: dict[int, int]) -> ExactSolution | None:
        """In standard form, continuous variable j is column j less, if it may be negative, column n + j."""
        n = len(self._bounds)
        signed = {j for j, (lower, _) in enumerate(self._bounds) if lower is None or lower < 0}

        def in_columns(row: Row) -> Row:
            continuous = {j: value for j, value in row.items() if j not in fixed}
            return continuous | {n + j: -value for j, value in continuous.items() if j in signed}

        equations: list[Row] = []
        for row, side, slack in self._sides(signed | fixed.keys()):
            rest = side - sum(value * fixed[j] for j, value in row.items() if j in fixed)
            equations.append(in_columns(row) | {2 * n + len(equations): Fraction(slack), SIDE: rest})
        if (x := minimise(in_columns(self._costs), equations)) is None:
            return None
        point = [Fraction(fixed.get(j, x.get(j, 0) - x.get(n + j, 0))) for j in range(n)]
        return ExactSolution(_product(self._costs, point), point)

    def _sides(self, with_lower_bound_rows: set[int]) -> Iterator[tuple[Row, Fraction, int]]:
        """Each row and bound as an equation, with the coefficient of its slack."""
        bounds: list[_Constraint] = [
            ({j: Fraction(1)}, lower if lower or j in with_lower_bound_rows else None, upper)
            for j, (lower, upper) in enumerate(self._bounds)
        ]
        for row, lower, upper in self._rows + bounds:
            slacks = [(lower, 0)] if lower == upper else [(lower, -1), (upper, 1)]
            yield from ((row, side, slack) for side, slack in slacks if side is not None)
