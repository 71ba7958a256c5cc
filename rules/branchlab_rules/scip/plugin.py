"""The SCIP branching rule that runs a compiled selector."""

import ctypes
import functools
import sys
from collections.abc import Callable, Iterable

from branchlab_rules.scip import api, children
from branchlab_rules.scip.children import ChildWatcher
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.debug import CHILD_BOUND
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import bind, event_handler, function, succeed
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
from branchlab_rules.scip.strong import check_probe, was_reduced
from branchlab_rules.scip.structs import Callback, Struct
from branchlab_rules.scip.workspace import Workspace

NAME = "branchlab"
PRIORITY = 1_000_000
_FIRST_NODE_CAPACITY = 1024

Build = Callable[[], Selector]

_rule_data = bind("SCIPbranchruleGetData", "p:p")
_branch_variable = bind("SCIPbranchVar", "i:ppppp")
_branch_at = bind("SCIPbranchVarVal", "i:ppdppp")
_raise_node_bound = bind("SCIPupdateNodeLowerbound", "i:ppd")
_is_exact = bind("SCIPisExact", "i:p")


class _State(Struct):
    node: Node
    selector: Selector
    watcher: ChildWatcher
    make_room: Callback
    variable_capacity: int  # Zero at the start of a run.
    node_capacity: int
    catching: int  # The event handler, while it catches events.
    spent: bool  # The selector has served a solve that is over.


_state_at = caster(_State)


@compiled
def _branch(node: Node) -> int:
    scip, i = node.scip, node.choice
    variable, out = node.variables[i], out_slots()
    lower, upper = api.lower_bound(variable), api.upper_bound(variable)
    if not lower < node.values[i] < upper:
        if was_reduced(node, i):
            return REDUCED  # Conflict analysis during strong branching has already cut this value off.
        # The LP is beyond a large bound, within its relative tolerance. Rounding would split nothing off.
        api.check(_branch_at(scip, variable, lower if node.values[i] <= lower else upper, 0, 0, 0))
        return BRANCHED
    api.check(_branch_variable(scip, variable, out, 0, out + SLOT))
    if node.probed[i]:
        check_probe(node, i, CHILD_BOUND)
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


@EntryPoint
def _end_solve(scip: int, rule: int) -> int:
    """Compiled, as it is part of SCIP's teardown."""
    state = _state_at(_rule_data(rule))
    state.spent, state.watcher.active = state.node.run > 0, False
    if not state.catching:
        return api.OKAY
    handler, state.catching = state.catching, 0
    return api.drop_events(scip, children.EVENTS, handler, 0, -1)


def _is_concurrent(scip: int) -> bool:
    return bool(function("SCIPsyncstoreIsInitialized", "i:p")(function("SCIPgetSyncstore", "p:p")(scip)))


@functools.cache
def _announce_concurrent_solve() -> None:
    print(
        "branchlab: solveConcurrent() branches by SCIP's own rules; call optimize() to use the attached rule",
        file=sys.stderr,
    )


def _selectors(selector: Selector) -> list[Selector]:
    return [struct for struct in selector.walk() if isinstance(struct, Selector)]


def _observers(selector: Selector) -> list[Selector]:
    return [part for part in _selectors(selector) if part.observe]


class Plugin:
    """Must live as long as its solver. Python runs once a solve, once a run, and when the tree doubles."""

    def __init__(self, scip: int) -> None:
        """SCIP knows nothing of it until `use` gives it a selector."""
        self._scip = scip
        self._handler = 0
        self._state = _State(
            node=new_node(scip), watcher=ChildWatcher(child=Child()), make_room=Hook(self._make_room)
        )
        self._hooks = {"Init": Hook(self._start_solve, 2), "Initsol": Hook(self._start_run, 2)}
        self._is_included = False

    @property
    def selector(self) -> Selector:
        return self._state.selector

    @property
    def node(self) -> Node:
        return self._state.node

    def use(self, build: Build) -> None:
        """Start afresh with another selector. In mid-solve, `prepare` must have seen its like."""
        self._take(build, new_node(self._scip, self.node))
        self._include()

    def hand_over(self, build: Build) -> None:
        """Go on with another selector between two nodes. The counters run on."""
        self._take(build, self.node)
        self._catch_events()

    def prepare(self, builds: Iterable[Build]) -> None:
        """Compile and include now what these selectors will need."""
        for build in builds:
            self._include_watcher(build())

    def _take(self, build: Build, node: Node) -> None:
        selector = build()
        self._include_watcher(selector)
        self._state.watcher.observers = []
        self._build, self._state.spent = build, False
        self._state.node, self._state.selector = node, selector
        self._start_run()
        self._state.watcher.observers = _observers(selector)

    def _include(self) -> None:
        """An interrupt may end it anywhere, and the next call completes it. Branching comes last."""
        if self._is_included:
            return
        hooks = {event: hook.address for event, hook in self._hooks.items()}
        addresses = {"Exit": _end_solve.address, **hooks, "ExecLp": _execute.address}
        name, state = NAME.encode(), self._state.address
        rule = ctypes.c_int64(function("SCIPfindBranchrule", "p:ps")(self._scip, name))
        if not rule.value:
            include, out = function("SCIPincludeBranchruleBasic", "i:ppssiidp"), ctypes.addressof(rule)
            succeed(include(self._scip, out, name, b"compiled rule", PRIORITY, -1, 1.0, state))
        for event, address in addresses.items():
            succeed(function(f"SCIPsetBranchrule{event}", "i:ppp")(self._scip, rule.value, address))
        self._is_included = True

    def _include_watcher(self, selector: Selector) -> None:
        if _observers(selector) and not self._handler:
            on_event, watcher = children.on_event.address, self._state.watcher.address
            self._handler = event_handler(self._scip, NAME.encode(), on_event, watcher)

    def _start_solve(self, *_: int) -> None:
        if self.node.run:  # A solve after freeTransform must not inherit what the last one learned.
            self.use(self._build)
        self._catch_events()

    def _catch_events(self) -> None:
        if self._state.watcher.observers and not self._state.catching:
            catch = function("SCIPcatchEvent", "i:plppp")
            succeed(catch(self._scip, children.EVENTS, self._handler, 0, 0))
            self._state.catching = self._handler

    def release_workspaces(self) -> None:
        """Those of a solve that is over; they can be large."""
        selector = self.selector  # Before the test: another thread may be starting the next solve.
        if self._state.spent and selector is self.selector:
            self._state.spent = False
            for struct in selector.walk():
                if isinstance(struct, Workspace):
                    struct.release()

    def _start_run(self, *_: int) -> None:
        if _is_concurrent(self._scip):  # Its solvers are copies without this plugin.
            _announce_concurrent_solve()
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
            for selector in _selectors(self.selector):
                selector.start_run(self._scip)
