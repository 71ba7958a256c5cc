"""What the best solution of a finished solve says about later models with the same variables and rows."""

import numpy as np

from branchlab_rules.scip.library import function
from branchlab_rules.scip.names import constraint_name, constraints_of, named_integers, with_unique_names
from branchlab_rules.scip.original import read_original

_LONG_ROW = 10  # Nonzeros. A shorter row costs the LP less than the search for it would.
_MARGIN = 0.05  # Of a row's range, or else of its side: a row that comes this close may bind tomorrow.
_TOLERANCE = 1e-6


def integer_values(scip: int) -> dict[str, int]:
    """By plain name."""
    best, value_of = function("SCIPgetBestSol", "p:p")(scip), function("SCIPgetSolVal", "d:ppp")
    return {name: round(value_of(scip, best, variable)) for name, variable in named_integers(scip).items()}


def slack_rows(scip: int) -> dict[str, float]:
    """The long rows that are far from binding, by plain name, each with its share of the nonzeros."""
    model = read_original(scip)
    if not np.any(model.lengths >= _LONG_ROW):
        return {}
    best, value_of = function("SCIPgetBestSol", "p:p")(scip), function("SCIPgetSolVal", "d:ppp")
    variables, columns = np.unique(model.entry_variables, return_inverse=True)
    point = np.array([value_of(scip, best, variable) for variable in variables.tolist()])
    rows = np.repeat(np.arange(len(model.lengths)), model.lengths)
    activities = np.bincount(rows, model.values * point[columns], minlength=len(model.lengths))
    slacks = np.minimum(activities - model.left, model.right - activities)
    ranges, sides = model.right - model.left, np.minimum(np.abs(model.left), np.abs(model.right))
    scales = np.where(np.isfinite(ranges), ranges, sides)
    is_slack = (model.lengths >= _LONG_ROW) & (slacks > _MARGIN * scales + _TOLERANCE)
    names = list(map(constraint_name, constraints_of(scip)))
    return {
        name: float(model.lengths[row] / len(rows))
        for name, row in with_unique_names(names, range(len(names))).items()
        if is_slack[row]
    }
