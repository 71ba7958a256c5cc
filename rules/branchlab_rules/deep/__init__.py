"""Deep probing: strong branching that goes on below the children, to close small subtrees.

One of SCIP's nodes costs many times what its simplex iterations need. So the node's LP is copied
(`relaxation`) into a sparse `dual_simplex` of our own, with `propagation`. That solves the candidates'
children (`probing`) and searches depth first below them (`subtree`). A `ledger` decides how much of either a
node gets.

The simplex is not trusted. It only suggests duals, from which `proofs` derives afresh every bound that SCIP
is told. So to check that no solution is lost, read `simplex.margins`, `proofs`, `propagation` and `subtree`.
`checks` holds them to a known solution, and `standalone` runs the simplex on any LP.

Notation, besides that of `simplex`. The rows are written  Mz = 0  with  M = [-A, I],  so that  d = c + Mᵀy.

    B, i        the basic columns of M, and a position among them
    p, q        the position that leaves in a pivot, and the variable that enters
    work        a count of operations, weighted to take one or two nanoseconds each
"""
