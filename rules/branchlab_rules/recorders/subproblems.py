"""The features of the sub-problems that a rule meets."""

from typing import Literal

import numpy as np
from pydantic import Field

from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES, Subproblem, new_subproblem
from branchlab_rules.recorders.recorder import Recorder, Recording
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.node import Node, Selector, select
from branchlab_rules.scip.pointers import call

_PLACE = ("run", "node", "parent", "depth")
_FEATURES = len(_PLACE)


class SubproblemRecorder(Recorder):
    kind: Literal["subproblems"] = "subproblems"
    nodes: int = Field(default=200, ge=1, le=100_000)  # The first so many that are branched.

    def columns(self) -> tuple[str, ...]:
        return (*_PLACE, *SUBPROBLEM_FEATURES)

    def wrap(self, inner: Selector) -> Recording:
        rows = np.zeros((self.nodes, len(self.columns())))
        return Surveying(select=_select, inner=inner, rows=rows, subproblem=new_subproblem())


class Surveying(Recording):
    subproblem: Subproblem


@EntryPoint
def _select(state: Surveying, node: Node) -> int:
    rows, at = state.rows, state.filled
    if at < len(rows) and not (at and rows[at - 1, 0] == node.run and rows[at - 1, 1] == node.number):
        api.check(call(state.subproblem.measure, state.subproblem, node.scip))
        parent = api.node_parent(api.focus_node(node.scip))
        rows[at, 0], rows[at, 1], rows[at, 3] = node.run, node.number, node.depth
        rows[at, 2] = api.node_number(parent) if parent else 0
        for k in range(rows.shape[1] - _FEATURES):
            rows[at, _FEATURES + k] = state.subproblem.values[0, k]
        state.filled += 1
    return select(state.inner, node)
