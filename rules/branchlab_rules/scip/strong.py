"""Strong branching: try a candidate's two children, and use what that proves."""

import numpy as np

from branchlab_rules.scip import api, debug
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.node import CHOSEN, CUT_OFF, REDUCED, Node
from branchlab_rules.scip.pointers import SLOT, out_slots, read_int, read_real
from branchlab_rules.scip.structs import Floats
from branchlab_rules.scip.wide_integers import MOST_STEPS, is_wide

NO_ITERATION_LIMIT = 2**31 - 1
INFEASIBLE_GAIN = 1e10
_PROPAGATION_ROUNDS_AS_SET = -2

_start = bind("SCIPstartStrongbranch", "i:pi")
_end = bind("SCIPendStrongbranch", "i:p")
_solve_children = bind("SCIPgetVarStrongbranchFrac", "i:ppiippppppppp")
_propagate_and_solve_children = bind("SCIPgetVarStrongbranchWithPropagation", "i:ppddiippppppppppppp")
_raise_local_bound = bind("SCIPupdateLocalLowerbound", "i:pd")


@compiled
def probe(node: Node, i: int, iterations: int, propagate: int) -> bool:
    """Solve candidate i's children and note the gains. False after an LP error or at a limit."""
    scip, variable = node.scip, node.variables[i]
    if not node.probing:
        if not api.lp_is_basic(scip):
            return False
        api.check(_start(scip, propagate))
        node.probing, node.watched = True, 0  # What follows rests on SCIP's proofs, not on ours alone.
    bounds = out_slots()  # Each is a pair of slots: down, then up.
    valid, infeasible, failed = bounds + 2 * SLOT, bounds + 4 * SLOT, bounds + 6 * SLOT
    # fmt: off
    if propagate:
        api.check(_propagate_and_solve_children(
            scip, variable, node.values[i], node.objective, iterations, _PROPAGATION_ROUNDS_AS_SET,
            bounds, bounds + SLOT, valid, valid + SLOT, 0, 0, infeasible, infeasible + SLOT, 0, 0,
            failed, 0, 0))
    else:
        api.check(_solve_children(
            scip, variable, iterations, 0,
            bounds, bounds + SLOT, valid, valid + SLOT, infeasible, infeasible + SLOT, 0, 0, failed))
    # fmt: on
    if read_int(failed):
        return False
    for side in range(2):
        bound = max(read_real(bounds + side * SLOT), node.objective)
        node.infeasible[i, side] = read_int(infeasible + side * SLOT) != 0
        node.gains[i, side] = min(bound - node.objective, INFEASIBLE_GAIN)
        node.child_bounds[i, side] = bound if read_int(valid + side * SLOT) else node.objective
    node.probed[i] = 1
    node.probe_outcomes[api.index(variable), infeasible_children(node, i)] += 1
    return True


@compiled
def infeasible_children(node: Node, i: int) -> int:
    return int(node.infeasible[i, DOWN] + node.infeasible[i, UP])


@compiled
def penalise_infeasible_children(node: Node, i: int) -> None:
    for side in range(2):
        if node.infeasible[i, side]:
            node.gains[i, side] = INFEASIBLE_GAIN


@compiled
def observations(scip: int, variable: int) -> float:
    """Behind its pseudocosts, on the side that has fewer."""
    return min(api.run_pseudocost_count(scip, variable, DOWN), api.run_pseudocost_count(scip, variable, UP))


@compiled
def best_unprobed(node: Node, scores: Floats) -> int:
    """-1 if none has a score above -inf."""
    best, best_score = -1, -np.inf
    for i in range(node.count):
        if scores[i] > best_score and not node.probed[i]:
            best, best_score = i, scores[i]
    return best


@compiled
def update_pseudocosts(node: Node, i: int) -> None:
    """Feed a probe into SCIP's pseudocosts, and keep its share so that pure ones can be derived."""
    if infeasible_children(node, i):
        return
    scip, variable = node.scip, node.variables[i]
    for side in range(2):
        step = 2.0 * side - 1.0
        before = api.run_pseudocost(scip, variable, step) * api.run_pseudocost_count(scip, variable, side)
        distance = step * node.distances[i, side]
        api.check(api.update_pseudocost(scip, variable, distance, node.gains[i, side], 1.0))
        after = api.run_pseudocost(scip, variable, step) * api.run_pseudocost_count(scip, variable, side)
        node.probe_updates[api.index(variable), side] += after - before
        node.probe_updates[api.index(variable), 2 + side] += 1
        node.probe_update_totals[side] += after - before
        node.probe_update_totals[2 + side] += 1


