"""The guard during a solve: counted work against progress.

A stage that has done more work than its training models needed is either losing, or the model is merely
larger. Its own progress cannot tell which, as a large model is slow under any rule. So at each doubling
of the work, a *checkpoint*, the guard looks at both sides of the bet:

1. If the tree is closing fast enough to end soon, the stage goes on. That promise is good only once.
2. If it has reached its ceiling, which is what the default needed on the training models, the bet is lost.
   On a larger model the ceiling rises steeply, as the work of branch and bound does.
3. Otherwise a *scout* solves a copy of the model under the next stage, for a small share of the work so far.
   Its *lead* is the share of the stage's gap that it closes. A scout that gains is given more work.
4. If it closes half of the gap, or finishes, the solve falls back. A tree grows about exponentially with
   the gap, so what it has done with less work outweighs any difference in the speed of a node.

Each scout leaves its best solution behind. So the first one's lead counts the dual bound alone: a stage
without heuristics may have lacked nothing but that solution.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from branchlab_rules.rule import Guards
from branchlab_rules.scip.progress import Bounds

LEAST_ALLOWANCE = 0.3  # On a shorter solve, a scout would cost more than it could save.
_GROWTH, _LEAST_GROWTH = 2.0, 1.1
_SOON = 1.5  # The most work that the tree may still seem to need, as a multiple of that so far.
_CEILING_POWER = 6  # Twice the nonzeros take the generated families some 60 times the work.
_DECISIVE_LEAD, _NOTABLE_LEAD = 0.5, 0.1
_LEAST_BUDGET = 0.1  # Some rounds of cuts on a small model.
# A scout's work is mostly at the root, where a unit takes two or three times as long as in the tree.
_SHARE = 1 / 16
_LEAST_INCREASE = 3.0  # Of the budget. With less, a scout that had no lead would only repeat itself.


@dataclass(frozen=True)
class Report:
    """What a scout has reached."""

    bounds: Bounds
    work: float
    has_finished: bool = False


Budget = Callable[[Bounds], float]  # The work that a scout may do, given its bounds so far.
Scout = Callable[[Budget], Report | None]  # None if the model cannot be copied, or SCIP fails on the copy.


def lead(scout: Bounds, stage: Bounds, counts_solutions: bool = True) -> float:
    """1 - (P - scout's dual bound) / (stage's gap), where P is the better primal bound, which is kept."""
    best = min(scout.primal, stage.primal)
    if best == np.inf:
        return float(counts_solutions)  # A stage that finds no solution is not going well.
    gap = (stage.primal if counts_solutions else best) - stage.dual
    return 1 - (best - scout.dual) / gap if gap > 0 and scout.dual > -np.inf else 0.0


class WorkGuard:
    """For one stage of one solve."""

    def __init__(self, guards: Guards, nonzeros: int, work_before: float) -> None:
        assert guards.work
        size = nonzeros / guards.nonzeros if guards.nonzeros else 1.0
        # A smaller model may be far quicker for the fallback than the training models were for this stage.
        self.checkpoint = work_before + min(max(size * guards.work, LEAST_ALLOWANCE), guards.work)
        self._ceiling = (guards.ceiling or np.inf) * max(size, 1) ** _CEILING_POWER
        self._work_before = work_before
        self._last_work = self._last_weight = 0.0
        self._has_promised = self._has_scouted = False
        self._vain_work = 0.0  # That of the last scout, if it had no lead.

    def reason_to_fall_back(self, total_work: float, weight: float, bounds: Bounds, scout: Scout) -> str:
        """At a checkpoint; empty if there is none. `weight` is the closed share of the tree."""
        work = total_work - self._work_before
        has_reached_ceiling = work >= self._ceiling
        later = _GROWTH * work if has_reached_ceiling else min(_GROWTH * work, self._ceiling)
        self.checkpoint = self._work_before + max(later, _LEAST_GROWTH * work)
        self._has_promised = not self._has_promised and self._ends_soon(work, weight)
        self._last_work, self._last_weight = work, weight
        if self._has_promised:
            return ""
        if has_reached_ceiling:
            return f"after a work of {work:.2g}, it has reached its ceiling"
        if _SHARE * work < _LEAST_INCREASE * self._vain_work:
            return ""
        why = self._send(scout, work, bounds)
        return why and f"after a work of {work:.2g}, {why}"

    def _ends_soon(self, work: float, weight: float) -> bool:
        pace = (weight - self._last_weight) / (work - self._last_work)
        return 1 - weight <= pace * _SOON * work

    def _send(self, scout: Scout, work: float, bounds: Bounds) -> str:
        counts_solutions, self._has_scouted = self._has_scouted, True

        def budget(reached: Bounds) -> float:
            ahead = max(lead(reached, bounds, counts_solutions), 0.0)
            is_decided = ahead >= _DECISIVE_LEAD and min(reached.primal, bounds.primal) < np.inf
            return 0.0 if is_decided else max(_LEAST_BUDGET, _SHARE * work) + 2 * min(ahead, 0.5) ** 2 * work

        if (report := scout(budget)) is None:
            return "the solve has outlasted those of the training models, and cannot be tried on a copy"
        if report.has_finished:
            return f"the fallback solved a copy with a work of {report.work:.2g}"
        if min(report.bounds.primal, bounds.primal) == np.inf and counts_solutions:
            return "there is still no solution"
        if (ahead := lead(report.bounds, bounds, counts_solutions)) >= _DECISIVE_LEAD:
            return f"the fallback closed {ahead:.0%} of the gap on a copy, with a work of {report.work:.2g}"
        self._vain_work = report.work if lead(report.bounds, bounds) < _NOTABLE_LEAD else 0.0
        return ""
