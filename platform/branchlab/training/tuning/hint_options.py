"""The moves that use what the search has learned about a recurring model. `memory.py` holds that."""

from collections.abc import Iterator
from dataclasses import replace

from branchlab.training.tuning.configuration import Configuration, Option
from branchlab.training.tuning.memory import LAZY_ROWS, SOLUTIONS, Memory
from branchlab.training.tuning.setting_options import emphasis, saving
from branchlab.training.tuning.time_split import CUTS, PRESOLVING, TimeSplit

_LEAST_LIKENESS = 0.5  # Unrelated solutions of one formulation have less in common.
_LEAST_LAZY_SHARE = 0.2  # Of the nonzeros.
_SAVED_BY_A_START = 0.4  # Of the time until the best solution, if past solutions are just like it.
_SAVED_BY_LAZY_ROWS = 0.5  # Of their share of the nonzeros, after presolving.
_RISK = 0.1
# SCIP finds violated rows as it finds cuts, so it must look at every node, and in every round.
_FINDING_ROWS = {"constraints/linear/sepafreq": 1, "constraints/linear/maxrounds": -1}


def hint_options(incumbent: Configuration, split: TimeSplit, memory: Memory) -> Iterator[Option]:
    if memory.likeness >= _LEAST_LIKENESS:
        share = _SAVED_BY_A_START * memory.likeness**2 * split.before_best
        yield replace(saving(SOLUTIONS, "start from past solutions", share, _RISK, {}), hint=SOLUTIONS)
    if memory.lazy_share >= _LEAST_LAZY_SHARE:
        yield from _lazy_row_options(
            incumbent, _SAVED_BY_LAZY_ROWS * memory.lazy_share * (1 - split.share(PRESOLVING))
        )


def _lazy_row_options(incumbent: Configuration, share: float) -> Iterator[Option]:
    """They share the knob of the cuts, as a limit on cut rounds would also keep the violated rows out."""
    words = "rows that never bound only when violated"
    yield replace(saving(CUTS, words, share, _RISK, _FINDING_ROWS), hint=LAZY_ROWS)
    if incumbent.option(CUTS):
        alone = emphasis("Separating", "OFF") | _FINDING_ROWS
        yield replace(saving(CUTS, f"{words}, and no cuts", share, _RISK, alone, cuts=1.0), hint=LAZY_ROWS)
