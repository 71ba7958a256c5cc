"""Quick probing: strong branching by a small dual simplex of our own.

SCIP's strong branching spends most of its time on columns and rows that play no part in a child.
Here the node's LP is read once (`snapshot`), restricted (`selection`) to a dense single-precision
`tableau`, and every child is solved on that (`dual_simplex`). Its results are estimates. What SCIP is
told as proven has been checked against the whole LP in double precision (`lagrangian_bound`).

Notation. The LP is  min cᵀx  subject to  Ax - s = 0,  l ≤ z ≤ u,  where z = (x, s) joins the columns
and the row activities. It is shifted so that z = 0 at the node's optimum; a child's objective is
therefore its gain.

    j, r, v     a column of A, a row of A, a variable of z
    B, N        the basic and the nonbasic part of [A, -I]
    tight row   one whose activity is nonbasic; the others are slack
    y, d        duals and reduced costs: d_j = c_j - yᵀA_j for a column, and y_r for an activity
    T = -B⁻¹N   the tableau: z_B = T z_N, with rows T_i· and columns T_·k
    i, k        a position in the basis, and one among the nonbasic variables
    p, q        the positions that leave and enter in a pivot
    δ_k         +1 for a nonbasic variable at its lower bound, -1 at its upper, 0 if it is fixed
    σ           +1 if the leaving variable goes to its lower bound, -1 to its upper
"""
