"""The 40 features of a node's sub-problem.

Di Liberto, Kadioglu, Leo and Malitsky, "DASH: Dynamic Approach for Switching Heuristics". A
variable is unset while its bounds differ. A model row is active while it has an unset variable and
the bounds alone do not yet satisfy it. Cuts do not count.
"""

import numpy as np

from branchlab_rules.features import moments
from branchlab_rules.features.moments import SUMMARY, add, summarise
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.structs import Callback, Floats, Matrix, Struct

_TYPES = ("continuous", "integer", "binary")
_CONTINUOUS, _INTEGER, _BINARY, _ALL = range(4)
SUBPROBLEM_FEATURES = (
    *(f"unset_{kind}" for kind in _TYPES),
    *(f"unset_{kind}_in_objective" for kind in _TYPES),
    *("active_equalities", "active_inequalities"),
    *(f"{kind}_per_row_{part}" for kind in (*_TYPES, "variables") for part in SUMMARY),
    *(f"rows_per_{kind}_{part}" for kind in (*_TYPES, "variable") for part in SUMMARY),
)
_EQUALITIES, _INEQUALITIES, _STATISTICS = 6, 7, 8
_TYPE, _LOWER, _UPPER, _USES = range(4)  # Columns of the table of LP columns.
_SET = -1.0


class Subproblem(Struct):
    measure: Callback  # Entry point (subproblem, scip) that fills the one row of `values`.
    values: Matrix


def new_subproblem() -> Subproblem:
    return Subproblem(measure=_measure, values=np.zeros((1, len(SUBPROBLEM_FEATURES))))


@compiled
def _read_columns(scip: int, out: Matrix) -> Matrix:
    columns = lp.columns(scip)
    table = np.zeros((len(columns), 4))
    for j in range(len(columns)):
        variable = api.column_variable(columns[j])
        table[j, _LOWER], table[j, _UPPER] = api.column_lower(columns[j]), api.column_upper(columns[j])
        table[j, _TYPE] = _SET
        if table[j, _UPPER] - table[j, _LOWER] >= api.EPSILON:
            kind = (
                _BINARY if api.is_binary(variable) else _INTEGER if api.is_integral(variable) else _CONTINUOUS
            )
            table[j, _TYPE] = kind
            out[0, kind] += 1 / len(columns)
            out[0, 3 + kind] += (api.objective(variable) != 0) / len(columns)
    return table


@compiled
def _count_if_active(row: int, table: Matrix, counts: Floats) -> bool:
    """Count the row's unset variables by type, and the row as a use of each, if it is active."""
    columns, coefficients = lp.row_entries(row)
    least = most = 0.0
    for k in range(len(columns)):
        j = np.uint64(api.column_position(columns[k]))
        at_lower, at_upper = coefficients[k] * table[j, _LOWER], coefficients[k] * table[j, _UPPER]
        least, most = least + min(at_lower, at_upper), most + max(at_lower, at_upper)
    left, right = lp.row_sides(row)
    if least >= left - api.FEASIBILITY_TOLERANCE and most <= right + api.FEASIBILITY_TOLERANCE:
        return False
    counts[_CONTINUOUS] = counts[_INTEGER] = counts[_BINARY] = 0.0
    for column in columns:
        j = np.uint64(api.column_position(column))
        if table[j, _TYPE] != _SET:
            counts[int(table[j, _TYPE])] += 1
            table[j, _USES] += 1
    counts[_ALL] = counts[_CONTINUOUS] + counts[_INTEGER] + counts[_BINARY]
    return counts[_ALL] > 0


@EntryPoint
def _measure(subproblem: Subproblem, scip: int) -> int:
    out = subproblem.values
    for k in range(_STATISTICS):
        out[0, k] = 0.0
    table, stats, counts, model_rows = _read_columns(scip, out), moments.new_moments(8), np.empty(4), 0
    for row in lp.rows(scip):
        if not api.row_is_cut(row):
            model_rows += 1
            if _count_if_active(row, table, counts):
                is_equality = api.row_right(row) - api.row_left(row) < api.EPSILON
                out[0, _EQUALITIES if is_equality else _INEQUALITIES] += 1
                for kind in range(4):
                    add(stats, kind, counts[kind])
    out[0, _EQUALITIES] /= max(model_rows, 1)
    out[0, _INEQUALITIES] /= max(model_rows, 1)
    for j in range(len(table)):
        if table[j, _TYPE] != _SET:
            add(stats, 4 + int(table[j, _TYPE]), table[j, _USES])
            add(stats, 4 + _ALL, table[j, _USES])
    for k in range(8):
        summarise(stats, k, out, 0, _STATISTICS + 4 * k)
    return api.OKAY
