"""A depth-first search below one of SCIP's nodes, by pseudocosts, which closes it or gives up.

A branching goes on with one child, and puts the other on a stack together with the parent's basis. The solve
of a child's LP has a `Status`, and what then becomes of the child is its `Outcome`.

Invariant: every solution that is better than the cutoff lies in the present child or in an open node on the
stack, as long as `is_complete`. A full stack drops its top, which ends that. In either case they all lie
within the bounds of the parent at the bottom of the stack, which are what SCIP gets if the search gives up.

Progress is the sum of the estimated shares of the closed leaves, a form of the tree weight of Kilby, Slaney,
Thiébaux and Walsh, "Estimating search tree size". A search may spend work in proportion to it.

On an integer with a wide domain, the child that leads back goes first, and the search gives up once a path
has too many children that are still wide. `scip.wide_integers` says why.
"""

from enum import IntEnum

import numpy as np
from pydantic import Field

from branchlab_rules.deep.basis import Basis, Simplex, is_stale, refactorise, restore, save
from branchlab_rules.deep.choice import Judge, merit
from branchlab_rules.deep.dual_simplex import Status, confirmed, is_closed, solve, solve_child
from branchlab_rules.deep.proofs import proves_optimum
from branchlab_rules.deep.propagation import fix_by_reduced_costs
from branchlab_rules.deep.solutions import fraction_at, gap_of, offer_if_integral
from branchlab_rules.scip import api, debug
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.node import CHOSEN, CUT_OFF, REDUCED, Node
from branchlab_rules.scip.pointers import call, out_slots, read_int
from branchlab_rules.scip.structs import Struct
from branchlab_rules.scip.wide_integers import MOST_STEPS, WIDE
from branchlab_rules.simplex.tolerances import CLEAR_EXCLUSION
from branchlab_rules.validation import Document

_MOST_OPEN_NODES, _MOST_SAVED_VARIABLES = 32, 1_000_000
_DIVING_HEIGHT = 20
_MOST_SIZES = 100  # For a whole search, however many fixings start its count afresh.
_MOST_PIVOTS = 1000  # For a node.
_CANDIDATE_WORK = 60


class Outcome(IntEnum):
    """What becomes of a node of the search."""

    BRANCHED = 1
    CLOSED = 2  # It is proven to hold nothing better than the cutoff.
    ABANDONED = 3  # Neither could be done, and the search gives up.


class Subtrees(Document):
    # In the work of one of SCIP's nodes: the most for a subtree, and the most before any of it is closed.
    size: float = Field(default=60.0, ge=0, le=1e9)
    head_start: float = Field(default=2.0, ge=0, le=1e9)
    # At the root it may spend this share of SCIP's work for nothing, as a restart would repeat all of that.
    root: float = Field(default=0.6, ge=0, le=1e6)
    # Where the cutoff is over `far` gains away, a search dives for a solution, with this for its head start.
    dive: float = Field(default=15.0, ge=0, le=1e9)
    far: float = Field(default=30.0, ge=0, le=1e9)
    up_bias: float = Field(default=2.0, ge=0, le=1e9)  # A dive goes up unless that gains so many times more.
    share: float = Field(default=0.2, ge=0, le=1e6)  # Of SCIP's work, which searches may spend in vain ...
    patience: float = Field(default=30.0, gt=0, le=1e9)  # ... halved once that is the work of so many nodes.
    reward: float = Field(
        default=2.0, ge=0, le=1e3
    )  # They earn so many times the work that proves something.

    def formula(self) -> str:
        if not self.size:
            return "no search of subtrees"
        return (
            f"search below a node for the work of {self.head_start:.3g} to {self.size:.3g} nodes,"
            f" as it progresses, or dive for {self.dive:.3g};\n"
            f"  spend {self.share:.3g} × SCIP's work,"
            f" and {self.reward:.3g} times the work that proved something"
        )


class Branching(Struct):
    """A child that is to be solved."""

    column: int
    side: int
    bound: float
    distance: float
    share: float  # Of the whole subtree, as far as the gains tell.


class OpenNode(Struct):
    parent: Basis
    branching: Branching


class Subtree(Struct):
    stack: list[OpenNode]
    height: int
    branching: Branching
    progress: float  # The shares of the closed leaves.
    extent: float  # The share of the whole subtree that was left when the count of `progress` began.
    useful_work: int  # That which the bounds at the bottom of the stack rest on.
    effort: Subtrees
    is_diving: bool
    least_size: float  # In work, if that is more than `effort.size`.
    is_complete: bool  # No open node has been dropped from a full stack.


def new_subtree(effort: Subtrees) -> Subtree:
    stack = [OpenNode(parent=Basis(), branching=Branching()) for _ in range(_MOST_OPEN_NODES)]
    return Subtree(effort=effort, stack=stack, branching=Branching())


