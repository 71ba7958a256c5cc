"""Quick probing: strong branching by a small dual simplex of our own.

SCIP's strong branching spends most of its time on columns and rows that play no part in a child.
Here the node's LP is read once (`snapshot`), cut down to a dense single-precision tableau (`core`),
and every child is solved on that (`simplex`). Its results are estimates. What SCIP is told as
proven has been checked against the whole LP in double precision (`certificate`).
"""
