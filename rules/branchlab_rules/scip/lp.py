"""The node's LP as arrays."""

import numpy as np

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.pointers import pointers_at, read_int, reals_at
from branchlab_rules.scip.structs import Floats, Ints

_INT_BYTES = 4

_rows = bind("SCIPgetLPRows", "p:p")
_columns = bind("SCIPgetLPCols", "p:p")
_column_rows = bind("SCIPcolGetRows", "p:p")
_column_values = bind("SCIPcolGetVals", "p:p")
_row_columns = bind("SCIProwGetCols", "p:p")
_row_values = bind("SCIProwGetVals", "p:p")
_basis_indices = bind("SCIPgetLPBasisInd", "i:pp")
_basis_inverse_row = bind("SCIPgetLPBInvRow", "i:pippp")


@compiled
def rows(scip: int) -> Ints:
    return pointers_at(_rows(scip), int(api.lp_row_count(scip)))


@compiled
def columns(scip: int) -> Ints:
    return pointers_at(_columns(scip), int(api.lp_column_count(scip)))


@compiled
def column_entries(column: int) -> tuple[Ints, Floats]:
    """The LP rows that hold `column`, and its coefficients. SCIP keeps rows of the LP first."""
    length = int(api.column_length(column))
    return pointers_at(_column_rows(column), length), reals_at(_column_values(column), length)


@compiled
def row_entries(row: int) -> tuple[Ints, Floats]:
    length = int(api.row_length(row))
    return pointers_at(_row_columns(row), length), reals_at(_row_values(row), length)


@compiled
def row_sides(row: int) -> tuple[float, float]:
    """Left and right side without the row's constant; an absent side is infinite."""
    left, right, constant = api.row_left(row), api.row_right(row), api.row_constant(row)
    return (
        left - constant if left > -api.INFINITY else -np.inf,
        right - constant if right < api.INFINITY else np.inf,
    )


@compiled
def is_fixed(column: int) -> bool:
    return api.column_upper(column) - api.column_lower(column) < api.EPSILON


@compiled
def tableau_rows_of_columns(scip: int) -> Ints:
    """For each LP column, the tableau row in which it is basic, or -1."""
    positions = np.empty(api.lp_column_count(scip), np.int64)
    read_tableau_rows(scip, np.empty(api.lp_row_count(scip), np.int64), positions)
    return positions


@compiled
def read_tableau_rows(scip: int, scratch: Ints, out: Ints) -> None:
    """The same without allocating; `scratch` has an entry for each row."""
    basis = scratch.ctypes.data
    api.check(_basis_indices(scip, basis))
    for column in range(api.lp_column_count(scip)):
        out[column] = -1
    for row in range(api.lp_row_count(scip)):
        column = read_int(basis + _INT_BYTES * row)
        if column >= 0:
            out[column] = row


@compiled
def read_basis_inverse_row(scip: int, tableau_row: int, out: Floats) -> None:
    api.check(_basis_inverse_row(scip, tableau_row, out.ctypes.data, 0, 0))