@compiled
def _best_candidate(simplex: Simplex, judge: Judge, node: Node, gap: float) -> int:
    """Its position in the basis, or -1."""
    best, best_merit = -1, -np.inf
    for i in range(simplex.lp.rows):
        fraction = fraction_at(simplex, i)
        if fraction > 0:
            variable = simplex.lp.integers[simplex.basis.basics[i]]
            down = api.pseudocost(node.scip, variable, -fraction)
            value = merit(judge, node, variable, down, api.pseudocost(node.scip, variable, 1 - fraction), gap)
            simplex.work += _CANDIDATE_WORK
            if value > best_merit or best < 0:
                best, best_merit = i, value
    return best


@compiled
def _describe(child: Branching, simplex: Simplex, i: int, side: int, share: float) -> None:
    j, fraction = simplex.basis.basics[i], fraction_at(simplex, i)
    child.column, child.side, child.share = j, side, share
    child.distance = 1 - fraction if side == UP else fraction
    child.bound = (
        np.floor(simplex.lp.snapshot.values[j] + simplex.basis.values[i])
        + side
        - simplex.lp.snapshot.values[j]
    )


@compiled
def _first_side(subtree: Subtree, down: float, up: float) -> int:
    """Solutions lie on the side of the smaller gain. The other side is soon closed, which keeps the
    stack low, and at its bottom leaves a bound for SCIP.
    """
    if subtree.is_diving:
        return DOWN if down * subtree.effort.up_bias < up else UP
    smaller = DOWN if down < up else UP
    return smaller if 0 < subtree.height < _DIVING_HEIGHT else 1 - smaller


@compiled
def _is_wide(simplex: Simplex, j: int) -> bool:
    return bool(simplex.basis.upper[j] - simplex.basis.lower[j] > WIDE)


@compiled
def _side_leading_back(simplex: Simplex, i: int) -> int:
    """The narrow side if there is one, or else that of the node's own solution."""
    value = simplex.basis.values[i]
    below, above = value - simplex.floors[i], simplex.ceilings[i] - value
    if min(below, above) <= WIDE:
        return DOWN if below < above else UP
    return DOWN if value > 0 else UP


@compiled
def _branch(subtree: Subtree, simplex: Simplex, judge: Judge, scip: int, i: int) -> None:
    """Goes on with one child, and puts the other on the stack."""
    variable, fraction = simplex.lp.integers[simplex.basis.basics[i]], fraction_at(simplex, i)
    down = api.pseudocost(scip, variable, -fraction) + judge.floor
    up = api.pseudocost(scip, variable, 1 - fraction) + judge.floor
    # If gains were always these, the down child would hold about this share of the tree.
    down_share, whole = 1 / (1 + (down / up) ** 0.7), subtree.branching.share
    is_wide = _is_wide(simplex, simplex.basis.basics[i])
    first = _side_leading_back(simplex, i) if is_wide else _first_side(subtree, down, up)
    share, later = down_share if first == DOWN else 1 - down_share, subtree.stack[subtree.height]
    save(simplex, later.parent)
    _describe(later.branching, simplex, i, 1 - first, whole * (1 - share))
    _describe(subtree.branching, simplex, i, first, whole * share)
    subtree.height += 1


@compiled
def _backtrack(subtree: Subtree, simplex: Simplex) -> bool:
    subtree.height -= 1
    child, later = subtree.branching, subtree.stack[subtree.height].branching
    child.column, child.side, child.bound = later.column, later.side, later.bound
    child.distance, child.share = later.distance, later.share
    return restore(simplex, subtree.stack[subtree.height].parent)


@compiled
def _solve_child(child: Branching, simplex: Simplex, judge: Judge, node: Node) -> Status:
    before, gap, step = simplex.basis.gain, gap_of(node), (2 * child.side - 1) * child.distance
    status = solve_child(simplex, child.column, child.side, child.bound, gap, _MOST_PIVOTS)
    gain, variable = max(min(simplex.basis.gain, gap) - before, 0.0), simplex.lp.integers[child.column]
    # A closed child's gain is known only from below, so it may raise a pseudocost but not lower it.
    raises = is_closed(status) and api.pseudocost(node.scip, variable, step) < gain < np.inf
    if status == Status.OPTIMAL or raises:
        api.check(api.update_pseudocost(node.scip, variable, step, gain, 1.0))
    judge.closings[child.side] += is_closed(status)
    simplex.basis.wide_children += _is_wide(simplex, child.column)
    node.subtree_nodes += 1
    return status


@compiled
def _close_leaf(simplex: Simplex, node: Node) -> Outcome:
    """Its LP solution is integral, but only an incumbent as good as that closes it."""
    offer_if_integral(simplex, node.scip)
    status = confirmed(simplex, Status.BEYOND_CUTOFF, proves_optimum(simplex, gap_of(node)))
    return Outcome.CLOSED if is_closed(status) else Outcome.ABANDONED


