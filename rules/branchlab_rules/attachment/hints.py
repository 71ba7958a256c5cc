"""Using what a rule remembers of its training models, on a model that has their integer variables.

Both hints follow Xavier, Qiu and Ahmed, "Learning to Solve Large-Scale Security-Constrained Unit Commitment
Problems". Rows that never bound stay out of the LP until they are violated. Starts come from the nearest
training models; here nearness is the L1 distance of a past solution from the root's LP solution, which needs
no knowledge of the data. Its integers are fixed in a dive, and the LP finds the other variables.
"""

from collections.abc import Callable

import numpy as np

from branchlab_rules.hints import Hints, are_the_same_variables
from branchlab_rules.scip.completion import RootHeuristic, integer_columns, lp_values
from branchlab_rules.scip.counting import is_counting
from branchlab_rules.scip.lazy_rows import LazyRows, is_bounded_without_rows
from branchlab_rules.scip.library import log
from branchlab_rules.scip.names import constraint_name, named_integers, origin_of, plain_name

_TRIES = 3  # Each costs an LP, and those further away are seldom feasible.


class AppliedHints:
    def __init__(self, scip: int, on_misfit: Callable[[], None]) -> None:
        self._scip, self._on_misfit = scip, on_misfit
        self._heuristic = RootHeuristic(scip, self._try_past_solutions)
        self._lazy_rows = LazyRows(scip, "linear", self._rows_that_never_bound)
        self._hints: Hints | None = None
        self._positions: dict[int, int] | None = None
        self._has_tried = False

    def include(self) -> None:
        self._heuristic.include()
        self._lazy_rows.include()

    def use(self, hints: Hints | None, in_mid_solve: bool) -> None:
        self._hints, self._positions, self._has_tried = hints, None, False
        self._lazy_rows.activate(bool(hints and hints.lazy_rows), in_mid_solve)

    def _fit(self, hints: Hints) -> dict[int, int]:
        """The place of each original variable among the hints' values; empty if they are not to be used."""
        if self._positions is None:
            integers = named_integers(self._scip)
            self._positions = {
                integers[name]: k for k, name in enumerate(hints.variables) if name in integers
            }
            if not are_the_same_variables(integers, hints.variables):
                self._positions = {}
                self._on_misfit()
                log(self._scip, "branchlab: the rule's hints are ignored, as this model has other variables")
        return {} if is_counting(self._scip) else self._positions

    def _rows_that_never_bound(self, rows: list[int]) -> list[int]:
        if not (self._hints and self._fit(self._hints) and is_bounded_without_rows(self._scip)):
            return []
        names = set(self._hints.lazy_rows)
        lazy = [row for row in rows if plain_name(constraint_name(row)) in names]
        log(self._scip, f"branchlab: {len(lazy)} rows stay out of the LP until they are violated")
        return lazy

    def _try_past_solutions(self) -> None:
        hints, has_tried, self._has_tried = self._hints, self._has_tried, True
        if has_tried or not (hints and hints.solutions and (positions := self._fit(hints))):
            return
        origins = {column: origin_of(column) for column in integer_columns(self._scip)}
        known = {column: origin for column, origin in origins.items() if origin[0] in positions}
        if not known:
            return
        columns, (originals, factors, shifts) = list(known), zip(*known.values(), strict=True)
        past = hints.values()[:, [positions[original] for original in originals]]
        points = np.unique(np.array(factors) * past + np.array(shifts), axis=0)
        distances = np.abs(points - lp_values(columns)).sum(axis=1)
        nearest = points[np.argsort(distances, kind="stable")[:_TRIES]]
        kept = sum(self._heuristic.offer(columns, point) for point in nearest)
        log(self._scip, f"branchlab: {kept} of the {len(nearest)} nearest past solutions led to a solution")
