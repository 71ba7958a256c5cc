"""What the two dual simplexes, `quick` and `deep`, have in common.

Both read the node's LP as a `snapshot`, take their `tolerances` from one place, and weaken the bounds that
they prove by the same `margins`. Both loop over `vectors`.

Notation. The LP is  min cᵀx  subject to  Ax = s,  l ≤ z ≤ u,  where z = (x, s) joins the columns and the row
activities. It is shifted so that z = 0 at the node's optimum; a child's objective is therefore its gain.

    j, r, v     a column of A, a row of A, a variable of z
    y, d        duals and reduced costs: d_j = c_j - yᵀA_j for a column, and y_r for an activity
    δ           +1 for a nonbasic variable at its lower bound, -1 at its upper, 0 if it is fixed or basic
    σ           +1 if the variable that leaves the basis goes to its lower bound, -1 to its upper
    gap         the cutoff less the node's objective: a gain of so much closes a child
"""
