"""A linear program in rational arithmetic: the two-phase simplex method on a sparse tableau.

It minimises c x subject to A x = b and x >= 0. Bland's rule keeps it from cycling (Chvátal, "Linear
Programming", chapters 3 and 8). It is meant for a few dozen rows.
"""

from collections import Counter
from fractions import Fraction

Row = dict[int, Fraction]  # The nonzeros by column, and under SIDE the right-hand side.
SIDE = -1


def minimise(costs: Row, equations: list[Row]) -> Row | None:
    """The nonzeros of an optimal x, or None if there is no feasible one."""
    rows = [_scaled(row, Fraction(-1 if row.get(SIDE, 0) < 0 else 1)) for row in equations]
    basis: list[int | None] = [None] * len(rows)  # None is the row's artificial variable.
    reduced_costs = _scaled(costs, Fraction(1))
    infeasibility: Row = {}
    occurrences = Counter(column for row in rows for column in row)
    for position, row in enumerate(rows):
        if slacks := [j for j, value in row.items() if j != SIDE and occurrences[j] == 1 and value > 0]:
            _pivot([reduced_costs], row, slacks[-1])
            basis[position] = slacks[-1]
        else:
            _subtract(infeasibility, Fraction(1), row)
    _descend(rows, basis, infeasibility, reduced_costs)
    if SIDE in infeasibility:
        return None
    for leaving, row in enumerate(rows):
        if basis[leaving] is None and row:  # An artificial variable at zero must not rise again.
            _pivot([*rows, reduced_costs], row, entering := min(row))
            basis[leaving] = entering
    _descend(rows, basis, reduced_costs)
    return {
        column: row[SIDE]
        for column, row in zip(basis, rows, strict=True)
        if column is not None and SIDE in row
    }


def _descend(rows: list[Row], basis: list[int | None], objective: Row, *carried: Row) -> None:
    while improving := [column for column, cost in objective.items() if column != SIDE and cost < 0]:
        entering = min(improving)
        ratios = [
            (row.get(SIDE, 0) / row[entering], -1 if basic is None else basic, position)
            for position, (row, basic) in enumerate(zip(rows, basis, strict=True))
            if row.get(entering, 0) > 0
        ]
        if not ratios:
            raise ValueError("the linear program is unbounded")
        *_, leaving = min(ratios)
        _pivot([*rows, objective, *carried], rows[leaving], entering)
        basis[leaving] = entering


def _pivot(tableau: list[Row], pivot_row: Row, entering: int) -> None:
    pivot_row.update(_scaled(pivot_row, 1 / pivot_row[entering]))
    for row in tableau:
        if row is not pivot_row and entering in row:
            _subtract(row, row[entering], pivot_row)


def _scaled(row: Row, factor: Fraction) -> Row:
    return {column: factor * value for column, value in row.items() if value}


def _subtract(row: Row, factor: Fraction, other: Row) -> None:
    for column, value in other.items():
        if difference := row.get(column, 0) - factor * value:
            row[column] = difference
        else:
            del row[column]
