"""How far a proof is weakened, so that it also covers the points that SCIP accepts within its tolerance.

SCIP accepts a row that misses its side b_r by  t_r = feastol × max(|b_r|, 1).  Duals y that prove a bound L
for the points that meet every row exactly prove only

    R = L - Σ_r |y_r| t_r

for those that SCIP accepts. Mostly R is close to L. It is far below where the duals are large: beside a
penalty, or where an LP is infeasible only by the rounding of its coefficients. The bound that we use is

    min(L, R + TIE × the size of the model's objective at R).

So it never exceeds the value of an exactly feasible point, and exceeds that of an accepted point by at most
the share TIE. This holds for points that are whole where they have to be and lie within their columns'
bounds. SCIP's own branching does not keep the others either.

Deriving a safe bound from inexact duals follows Neumaier and Shcherbina, "Safe bounds in linear and
mixed-integer linear programming". We allow for rounding by margins, where they direct it.
"""

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.simplex.snapshot import Snapshot
from branchlab_rules.simplex.tolerances import TIE


@compiled
def side_tolerance(snapshot: Snapshot, r: int, bound: float) -> float:
    """t_r, scaled, for the side that is this bound of the row's activity."""
    return float(api.FEASIBILITY_TOLERANCE * max(abs(snapshot.activities[r] + bound), snapshot.row_scales[r]))


@compiled
def objective_size(snapshot: Snapshot, gain: float) -> float:
    """As the model's author sees it. Presolving can move a huge constant out of SCIP's objective."""
    return max(abs(snapshot.model_objective + gain), 1.0)


@compiled
def safe_gain(snapshot: Snapshot, exact: float, margin: float) -> float:
    """The bound above, over SCIP's value of the node, for L = `exact` and R = L - `margin`."""
    forgiven = TIE * objective_size(snapshot, exact - margin)
    return exact - max(margin - forgiven, 0.0) + snapshot.objective_error if exact > -api.INFINITY else exact
