"""The SCIP branching rule that runs a compiled selector."""

import ctypes
from collections.abc import Callable

from branchlab_rules.scip import api, children
from branchlab_rules.scip.children import ChildWatcher
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import bind, function
from branchlab_rules.scip.node import (
    BRANCHED,
    CHOSEN,
    DECLINED,
    REDUCED,
    Child,
    Node,
    Selector,
    load_candidates,
    new_node,
)
from branchlab_rules.scip.pointers import SLOT, call, caster, out_slots, read_pointer, write_int
from branchlab_rules.scip.structs import Callback, Struct
from branchlab_rules.scip.workspace import Workspace

NAME = "branchlab"
PRIORITY = 1_000_000
_FIRST_NODE_CAPACITY = 1024

_rule_data = bind("SCIPbranchruleGetData", "p:p")
_branch_variable = bind("SCIPbranchVar", "i:ppppp")
_raise_node_bound = bind("SCIPupdateNodeLowerbound", "i:ppd")
_is_exact = bind("SCIPisExact", "i:p")


class _State(Struct):
    node: Node
    selector: Selector
    watcher: ChildWatcher
    make_room: Callback
    variable_capacity: int  # Zero at the start of a run.
    node_capacity: int


_state_at = caster(_State)


@compiled
def _branch(node: Node) -> int:
    scip, i = node.scip, node.choice
    variable, out = node.variables[i], out_slots()
    if not api.lower_bound(variable) < node.values[i] < api.upper_bound(variable):
        return REDUCED  # Conflict analysis during strong branching has already cut this value off.
    api.check(_branch_variable(scip, variable, out, 0, out + SLOT))
    if node.probed[i]:
        for side in range(2):
            child = read_pointer(out + side * SLOT)
            if child and node.child_bounds[i, side] > node.objective:
                api.check(_raise_node_bound(scip, child, node.child_bounds[i, side]))
    return BRANCHED


@EntryPoint
def _execute(scip: int, rule: int, allow_constraints: int, result: int) -> int:
    state = _state_at(_rule_data(rule))
    node = state.node
    write_int(result, DECLINED)
    if node.delegating or api.lp_status(scip) != api.LP_OPTIMAL or _is_exact(scip):
        return api.OKAY
    node.number = api.node_number(api.focus_node(scip))
    too_small = api.variable_count(scip) > state.variable_capacity or node.number >= state.node_capacity
    if too_small and not call(state.make_room):
        return 0
    load_candidates(node)
    if node.count:
        state.watcher.parent_objectives[node.number] = node.objective
        outcome = call(state.selector.select, state.selector, node)
        if outcome == 0:
            return 0
        write_int(result, _branch(node) if outcome == CHOSEN else outcome)
    return api.OKAY


def _succeed(return_code: int) -> None:
    if return_code != api.OKAY:
        raise RuntimeError(f"SCIP refused the branchlab plugin with return code {return_code}")


class Plugin:
    """Lives as long as its model. Python runs once a solve, once a run, and when the tree doubles."""

    def __init__(self, scip: int, build: Callable[[], Selector]) -> None:
        self._scip = scip
        self._handler = ctypes.c_int64()
        self._state = _State(watcher=ChildWatcher(child=Child()), make_room=Hook(self._make_room))
        self._hooks = {
            "Init": Hook(self._start_solve, 2),
            "Initsol": Hook(self._start_run, 2),
            "Exit": Hook(self._end_solve, 2),
        }
        self.use(build)
        rule = ctypes.c_int64()
        include = function("SCIPincludeBranchruleBasic", "i:ppssiidp")
        name, state = NAME.encode(), self._state.address
        _succeed(include(scip, ctypes.addressof(rule), name, b"compiled rule", PRIORITY, -1, 1.0, state))
        addresses = {"ExecLp": _execute.address} | {
            event: hook.address for event, hook in self._hooks.items()
        }
        for event, address in addresses.items():
            _succeed(function(f"SCIPsetBranchrule{event}", "i:ppp")(scip, rule.value, address))

    @property
    def selector(self) -> Selector:
        return self._state.selector

    @property
    def node(self) -> Node:
        return self._state.node

    def use(self, build: Callable[[], Selector]) -> None:
        """Start afresh with another selector. One that observes children must be set before the solve."""
        self._build = build
        self._state.node, self._state.selector = new_node(self._scip), build()
        self._state.watcher.observers = [selector for selector in self._selectors() if selector.observe]
        self._start_run()
        if self._state.watcher.observers and not self._handler:
            include = function("SCIPincludeEventhdlrBasic", "i:ppsspp")
            handler, data = ctypes.addressof(self._handler), self._state.watcher.address
            _succeed(include(self._scip, handler, NAME.encode(), b"", children.on_event.address, data))

    def _selectors(self) -> list[Selector]:
        return [struct for struct in self.selector.walk() if isinstance(struct, Selector)]

    def _start_solve(self, *_: int) -> None:
        if self.node.run:  # A solve after freeTransform must not inherit what the last one learned.
            self.use(self._build)
        if self._state.watcher.observers:
            catch = function("SCIPcatchEvent", "i:plppp")
            _succeed(catch(self._scip, children.EVENTS, self._handler.value, 0, 0))

    def _end_solve(self, *_: int) -> None:
        """Workspaces can be large, and the garbage collector may take long to come for a plugin."""
        for struct in self.selector.walk():
            if isinstance(struct, Workspace):
                struct.release()

    def _start_run(self, *_: int) -> None:
        self._state.variable_capacity = self._state.node_capacity = 0
        self._state.watcher.active, self._state.watcher.last_reported = False, 0

    def _make_room(self) -> None:
        state, node = self._state, self.node
        new_run = state.variable_capacity == 0
        variables = function("SCIPgetNVars", "i:p")(self._scip)
        if variables > state.variable_capacity:
            state.variable_capacity = variables if new_run else 2 * variables  # A pricer adds more.
            state.resize("variables", state.variable_capacity, keep=not new_run)
        if node.number >= state.node_capacity:
            state.node_capacity = max(_FIRST_NODE_CAPACITY, 2 * node.number)
            state.resize("nodes", state.node_capacity, keep=not new_run)
        if new_run:
            node.run += 1
            node.probe_update_totals[:] = 0
            state.watcher.active = True
            for selector in self._selectors():
                selector.start_run(self._scip)