@compiled
def _process(subtree: Subtree, simplex: Simplex, judge: Judge, node: Node, status: Status) -> Outcome:
    """For the child whose LP has just been solved."""
    if status != Status.OPTIMAL:
        return Outcome.CLOSED if is_closed(status) else Outcome.ABANDONED
    room = min(_MOST_OPEN_NODES, _MOST_SAVED_VARIABLES // (simplex.lp.columns + simplex.lp.rows))
    if subtree.height >= max(room, 2):
        subtree.height, subtree.is_complete = subtree.height - 1, False
    if is_stale(simplex, 1.0) and not refactorise(simplex):  # Or else both children would have to.
        return Outcome.ABANDONED
    gap = gap_of(node)
    i = _best_candidate(simplex, judge, node, max(gap - simplex.basis.gain, 0.0))
    if i < 0:
        return _close_leaf(simplex, node)
    if simplex.basis.wide_children > MOST_STEPS:
        return Outcome.ABANDONED
    if gap < np.inf:
        fix_by_reduced_costs(simplex, gap)
    _branch(subtree, simplex, judge, node.scip, i)
    return Outcome.BRANCHED


@compiled
def _may_go_on(subtree: Subtree, work: int, credit: float, node_work: float) -> bool:
    effort = subtree.effort
    head_start = effort.dive if subtree.is_diving else effort.head_start
    size = max(max(effort.size, head_start) * node_work, subtree.least_size)
    budget = min(size, credit + (effort.reward - 1) * subtree.useful_work)
    allowed = min(head_start * node_work + budget * subtree.progress, budget)
    return work - subtree.useful_work <= allowed and work <= _MOST_SIZES * size


@compiled
def report_work(simplex: Simplex, node: Node) -> None:
    node.own_work += simplex.work - simplex.reported_work
    simplex.reported_work = simplex.work


@compiled
def _is_called_off(subtree: Subtree, simplex: Simplex, node: Node) -> bool:
    """By the rule's guard."""
    report_work(simplex, node)
    if 0 < node.checkpoint <= node.own_work:
        node.searched_share = 1 - subtree.extent * (1 - subtree.progress)
        api.check(call(node.at_checkpoint))
    return 0 < node.checkpoint <= node.own_work


@compiled
def search(
    subtree: Subtree, simplex: Simplex, judge: Judge, node: Node, credit: float, node_work: float
) -> bool:
    """Whether nothing better than the incumbent lies within the simplex's present bounds.

    It gives up when its progress falls behind its work. Whenever a single node is open,
    all work so far was useful, and the count starts afresh.
    """
    began, status = simplex.work, solve(simplex, gap_of(node), _MOST_PIVOTS)
    subtree.height, subtree.useful_work, subtree.progress, subtree.is_complete = 0, 0, 0.0, True
    subtree.extent = 1.0
    while is_closed(status) or _may_go_on(subtree, simplex.work - began, credit, node_work):
        if not is_closed(status) and _is_called_off(subtree, simplex, node):
            break
        if subtree.height == 0:
            subtree.extent *= 1 - subtree.progress
            subtree.progress, subtree.branching.share = 0.0, 1.0
        outcome = _process(subtree, simplex, judge, node, status)
        if outcome == Outcome.CLOSED:
            subtree.progress += subtree.branching.share
            if subtree.height <= 1 and not subtree.is_complete:
                return gap_of(node) <= 0
            if subtree.height <= 1:
                subtree.useful_work = simplex.work - began
            if subtree.height == 0 or gap_of(node) <= 0:
                return True
        if outcome == Outcome.ABANDONED or (outcome == Outcome.CLOSED and not _backtrack(subtree, simplex)):
            break
        status = _solve_child(subtree.branching, simplex, judge, node)
    return False


@compiled
def _tighten_in_scip(node: Node, variable: int, side: int, bound: float) -> bool:
    """A lower bound if `side` is UP, else an upper one. False if that leaves no value."""
    whole, is_empty = np.floor(bound + 0.5), out_slots()
    if node.watched:
        excess = (2 * side - 1) * (whole - debug.value_of(node.watched, variable))
        debug.check_against_cutoff(node.watched, node.scip, debug.SEARCH_BOUND, excess > 0)
    if side == UP:
        api.check(api.tighten_lower(node.scip, variable, whole, 1, is_empty, 0))
    else:
        api.check(api.tighten_upper(node.scip, variable, whole, 1, is_empty, 0))
    return not read_int(is_empty)


@compiled
def apply_bounds(subtree: Subtree, simplex: Simplex, node: Node) -> int:
    """After a search that gave up, all that is still open lies within the bounds of the first open node."""
    basis, relaxation = subtree.stack[0].parent if subtree.height else simplex.basis, simplex.lp
    excludes_optimum = False
    for j in range(relaxation.columns):
        excludes_optimum |= (
            relaxation.integers[j] != 0 and max(basis.lower[j], -basis.upper[j]) > CLEAR_EXCLUSION
        )
    for j in range(relaxation.columns if excludes_optimum else 0):
        variable, shift = relaxation.integers[j], relaxation.snapshot.values[j]
        has_risen = variable and basis.lower[j] > relaxation.snapshot.lower[j] + 0.5
        if has_risen and not _tighten_in_scip(node, variable, UP, shift + basis.lower[j]):
            return CUT_OFF
        has_fallen = variable and basis.upper[j] < relaxation.snapshot.upper[j] - 0.5
        if has_fallen and not _tighten_in_scip(node, variable, DOWN, shift + basis.upper[j]):
            return CUT_OFF
    return REDUCED if excludes_optimum and api.lp_status(node.scip) != api.LP_OPTIMAL else CHOSEN
