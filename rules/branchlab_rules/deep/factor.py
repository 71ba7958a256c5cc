"""Solving with the basis matrix: B₀ = L U D as it was factorised, and an eta for each pivot since.

    B⁻¹ = (I - η_t e_pᵀ) … (I - η_1 e_pᵀ) D⁻¹U⁻¹L⁻¹,    η = (B⁻¹M_q - e_p) / (B⁻¹M_q)_p

Each eta has the B, p and q of its own pivot. This is the product form of Dantzig and Orchard-Hays, "The
product form for the inverse in the simplex method". A pivot changes nothing that is already there, so
lowering `updates` gives back an earlier basis. The etas are dense, as vector instructions make that cheaper
than an index for each entry.

Invariants: L and U are unit triangular once rows and columns are in the order of their pivots, which is also
the order of the basis. They are stored negated and without their diagonals, by columns and by rows.
"""

from branchlab_rules.deep.sparse import NOT_QUITE_ZERO, Sparse, add, add_lines
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.structs import Floats, Indices
from branchlab_rules.scip.workspace import Workspace, per_cell, per_line
from branchlab_rules.simplex.tolerances import TINY
from branchlab_rules.simplex.vectors import line


class Factor(Workspace):
    size: int
    slacks: int  # They lead the basis, and have no entries in L or U.
    upper_only: int  # The same for the leading positions that have none in L.
    ranks: Indices = per_line()  # By row: its place in the order of the pivots.
    reciprocals: Floats = per_line()  # D⁻¹
    lower_columns: Sparse
    lower_rows: Sparse
    upper_columns: Sparse
    upper_rows: Sparse
    updates: int  # t
    eta_work: int  # Spent on them since the factorisation.
    etas: Floats = per_cell()
    eta_positions: Indices = per_line()
    # Scratch space.
    support: Indices = per_line()
    vector: Floats = per_line()


def new_factor() -> Factor:
    return Factor(lower_columns=Sparse(), lower_rows=Sparse(), upper_columns=Sparse(), upper_rows=Sparse())


@compiled
def ftran(factor: Factor, x: Floats) -> int:
    """x ← B⁻¹x, for an x that is indexed by the ranks of the rows. Returns the work."""
    size, reciprocals = factor.size, factor.reciprocals
    work = add_lines(factor.lower_columns, x, x, factor.upper_only, size, 1)
    work += add_lines(factor.upper_columns, x, x, size - 1, factor.slacks - 1, -1)
    for i in range(size):
        x[i] *= reciprocals[i]
    for t in range(factor.updates):
        if abs(x[factor.eta_positions[t]]) > TINY:
            add(x, size, -x[factor.eta_positions[t]], line(factor.etas, t, size))
            work += size // 6 + 8
            factor.eta_work += size // 6 + 8
    return work + size // 4


@compiled
def _apply_etas_backwards(factor: Factor, count: int) -> int:
    """Each changes only the entry of its own position, so the vector's support stays small."""
    support, x, work = factor.support, factor.vector, 0
    for t in range(factor.updates - 1, -1, -1):
        eta, position, product = line(factor.etas, t, factor.size), factor.eta_positions[t], 0.0
        for k in range(count):
            product += eta[support[k]] * x[support[k]]
        work += count + 4
        if abs(product) > TINY:
            if x[position] == 0:
                support[count] = position
                count += 1
            x[position] = (x[position] - product) or NOT_QUITE_ZERO
    for k in range(count):
        x[support[k]] *= factor.reciprocals[support[k]]
    return work


@compiled
def btran(factor: Factor, count: int, out: Floats) -> int:
    """out ← xᵀB⁻¹, by row, for x = `factor.vector` with `count` entries in `support`. Returns the work."""
    size, x, ranks = factor.size, factor.vector, factor.ranks
    work = _apply_etas_backwards(factor, count)
    factor.eta_work += work
    work += add_lines(factor.upper_rows, x, x, 0, size, 1)
    work += add_lines(factor.lower_rows, x, x, size - 1, factor.upper_only, -1)
    for r in range(size):
        out[r] = x[ranks[r]]
    return work + size // 2


@compiled
def next_eta(factor: Factor) -> Floats:
    return line(factor.etas, factor.updates, factor.size)


@compiled
def update(factor: Factor, p: int) -> None:
    """`next_eta` holds B⁻¹M_q, for the variable that takes position p."""
    eta = next_eta(factor)
    # η = (B⁻¹M_q - e_p) / (B⁻¹M_q)_p
    reciprocal = 1.0 / eta[p]
    eta[p] -= 1.0
    for i in range(len(eta)):
        eta[i] *= reciprocal
    factor.eta_positions[factor.updates] = p
    factor.updates += 1
