"""The steps of the simplex, checked against the debug solution of `scip.debug`.

Only the bounds of integers change below one of SCIP's nodes. So if that node's LP holds the point, so does
every LP below it whose integers' bounds do.
"""

from branchlab_rules.deep.basis import Simplex
from branchlab_rules.scip import debug
from branchlab_rules.scip.compiler import compiled


@compiled
def _is_outside(simplex: Simplex, j: int, lower: float, upper: float) -> bool:
    value = debug.value_of(simplex.watched, simplex.lp.integers[j]) - simplex.lp.snapshot.values[j]
    return not lower - 0.5 < value < upper + 0.5


@compiled
def _holds_the_point(simplex: Simplex) -> bool:
    for j in range(simplex.lp.columns):
        if simplex.lp.integers[j] and _is_outside(simplex, j, simplex.basis.lower[j], simplex.basis.upper[j]):
            return False
    return True


@compiled
def _check(simplex: Simplex, step: int, cuts_off: int) -> None:
    if not _holds_the_point(simplex):
        return
    if step == debug.PROPAGATION or step == debug.INFEASIBILITY_PROOF:
        debug.check(simplex.watched, simplex.scip, step, cuts_off)
    else:
        debug.check_against_cutoff(simplex.watched, simplex.scip, step, cuts_off)


@compiled
def check_narrowing(simplex: Simplex, step: int, j: int, lower: float, upper: float) -> None:
    """Before integer column j gets these bounds."""
    if simplex.watched:
        _check(simplex, step, _is_outside(simplex, j, lower, upper))


@compiled
def check_closing(simplex: Simplex, step: int) -> None:
    """Before all that lies within the present bounds is given up."""
    if simplex.watched:
        _check(simplex, step, True)