@compiled
def finish(node: Node, use_proofs: int) -> int:
    """End strong branching. Returns CHOSEN if the rule should go on to choose a candidate."""
    if not node.probing:
        return CHOSEN
    api.check(_end(node.scip))
    node.probing = False
    status = api.lp_status(node.scip)
    if status == api.LP_INFEASIBLE or status == api.LP_OBJECTIVE_LIMIT:
        return CUT_OFF  # A solution found while probing has made the node useless.
    # With columns still to be priced, a child's LP value is no bound.
    if use_proofs and api.all_columns_in_lp(node.scip):
        return apply_proofs(node)
    for i in range(node.count):
        node.child_bounds[i, DOWN] = node.child_bounds[i, UP] = node.objective
    return CHOSEN


@compiled
def _watched_side(node: Node, i: int) -> int:
    """The child of candidate i that holds the debug solution."""
    return UP if debug.value_of(node.watched, node.variables[i]) > node.values[i] else DOWN


@compiled
def check_probe(node: Node, i: int, step: int) -> None:
    """Check the bounds of candidate i's children against the debug solution, if there is one."""
    if node.watched:
        bound = node.child_bounds[i, _watched_side(node, i)]
        if bound > node.objective:  # That much is SCIP's own claim.
            debug.check_bound(node.watched, node.scip, step, bound)


@compiled
def _check_fixing(node: Node, i: int) -> None:
    if node.watched and infeasible_children(node, i):
        is_closed = node.infeasible[i, _watched_side(node, i)] != 0
        debug.check_against_cutoff(node.watched, node.scip, debug.PROBE_FIXING, is_closed)


@compiled
def _forget_chases(node: Node) -> None:
    """Branching on such a candidate lets SCIP turn to other nodes, where fixing it would go on for ever."""
    for i in range(node.count if node.repeats > MOST_STEPS else 0):
        if node.probed[i] and infeasible_children(node, i) == 1 and is_wide(node.variables[i]):
            node.probed[i] = 0


@compiled
def apply_proofs(node: Node) -> int:
    """Hand SCIP the bounds and the infeasible children that the probes found."""
    scip, outcome, proven = node.scip, CHOSEN, node.objective
    _forget_chases(node)
    for i in range(node.count):
        if node.probed[i]:
            _check_fixing(node, i)
            if infeasible_children(node, i) == 2:
                return CUT_OFF
            proven = max(proven, min(node.child_bounds[i, DOWN], node.child_bounds[i, UP]))
    if node.watched and proven > node.objective:
        debug.check_bound(node.watched, scip, debug.NODE_BOUND, proven)
    # With SCIP's tolerance: it would cut the node off itself, and we would go on to branch it.
    if api.is_at_least(scip, proven, api.cutoff_bound(scip)):
        return CUT_OFF
    api.check(_raise_local_bound(scip, proven))
    for i in range(node.count):
        if node.probed[i] and infeasible_children(node, i):
            variable, empty = node.variables[i], out_slots()
            tightened = empty + SLOT
            if node.infeasible[i, DOWN]:
                api.check(api.tighten_lower(scip, variable, node.values[i] // 1 + 1, 1, empty, tightened))
            else:
                api.check(api.tighten_upper(scip, variable, node.values[i] // 1, 1, empty, tightened))
            if read_int(empty):
                return CUT_OFF
            if read_int(tightened) or was_reduced(node, i):
                outcome = REDUCED
    return outcome


@compiled
def was_reduced(node: Node, i: int) -> bool:
    """Whether a bound has changed since the LP was solved. If not, SCIP would ask the same again forever."""
    variable = node.variables[i]
    is_fixed = api.upper_bound(variable) - api.lower_bound(variable) < 0.5  # No candidate was at first.
    return is_fixed or api.lp_status(node.scip) != api.LP_OPTIMAL


@compiled
def typical_iterations(scip: int) -> float:
    """Dual simplex iterations that a node's LP has needed on average."""
    solved = api.resolve_count(scip)
    return api.resolve_iterations(scip) / solved if solved else 100.0
