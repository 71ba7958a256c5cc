"""What tells one formulation from another, whatever a model's size, names, order and scaling.

Most features are the share of the nonzeros that lie in rows of one class. In a given formulation each sort
of variable is in a fixed number of rows of each class, so these shares hardly change with the size.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from branchlab_rules.scip import original
from branchlab_rules.scip.original import BINARY, CONTINUOUS, Original, read_original

# In the order of `_classes`, where a row belongs to the first that fits.
ROW_CLASSES = {
    "conflict": "conflicts of two binaries",
    "implication": "implications between two binaries",
    "variable_bound": "variable bounds",
    "partitioning": "partitioning rows",
    "packing": "packing rows",
    "covering": "covering rows",
    "knapsack": "knapsack rows",
    "binary_equation": "other equations in binaries",
    "logical": "logical rows",
    "binary": "other inequalities in binaries",
    "integer_equation": "equations in integers",
    "integer_knapsack": "knapsack rows in integers",
    "integer": "other inequalities in integers",
    "flow": "flow balances",
    "continuous_equation": "other equations in continuous variables",
    "continuous": "inequalities in continuous variables",
    "mixed_equation": "mixed equations",
    "capacity": "rows that one integer switches",
    "mixed": "other mixed inequalities",
}
# Each is 1 if the model has any.
TRAITS = {
    "sos": "special ordered sets",
    "indicator": "indicator constraints",
    "nonlinear": "nonlinear constraints",
    "other": "constraints of other types",
}
STRUCTURE_FEATURES = ROW_CLASSES | TRAITS
_SORTS = {
    "sos": original.SOS,
    "indicator": original.INDICATOR,
    "nonlinear": original.NONLINEAR,
    "other": original.OTHER,
}
_NOTABLE_SHARE = 0.05

Features = Mapping[str, float]  # Those that are left out are 0.


@dataclass(frozen=True)
class Structure:
    features: Features
    nonzeros: int


def structure_of(scip: int) -> Structure:
    model = read_original(scip)
    # A row of one variable is a bound, and a range counts as the two rows that some formats make of it.
    sides = np.isfinite(model.left).astype(int) + (np.isfinite(model.right) & (model.left != model.right))
    weights = np.where((model.lengths > 1) & ~_is_objective(model), model.lengths * sides, 0)
    nonzeros, classes = int(weights.sum()), _classes(model)
    counts = np.bincount(classes.ravel(), np.tile(weights / 2, 2), len(ROW_CLASSES))
    features = dict(zip(ROW_CLASSES, counts / max(nonzeros, 1), strict=True))
    features |= {name: sort in model.sorts for name, sort in _SORTS.items()}
    return Structure({name: float(value) for name, value in features.items() if value}, nonzeros)


def distance(these: Features, those: Features) -> float:
    """Hellinger's: 1 without a class in common. A new class counts for more than a shift between old ones."""
    gaps = (math.sqrt(these.get(name, 0.0)) - math.sqrt(those.get(name, 0.0)) for name in STRUCTURE_FEATURES)
    return math.hypot(*gaps) / math.sqrt(2)


def describe(features: Features) -> str:
    shares = sorted((name for name in ROW_CLASSES if name in features), key=lambda name: -features[name])
    words = [f"{features[n]:.0%} {ROW_CLASSES[n]}" for n in shares if features[n] >= _NOTABLE_SHARE]
    return ", ".join(words + [TRAITS[name] for name in TRAITS if features.get(name, 0) > 0.5]) or "no rows"


def _is_objective(model: Original) -> NDArray[np.bool_]:
    """By row: whether it only defines the one variable that has a cost. Pyomo states objectives so."""
    (priced,), rows = np.nonzero(model.costs), np.zeros(len(model.lengths), bool)
    if len(priced) == 1:
        (entries,) = np.nonzero(model.entry_variables == model.variables[priced[0]])
        if len(entries) == 1 and model.entry_types[entries[0]] == CONTINUOUS:
            rows[np.searchsorted(model.lengths.cumsum(), entries[0], side="right")] = True
    return rows


def _classes(model: Original) -> NDArray[np.intp]:
    """For both sides of each row; they differ only for a range."""
    length, has_entries = model.lengths, model.lengths > 0
    starts = (length.cumsum() - length)[has_entries]

    def by_row(reduction: np.ufunc, entries: NDArray) -> NDArray[np.float64]:
        reduced = np.zeros(len(length))
        reduced[has_entries] = reduction.reduceat(entries, starts, dtype=float)
        return reduced

    sizes, positives = np.abs(model.values), by_row(np.add, model.values > 0)
    integers = by_row(np.add, model.entry_types != CONTINUOUS)
    binary, pair = by_row(np.add, model.entry_types == BINARY) == length, length == 2
    unit = by_row(np.minimum, sizes) >= (1 - 1e-9) * by_row(np.maximum, sizes)
    one_sign, equation = (positives == 0) | (positives == length), model.left == model.right
    # Whether the side limits the variables from above, for a row of one sign.
    upward = np.array([np.isfinite(model.right), ~np.isfinite(model.left)]) == (positives > 0)
    fits = [
        pair & binary & one_sign & ~equation,
        pair & binary & ~equation,
        pair & ~equation,
        binary & unit & one_sign & equation,
        binary & unit & one_sign & upward,
        binary & unit & one_sign,
        binary & one_sign & upward & ~equation,
        binary & equation,
        binary & unit,
        binary,
        (integers == length) & equation,
        (integers == length) & one_sign & upward,
        integers == length,
        (integers == 0) & equation & ~one_sign,
        (integers == 0) & equation,
        integers == 0,
        equation,
        integers == 1,
    ]
    return np.select(fits, range(len(fits)), len(fits))
