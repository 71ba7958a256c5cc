"""A selector that hands the node to one of SCIP's own branching rules."""

import numpy as np

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.node import Node, Selector
from branchlab_rules.scip.plugin import PRIORITY
from branchlab_rules.scip.pointers import out_slots, read_int
from branchlab_rules.scip.structs import Ints

_find_rule = bind("SCIPfindBranchrule", "p:pp")
_priority = bind("SCIPbranchruleGetPriority", "i:p")
_set_priority = bind("SCIPsetBranchrulePriority", "i:ppi")
_branch_on_lp = bind("SCIPbranchLP", "i:pp")


class Delegate(Selector):
    name: Ints  # A C string.


def delegate_to(name: str) -> Delegate:
    text = name.encode()
    return Delegate(select=_select, name=np.frombuffer(text.ljust(len(text) // 8 * 8 + 8, b"\0"), np.int64))


@EntryPoint
def _select(delegate: Delegate, node: Node) -> int:
    # SCIP sorted its rules before it called us, so a raised priority alone would act a node late.
    # A nested round of branching sorts them again.
    rule, result = _find_rule(node.scip, delegate.name.ctypes.data), out_slots()
    usual = _priority(rule)
    api.check(_set_priority(node.scip, rule, PRIORITY + 1))
    node.delegating = True
    api.check(_branch_on_lp(node.scip, result))
    node.delegating = False
    api.check(_set_priority(node.scip, rule, usual))
    return read_int(result)
