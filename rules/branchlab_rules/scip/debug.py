"""A debug solution: a known point, against which every reduction of ours is checked.

The idea is that of SCIP's and HiGHS's debug solutions. Presolving, dual reductions and symmetry handling may
rightly remove the point, so a check applies only at a node whose LP *holds* it: carried over to the presolved
variables, it is whole where it has to be, lies within the node's bounds, and meets every row of the LP within
SCIP's tolerance. Our reductions rest on nothing but that LP, integrality and the cutoff. So at such a node

    a claim of infeasibility     may never cover the point,
    a bound on the objective     may not exceed the point's value,
    a claim against the cutoff   may cover the point only if that is no better than the cutoff.

A point that uses the share θ of some row's tolerance counts as worse by θ times `tie_tolerance`, relative to
the objective, which is what `simplex.margins` promises.
"""

import numpy as np

from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.pointers import (
    SLOT,
    caster,
    out_slots,
    pointers_at,
    read_pointer,
    read_real,
    reals_at,
)
from branchlab_rules.scip.structs import Floats, Ints, Struct, per_variable

STEPS = (
    "propagation",
    "reduced-cost fixing",
    "infeasibility proof",
    "closing by bound",
    "bound of a deep probe",
    "bound of a quick probe",
    "closing of a subtree",
    "bound left by a search",
    "fixing by a probe",
    "bound of a node",
    "bound of a child",
)
(
    PROPAGATION,
    REDUCED_COST_FIXING,
    INFEASIBILITY_PROOF,
    CLOSING_BY_BOUND,
    DEEP_PROBE,
    QUICK_PROBE,
    SUBTREE_CLOSING,
    SEARCH_BOUND,
    PROBE_FIXING,
    NODE_BOUND,
    CHILD_BOUND,
) = range(len(STEPS))

_SUM_ROUNDING = 4e-15  # Of the sizes of the objective's terms.

_variables, _unique_index = bind("SCIPgetVars", "p:p"), bind("SCIPvarGetIndex", "i:p")
_to_original = bind("SCIPvarGetOrigvarSum", "i:ppp")


class DebugSolution(Struct):
    original: Floats  # By SCIP's unique index of an original variable.
    # As shares of the model's objective value.
    tie_tolerance: float
    rounding: float
    # At the present node.
    point: Floats = per_variable()
    value: float  # Its objective, raised by what rounding and tolerances leave in doubt.
    # Over the solve.
    nodes: int  # Calls of the rule at which the LP held the point.
    checks: Ints  # By step.
    is_cut: bool
    first_step: int
    first_node: int


debug_at = caster(DebugSolution)


@compiled
def _carried_over(debug: DebugSolution, variable: int) -> float:
    """NaN for a variable that SCIP has added, and that stands for none of the model's."""
    out = out_slots()
    origin, factor, constant = out, out + SLOT, out + 2 * SLOT
    pointers_at(origin, 1)[0], reals_at(factor, 1)[0] = variable, 1.0
    if _to_original(origin, factor, constant) != api.OKAY or not read_pointer(origin):
        return np.nan
    index = _unique_index(read_pointer(origin))
    value = debug.original[index] if index < len(debug.original) else np.nan
    return float(read_real(factor) * value + read_real(constant))


@compiled
def _load_point(debug: DebugSolution, scip: int) -> bool:
    """Rounded, and moved into the node's bounds. False if that takes more than SCIP's tolerance."""
    debug.value = 0.0
    for variable in pointers_at(_variables(scip), int(api.variable_count(scip))):
        given = _carried_over(debug, variable)
        value = given if api.variable_type(variable) == api.CONTINUOUS else np.floor(given + 0.5)
        value = min(max(value, api.lower_bound(variable)), api.upper_bound(variable))
        if not abs(value - given) <= api.FEASIBILITY_TOLERANCE:
            return False
        debug.point[api.index(variable)], term = value, api.objective(variable) * value
        debug.value += term + _SUM_ROUNDING * abs(term)
    return True


@compiled
def _tolerance_used(debug: DebugSolution, row: int) -> float:
    """The point's violation of the row, as a share of what SCIP allows."""
    (columns, entries), activity = lp.row_entries(row), api.row_constant(row)
    for k in range(len(columns)):
        activity += entries[k] * debug.point[api.index(api.column_variable(columns[k]))]
    side = min(max(activity, api.row_left(row)), api.row_right(row))
    return float(abs(activity - side) / (api.FEASIBILITY_TOLERANCE * max(abs(side), 1.0)))


@compiled
def is_held(address: int, scip: int) -> bool:
    """Whether the node's LP holds the point. Only then may the checks below be called."""
    debug, used = debug_at(address), 0.0
    if not api.all_columns_in_lp(scip) or not _load_point(debug, scip):
        return False
    for row in lp.rows(scip):
        used = max(used, _tolerance_used(debug, row))
    zero = api.transformed_objective(scip, 0.0)
    size = max(abs(debug.value - zero), abs(api.lp_objective(scip) - zero), 1.0)
    debug.value += (used * debug.tie_tolerance + 2 * debug.rounding) * size + 2 * api.EPSILON
    debug.nodes += used <= 1
    return used <= 1


@compiled
def value_of(address: int, variable: int) -> float:
    return float(debug_at(address).point[api.index(variable)])


@compiled
def check(address: int, scip: int, step: int, cuts_off: int) -> None:
    """For a step that owes nothing to the cutoff."""
    debug = debug_at(address)
    debug.checks[step] += 1
    if cuts_off and not debug.is_cut:
        debug.is_cut, debug.first_step, debug.first_node = True, step, api.node_number(api.focus_node(scip))


@compiled
def check_against_cutoff(address: int, scip: int, step: int, cuts_off: int) -> None:
    """For a step that keeps only what is better than the cutoff."""
    if debug_at(address).value < api.cutoff_bound(scip):
        check(address, scip, step, cuts_off)


@compiled
def check_bound(address: int, scip: int, step: int, bound: float) -> None:
    """For a bound on the objective of a part that holds the point."""
    check_against_cutoff(address, scip, step, bound > debug_at(address).value)
