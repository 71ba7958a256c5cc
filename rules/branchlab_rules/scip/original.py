"""The model as its author wrote it, before presolving, as arrays."""

import numpy as np

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.library import bind, function, succeed
from branchlab_rules.scip.pointers import SLOT, out_slots, pointers_at, read_int
from branchlab_rules.scip.structs import Floats, Ints, Struct

CONTINUOUS, BINARY, INTEGER = 0, 1, 2
LINEAR, SOS, INDICATOR, NONLINEAR, OTHER = range(5)
_SORTS = dict.fromkeys(("linear", "setppc", "logicor", "knapsack", "varbound"), LINEAR)
_SORTS |= {"SOS1": SOS, "SOS2": SOS, "indicator": INDICATOR, "nonlinear": NONLINEAR}
_NO_PROBLEM_YET = 0  # A stage.

_variables, _constraints = bind("SCIPgetOrigVars", "p:p"), bind("SCIPgetOrigConss", "p:p")
_handler_of = bind("SCIPconsGetHdlr", "p:p")
_count_entries = bind("SCIPgetConsNVars", "i:pppp")
_copy_variables, _copy_values = bind("SCIPgetConsVars", "i:pppip"), bind("SCIPgetConsVals", "i:pppip")
_left, _right = bind("SCIPconsGetLhs", "d:ppp"), bind("SCIPconsGetRhs", "d:ppp")
_lower, _upper = bind("SCIPvarGetLbOriginal", "d:p"), bind("SCIPvarGetUbOriginal", "d:p")
_infinity = bind("SCIPinfinity", "d:p")


class Original(Struct):
    """Only linear constraints have entries, so no constraint handler of the user's is called."""

    handlers: Ints
    handler_sorts: Ints
    # By variable.
    variables: Ints
    costs: Floats
    integer_widths: Floats  # From bound to bound; 0 for a continuous variable.
    # By constraint. A side that is missing is infinite.
    sorts: Ints
    lengths: Ints
    left: Floats
    right: Floats
    # By entry, one constraint after the other.
    entry_variables: Ints
    entry_types: Ints
    values: Floats


def compile_reader() -> list[int]:
    return [_read_outline.address, _read_entries.address]


def read_original(scip: int) -> Original:
    has_problem = function("SCIPgetStage", "i:p")(scip) != _NO_PROBLEM_YET
    columns, rows = (has_problem and function(f"SCIPgetNOrig{n}", "i:p")(scip) for n in ("Vars", "Conss"))
    model = Original(
        handlers=[function("SCIPfindConshdlr", "p:ps")(scip, name.encode()) for name in _SORTS],
        handler_sorts=list(_SORTS.values()),
        **{name: np.zeros(int(columns)) for name in ("variables", "costs", "integer_widths")},
        **{name: np.zeros(int(rows)) for name in ("sorts", "lengths", "left", "right")},
    )
    if has_problem:
        succeed(_read_outline(model, scip))
    entries = model.lengths.sum()
    model.entry_variables, model.entry_types = np.zeros((2, entries), np.int64)
    model.values = np.zeros(entries)
    if entries:
        succeed(_read_entries(model, scip, model.entry_variables.ctypes.data, model.values.ctypes.data))
    return model


@compiled
def _sort_of(model: Original, constraint: int) -> int:
    handler = _handler_of(constraint)
    for k in range(len(model.handlers)):
        if model.handlers[k] == handler:
            return model.handler_sorts[k]
    return OTHER


@EntryPoint
def _read_outline(model: Original, scip: int) -> int:
    variables, out = pointers_at(_variables(scip), len(model.costs)), out_slots()
    for j in range(len(variables)):
        model.variables[j], model.costs[j] = variables[j], api.objective(variables[j])
        if api.is_integral(variables[j]):
            model.integer_widths[j] = _upper(variables[j]) - _lower(variables[j])
    constraints, infinity = pointers_at(_constraints(scip), len(model.sorts)), _infinity(scip)
    for i in range(len(constraints)):
        model.sorts[i] = _sort_of(model, constraints[i])
        if model.sorts[i] == LINEAR:
            api.check(_count_entries(scip, constraints[i], out, out + SLOT))
            model.lengths[i] = read_int(out)
            left, right = _left(scip, constraints[i], out), _right(scip, constraints[i], out)
            model.left[i] = left if left > -infinity else -np.inf
            model.right[i] = right if right < infinity else np.inf
    return api.OKAY


@EntryPoint
def _read_entries(model: Original, scip: int, variables: int, values: int) -> int:
    """`variables` and `values` are the addresses of those arrays."""
    constraints, out = pointers_at(_constraints(scip), len(model.sorts)), out_slots()
    for i in range(len(constraints)):
        length = model.lengths[i]
        if length:
            api.check(_copy_variables(scip, constraints[i], variables, length, out))
            api.check(_copy_values(scip, constraints[i], values, length, out))
            variables += SLOT * length
            values += SLOT * length
    for k in range(len(model.values)):
        if api.is_integral(model.entry_variables[k]):
            model.entry_types[k] = BINARY if api.is_binary(model.entry_variables[k]) else INTEGER
    return api.OKAY
