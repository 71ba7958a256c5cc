"""The tolerances of both simplexes, each with its reason.

SCIP's own are `api.FEASIBILITY_TOLERANCE` and `api.EPSILON`. Unless a comment says otherwise, a tolerance is
in the units of the scaled LP, whose rows have a largest entry of 1.
"""

import numpy as np

# What is proven. These decide which solutions can be lost; `margins` has the mathematics.

# Of the model's objective value. Even a well-scaled LP's bound falls by a few millionths if the rows may be
# violated, so with less than this a node that ties with the incumbent could not be closed.
TIE = 1e-5
# Of the same value: what rounding leaves between a leaf's bound and the value of its own solution.
OBJECTIVE_ROUNDING = 1e-12
# Of the sizes of its terms: the error of an activity. It allows for some fifty roundings.
ACTIVITY_ROUNDING = 1e-14
# Of the width of an activity's range: the error of products with large bounds ...
RANGE_ROUNDING = 1e-16
# ... and that of the least and the greatest activity, which propagation updates again and again.
RANGE_DRIFT = 1e-11
# A column without a bound needs d_j = 0, which no floating-point duals give. SCIP's LPs allow as much.
UNBOUNDED_REDUCED_COST = 1e-7
# The same for a ray. It is stricter, as no objective keeps that column from going far.
UNBOUNDED_RAY_ENTRY = 1e-11
# A smaller dual counts as 0. It must exceed TINY, or a row would enter the bound but not the reduced costs.
LEAST_DUAL = 1e-12

# What is offered.

# Of the model's objective value: the most that a solution may gain by violating rows. That hides no optimum.
SOLUTION_NOISE = 1e-8
# A search leaves SCIP its bounds only if they exclude the LP's solution, by well over SCIP's tolerance.
CLEAR_EXCLUSION = 1e-5

# How `deep` pivots. A poor value here costs work, never a solution.

PRIMAL = 1e-6  # SCIP's, so that the node's own basis counts as feasible.
DUAL = 1e-8  # Added to each |d_v| in the ratio test, so that a near tie goes to the larger pivot.
PIVOT = 1e-7  # A smaller one would magnify the errors of the factors beyond PRIMAL.
PIVOT_DISAGREEMENT = 1e-5  # Relative, between a pivot in its row and in its column: the factors have decayed.
PERTURBATION = 1e-6  # Of the mean |d_v|: breaks the ties on which a degenerate LP would stall.
LU_THRESHOLD = 0.1  # Of the largest entry of its column: the usual balance of stability and sparsity.
LU_PIVOT = 1e-9  # A basis that has no larger pivot counts as singular.
TINY = 1e-13  # What rounding leaves of a zero. Skipping such entries keeps vectors sparse.

# How `quick` pivots, in single precision, which has seven digits.

SINGLE_NOISE = np.float32(2e-6)  # What rounding leaves of a zero.
SINGLE_PRIMAL = np.float32(2e-5)  # Ten times that, so that no pivot mends mere noise.
SINGLE_PIVOT = np.float32(1e-4)  # A smaller one would have fewer than two good digits.
SINGLE_PERTURBATION = 1e-4  # As PERTURBATION, and large enough to survive the rounding.
