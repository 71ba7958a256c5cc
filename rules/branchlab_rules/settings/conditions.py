"""What must hold of a model for a setting to be safe on it. `table.toml` says which setting needs what."""

from collections.abc import Callable

import numpy as np

from branchlab_rules.scip.original import read_original
from branchlab_rules.scip.starts import is_partial_start_waiting

# An integer may be off by SCIP's tolerance of 1e-6. In a row whose coefficients are R apart, that moves
# another variable by R × 1e-6, which stays under a hundredth of a unit up to this ratio.
MODERATE_RATIO = 1e4
NO_PARTIAL_START = "no partial start waiting"


def has_moderate_numbers(scip: int) -> bool:
    """No linear row is a big-M row, or mixes scales."""
    model = read_original(scip)
    sizes, lengths = np.abs(model.values), model.lengths[model.lengths > 0]
    if not len(sizes):
        return True
    starts = lengths.cumsum() - lengths
    smallest = np.minimum.reduceat(np.where(sizes > 0, sizes, np.inf), starts)
    return bool(np.all(np.maximum.reduceat(sizes, starts) <= MODERATE_RATIO * smallest))


CONDITIONS: dict[str, Callable[[int], bool]] = {
    "moderate numbers": has_moderate_numbers,
    NO_PARTIAL_START: lambda scip: not is_partial_start_waiting(scip),
}
