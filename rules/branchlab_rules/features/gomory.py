"""The efficacy of a candidate's Gomory mixed-integer cut.

Turner, Berthold, Besançon and Koch, "Branching via Cutting Plane Selection: Improving Hybrid
Branching", inequalities 5 and 11 and equation 12.
"""

import numpy as np

from branchlab_rules.features.group import Block, Group
from branchlab_rules.features.tableau import Tableau, add_row, load_tableau, read_row
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats


@compiled
def integer_steps(tableau: Tableau, scip: int) -> Floats:
    """1 for the steps that are whole numbers in every solution."""
    columns, whole = lp.columns(scip), np.zeros(len(tableau.signs))
    for j in range(len(columns)):
        whole[j] = api.column_is_integral(columns[j]) != 0
    for r in range(len(tableau.rows)):
        row = tableau.rows[r]
        left, right = lp.row_sides(row)
        side = left if tableau.signs[len(columns) + r] > 0 else right
        if api.row_is_integral(row) and not api.row_is_modifiable(row):
            whole[len(columns) + r] = abs(side - np.rint(side)) < api.EPSILON
    return whole


@compiled
def write_cut(tableau: Tableau, f0: float, whole: Floats, cut: Floats) -> None:
    """The α of the cut α·(x - x̄) ≥ 1 in the original variables; no `whole` step gives the weak cut."""
    for j in range(len(cut)):
        cut[j] = 0.0
    for k in range(len(tableau.entries)):
        entry = tableau.entries[k]
        if abs(entry) <= api.EPSILON:
            continue
        if whole[k]:
            # f/f0 if f ≤ f0, else (1 - f)/(1 - f0)
            f = entry - np.floor(entry)
            coefficient = min(f / f0, (1 - f) / (1 - f0))
        else:
            # ā/f0 if ā ≥ 0, else -ā/(1 - f0)
            coefficient = max(entry / f0, -entry / (1 - f0))
        if k < tableau.columns:
            cut[k] += coefficient * tableau.signs[k]
        else:
            add_row(tableau, k - tableau.columns, coefficient * tableau.signs[k], cut)


@compiled
def _efficacy(cut: Floats) -> float:
    squares = 0.0
    for coefficient in cut:
        squares += coefficient * coefficient
    return 1.0 / max(np.sqrt(squares), api.EPSILON)


@EntryPoint
def _efficacies(block: Block, node: Node, first: int, stop: int) -> int:
    for i in range(first, stop):
        block.values[i, 0] = block.values[i, 1] = 0.0
    if not api.lp_is_basic(node.scip):
        return api.OKAY
    tableau = load_tableau(node.scip, False)
    cut, none = np.empty(tableau.columns), np.zeros(len(tableau.signs))
    whole = integer_steps(tableau, node.scip) if block.wanted[0] else none
    for i in range(first, stop):
        if read_row(tableau, node, i):
            for weak in range(2):
                if block.wanted[weak]:
                    write_cut(tableau, node.distances[i, api.DOWN], none if weak else whole, cut)
                    block.values[i, weak] = _efficacy(cut)
    return api.OKAY


GOMORY = Group(("gmi_efficacy", "weak_gmi_efficacy"), _efficacies)
