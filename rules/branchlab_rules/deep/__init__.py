"""Deep probing: strong branching that goes on below the children, to close small subtrees.

One of SCIP's nodes costs many times what its simplex iterations need. So the node's LP is copied
(`relaxation`) into a sparse `dual_simplex` of our own, with `propagation`. That solves the candidates'
children (`probing`) and searches depth first below them (`subtree`). A `ledger` decides how much of either a
node gets. The simplex only suggests duals, from which `proofs` derives afresh every bound that SCIP is told.

Notation, as in `quick`. The LP is  min cᵀz  subject to  Mz = 0,  l ≤ z ≤ u,  where M = [-A, I], and z joins
the columns and the row activities. It is shifted so that z = 0 at the node's optimum.

    j, r, v     a column of A, a row of A, a variable of z
    B, i        the basic columns of M, and a position among them
    y, d        duals, and reduced costs d = c + Mᵀy; those of the activities are y itself
    p, q        the position that leaves in a pivot, and the variable that enters
    δ_v         +1 for a nonbasic variable at its lower bound, -1 at its upper, 0 if it is fixed or basic
    σ           +1 if the leaving variable goes to its lower bound, -1 to its upper
    gap         the cutoff less the node's objective: a gain of so much closes a child
    work        a count of operations, weighted to take one or two nanoseconds each
"""
