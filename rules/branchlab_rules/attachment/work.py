"""Counting the work of a solve, and calling Python when it reaches a limit.

Work is counted, never timed, so that a solve can be repeated. A unit is a billion of the ledger's, and is
about a second. Presolving, and heuristics that solve no LP in this solver, are not in it.
"""

from collections.abc import Callable

import numpy as np
import pyscipopt

from branchlab_rules.deep.ledger import work_so_far
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import bind, event_handler, function, succeed
from branchlab_rules.scip.node import Node, new_node
from branchlab_rules.scip.pointers import call, caster
from branchlab_rules.scip.structs import Callback, Struct

UNIT = 1e9
BETWEEN_NODES = pyscipopt.SCIP_EVENTTYPE.NODEFOCUSED
IN_CUT_ROUNDS = pyscipopt.SCIP_EVENTTYPE.ROWADDEDLP
_HANDLER = b"branchlab-work"

_handler_data = bind("SCIPeventhdlrGetData", "p:p")


class _Meter(Struct):
    node: Node  # The plugin's, which counts the work of our own simplex.
    work: float
    limit: float
    reached: Callback
    events: int


_meter_at = caster(_Meter)


@compiled
def _count(meter: _Meter) -> None:
    """Also tells a subtree search how much of its own work will reach the limit."""
    node = meter.node
    meter.work = work_so_far(node.scip) + node.own_work
    node.checkpoint = max(node.own_work + meter.limit - meter.work, 1.0)


@EntryPoint
def _count_now(meter: _Meter) -> int:
    _count(meter)
    return api.OKAY


@EntryPoint
def _on_event(scip: int, handler: int, event: int, data: int) -> int:
    meter = _meter_at(_handler_data(handler))
    if meter.limit < np.inf:
        _count(meter)
    return api.OKAY if meter.work < meter.limit else call(meter.reached)


@EntryPoint
def _start_solve(scip: int, handler: int) -> int:
    return int(api.catch_events(scip, _meter_at(_handler_data(handler)).events, handler, 0, 0))


@EntryPoint
def _end_solve(scip: int, handler: int) -> int:
    return int(api.drop_events(scip, _meter_at(_handler_data(handler)).events, handler, 0, -1))


def work_done(scip: int, node: Node | None) -> float:
    """So far, in a solve that has begun its search."""
    meter = _Meter(node=new_node(scip))
    _count_now(meter)
    return float(meter.work + (node.own_work if node else 0)) / UNIT


class WorkAlarm:
    """Calls `ring` once the work has reached the limit: at one of SCIP's events, or in a subtree search.

    `ring` gets the work, and the share of the node that the search has closed, or None at an event. It
    returns the next limit. If that is reached already, the search stops, and the next event rings again.
    """

    def __init__(self, scip: int, ring: Callable[[float, float | None], float], events: int) -> None:
        self._scip, self._ring = scip, ring
        at_event = Hook(lambda: self._reach(None))
        self._meter = _Meter(node=new_node(scip), limit=np.inf, reached=at_event, events=events)
        self._in_search = Hook(lambda: self._reach(self._meter.node.searched_share))

    def include(self) -> None:
        _count_now.address  # noqa: B018  (Compiled now, as no solve should wait for that.)
        callbacks = {"Init": _start_solve.address, "Exit": _end_solve.address}
        handler = event_handler(self._scip, _HANDLER, _on_event.address, self._meter.address)
        for event, address in callbacks.items():
            succeed(function(f"SCIPsetEventhdlr{event}", "i:ppp")(self._scip, handler, address))

    def set(self, node: Node | None, limit: float) -> None:
        node = node or new_node(self._scip)
        node.at_checkpoint, node.checkpoint = self._in_search, 0.0
        self._meter.node, self._meter.work, self._meter.limit = node, 0.0, limit * UNIT

    def _reach(self, searched_share: float | None) -> None:
        _count_now(self._meter)
        self._meter.limit = self._ring(self._meter.work / UNIT, searched_share) * UNIT
        _count_now(self._meter)
