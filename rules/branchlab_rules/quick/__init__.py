"""Quick probing: strong branching by a small dual simplex of our own.

SCIP's strong branching spends most of its time on columns and rows that play no part in a child.
Here the node's LP is read once (`simplex.snapshot`), restricted (`selection`) to a dense single-precision
`tableau`, and every child is solved on that (`dual_simplex`). Its results are estimates. What SCIP is
told as proven has been checked against the whole LP in double precision (`lagrangian_bound`).

Notation, besides that of `simplex`:

    B, N        the basic and the nonbasic part of [A, -I]
    tight row   one whose activity is nonbasic; the others are slack
    T = -B⁻¹N   the tableau: z_B = T z_N, with rows T_i· and columns T_·k
    i, k        a position in the basis, and one among the nonbasic variables
    p, q        the positions that leave and enter in a pivot
"""
