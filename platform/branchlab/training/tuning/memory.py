"""What the training solves teach about a model that recurs: its solutions, and the rows that never bind.

A solve never gets a hint that came from its own model, as tomorrow's model will not either.
"""

import statistics
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from branchlab.solving.instances import Instance
from branchlab.solving.trial import Lesson, Result
from branchlab_rules.hints import Hints, PastSolution, are_the_same_variables

SOLUTIONS, LAZY_ROWS = "solutions", "lazy rows"
_MOST_MODELS = 24  # Of many more, the nearest is hardly nearer.
_MOST_VALUES = 2_000_000  # Keeps a rule file under some megabytes.
_LEAST_MODELS = 3  # Before anything is offered.


@dataclass(frozen=True)
class _Remembered:
    solution: PastSolution | None
    slack_rows: Mapping[str, float]
    gap: float


@dataclass(frozen=True)
class Memory:
    """It never changes, so a case keeps the one under which it was solved."""

    variables: tuple[str, ...] = ()
    models: Mapping[str, _Remembered] = field(default_factory=dict)  # By digest.
    is_inherited: bool = False  # All of it, and no training model has yet been seen to fit.

    @classmethod
    def of(cls, hints: Hints | None) -> "Memory":
        """From the rule that a search starts with."""
        if hints is None:
            return cls()
        rows = dict.fromkeys(hints.lazy_rows, 0.0)
        kept = hints.solutions[-_MOST_MODELS // 2 :]  # The rest of the room is for this search's models.
        models = {s.model or str(k): _Remembered(s, rows, 0.0) for k, s in enumerate(kept)}
        return cls(tuple(hints.variables), models or {"": _Remembered(None, rows, 0.0)}, is_inherited=True)

    def wants(self, model: Instance) -> bool:
        if known := self.models.get(model.digest):
            return known.gap > 0
        return len(self.models) < min(_MOST_MODELS, _MOST_VALUES // max(len(self.variables), 1))

    def after(self, model: Instance, result: Result) -> "Memory":
        gap, known = 0.0 if result.solved else result.gap or 1.0, self.models.get(model.digest)
        if not (result.lesson and result.solution_valid and self.wants(model)) or (
            known and known.gap <= gap
        ):
            return self
        lesson = Lesson.unpacked(result.lesson)
        variables = self.variables or tuple(lesson.integers)
        if not are_the_same_variables(variables, lesson.integers):
            return Memory().after(model, result) if self.is_inherited else self
        solution = PastSolution.of(model.digest, variables, lesson.integers)
        return Memory(variables, {**self.models, model.digest: _Remembered(solution, lesson.slack_rows, gap)})

    def hints(self, sorts: Collection[str], but_for: Instance | None = None) -> Hints | None:
        others = [known for digest, known in self.models.items() if not but_for or digest != but_for.digest]
        distinct = {known.solution.values: known.solution for known in others if known.solution}
        solutions = list(distinct.values()) if SOLUTIONS in sorts else []
        rows = sorted(_slack_in_all(others)) if LAZY_ROWS in sorts else []
        return (
            Hints(variables=list(self.variables), solutions=solutions, lazy_rows=rows)
            if solutions or rows
            else None
        )

    @cached_property
    def lazy_share(self) -> float:
        """Of the nonzeros, in the rows that have never bound."""
        if len(self.models) < _LEAST_MODELS:
            return 0.0
        return sum(_slack_in_all(list(self.models.values())).values())

    @cached_property
    def likeness(self) -> float:
        """The share of its nonzero integers that a solution typically shares with the nearest other."""
        solutions = [known.solution.values.split() for known in self.models.values() if known.solution]
        if len(solutions) < _LEAST_MODELS:
            return 0.0
        values = np.array(solutions, dtype=float)

        def with_nearest(k: int) -> float:
            others = np.delete(values, k, axis=0)
            differing, nonzero = others != values[k], (others != 0) | (values[k] != 0)
            return float(1 - (differing.sum(axis=1) / nonzero.sum(axis=1).clip(1)).min())

        return statistics.median(map(with_nearest, range(len(values))))


def _slack_in_all(models: Collection[_Remembered]) -> dict[str, float]:
    *earlier, last = [known.slack_rows for known in models] or [{}]
    return {name: share for name, share in last.items() if all(name in rows for rows in earlier)}
