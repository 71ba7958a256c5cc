"""Turns SCIP's LP and node events into one `Child` report for each child that gets solved."""

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.node import Child, Selector
from branchlab_rules.scip.pointers import SLOT, call, caster, out_slots, read_int, read_pointer
from branchlab_rules.scip.structs import Floats, Struct, per_node

_NODE_INFEASIBLE, _FIRST_LP_SOLVED, _LP_SOLVED = 0x200000, 0x2000000, 0x4000000
EVENTS = _NODE_INFEASIBLE | _FIRST_LP_SOLVED | _LP_SOLVED
_LOWER_BOUND = 0

_handler_data = bind("SCIPeventhdlrGetData", "p:p")
_event_type = bind("SCIPeventGetType", "l:p")
_event_node = bind("SCIPeventGetNode", "p:p")
_parent_branchings = bind("SCIPnodeGetParentBranchings", "v:pppppi")
_domain_changes = bind("SCIPnodeGetNDomchg", "v:pppp")
_cuts_applied = bind("SCIPgetNCutsApplied", "i:p")


class ChildWatcher(Struct):
    observers: list[Selector]
    child: Child
    parent_objectives: Floats = per_node()
    active: bool  # False until the arrays fit the present run.
    last_reported: int
    first_objective: float
    cuts_before: int


_watcher_at = caster(ChildWatcher)


@compiled
def _describe_branching(child: Child, tree_node: int) -> bool:
    out = out_slots()
    _parent_branchings(tree_node, out, out + SLOT, out + 2 * SLOT, out + 3 * SLOT, 1)
    if read_int(out + 3 * SLOT) != 1:
        return False
    child.parent = api.node_number(api.node_parent(tree_node))
    child.variable = api.index(read_pointer(out))
    child.direction = api.UP if read_int(out + 2 * SLOT) == _LOWER_BOUND else api.DOWN
    return True


@compiled
def _was_propagated(tree_node: int) -> bool:
    out = out_slots()
    _domain_changes(tree_node, 0, out, out + SLOT)
    return read_int(out) + read_int(out + SLOT) > 0


@compiled
def _is_final(watcher: ChildWatcher, scip: int, kind: int, tree_node: int) -> bool:
    """Note what this event says of the child; False while cuts may still raise its bound."""
    child = watcher.child
    if kind == _NODE_INFEASIBLE:
        child.infeasible = True
        return True
    status = api.lp_status(scip)
    value = api.lp_objective(scip) if status == api.LP_OPTIMAL else api.cutoff_bound(scip)
    child.infeasible = status == api.LP_INFEASIBLE or value >= api.INFINITY
    child.gain = max(value - watcher.parent_objectives[child.parent], 0.0)
    if kind == _FIRST_LP_SOLVED:
        child.tightened = _was_propagated(tree_node)
        watcher.first_objective, watcher.cuts_before = value, _cuts_applied(scip)
        return status != api.LP_OPTIMAL
    if (
        _cuts_applied(scip) > watcher.cuts_before
        or value > watcher.first_objective + api.FEASIBILITY_TOLERANCE
    ):
        child.tightened = True
    return True


@EntryPoint
def on_event(scip: int, handler: int, event: int, event_data: int) -> int:
    watcher, tree_node = _watcher_at(_handler_data(handler)), _event_node(event)
    if not watcher.active or tree_node != api.focus_node(scip):
        return api.OKAY
    number, child = api.node_number(tree_node), watcher.child
    if number == watcher.last_reported or not _describe_branching(child, tree_node):
        return api.OKAY
    if child.parent < len(watcher.parent_objectives) and _is_final(
        watcher, scip, _event_type(event), tree_node
    ):
        watcher.last_reported = number
        for observer in watcher.observers:
            api.check(call(observer.observe, observer, child))
    return api.OKAY
