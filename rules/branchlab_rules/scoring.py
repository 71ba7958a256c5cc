"""Branch on the best-scored candidate, after strong branching on the unreliable ones.

Reliability branching is that of Achterberg, Koch and Martin, "Branching rules revisited". The kinds
built on this module differ only in how they turn a candidate's features into a score.
"""

from typing import Self

import numpy as np
from pydantic import Field, model_validator

from branchlab_rules.features.scorer import Scorer
from branchlab_rules.features.table import AFTER_ONE_PROBE, AFTER_PROBES, EVERYTHING, update
from branchlab_rules.quick.effort import Prober, QuickProbing, new_prober
from branchlab_rules.rule import Rule
from branchlab_rules.scip import api, strong
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import CHOSEN, Node, Selector, swap_candidates
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Floats
from branchlab_rules.settings import ScipParameters
from branchlab_rules.validation import Document, key_error

UNLIMITED = 1_000_000_000
_MOST_FIXINGS = 5  # After so many, solving the node again beats probing a stale LP; as in SCIP.
NO_PROBE_CONFLICTS: ScipParameters = {"conflict/usesb": False}


class StrongBranching(Document):
    # Probe a variable with fewer observations; 0: never.
    reliability: int = Field(default=0, ge=0, le=UNLIMITED)
    candidates: int = Field(default=100, ge=0, le=UNLIMITED)
    lookahead: int = Field(default=9, ge=1, le=UNLIMITED)  # Stop after so many probes without a new best.
    iterations: int = Field(default=0, ge=0, le=UNLIMITED)  # For each child; 0: twice a typical node's.
    max_depth: int = Field(default=UNLIMITED, ge=0, le=UNLIMITED)
    iteration_share: float = Field(default=0.5, ge=0)  # Of the nodes' iterations, that probes may use ...
    iteration_allowance: int = Field(default=100_000, ge=0)  # ... on top of this many.
    propagate: bool = False
    fix_variables: bool = True  # Use infeasible children and child bounds, not just the gains.
    # Let SCIP's conflict analysis learn from infeasible children, which prunes later nodes.
    conflicts: bool = Field(default=True, exclude_if=lambda value: value)

    def formula(self) -> str:
        if not (self.reliability and self.candidates):
            return "strong branching: none"
        settings = ", ".join(f"{key} = {value}" for key, value in self.model_dump().items())
        return f"strong branching: {settings.replace(str(UNLIMITED), 'unlimited')}"


class Scoring(Selector):
    scorer: Scorer
    shortlist: int
    effort: StrongBranching
    probers: list[Prober]  # One with quick probing, else none.


class ScoredRule(Rule):
    # Score only the best so many by pseudocost; 0: all.
    shortlist: int = Field(default=0, ge=0, le=UNLIMITED)
    strong_branching: StrongBranching = StrongBranching()
    quick_probing: QuickProbing | None = Field(default=None, exclude_if=lambda value: value is None)

    @model_validator(mode="after")
    def _probes_one_way(self) -> Self:
        if self.quick_probing and self.strong_branching.reliability:
            raise key_error("quick_probing", "use this or strong_branching, not both")
        return self

    def needs_format_2(self) -> bool:
        return super().needs_format_2() or not self.strong_branching.conflicts

    def scip_parameters(self) -> ScipParameters:
        return {} if self.strong_branching.conflicts else dict(NO_PROBE_CONFLICTS)

    def scorer(self) -> Scorer:
        raise NotImplementedError

    def score_formula(self) -> str:
        raise NotImplementedError

    def build(self) -> Scoring:
        return Scoring(
            select=_select,
            scorer=self.scorer(),
            shortlist=self.shortlist,
            effort=self.strong_branching,
            probers=[new_prober(self.quick_probing)] if self.quick_probing else [],
        )

    def branching_formula(self) -> str:
        among = f"the {self.shortlist} best by pseudocost" if self.shortlist else "all candidates"
        probing = (self.quick_probing or self.strong_branching).formula()
        return f"branch on the largest, among {among}, of\n{self.score_formula()}\n{probing}"


@compiled
def best_of(scores: Floats, count: int) -> int:
    """The first of the largest. A score that is not a number never wins."""
    best, best_score = 0, -np.inf
    for i in range(count):
        if scores[i] > best_score:
            best, best_score = i, scores[i]
    return best


@compiled
def keep_best_by_pseudocost(node: Node, size: int, scores: Floats) -> None:
    """Shorten the candidates to `size`, best first. `scores` is scratch space."""
    if size == 0 or size >= node.count:
        return
    for i in range(node.count):
        scores[i] = api.pseudocost_score(node.scip, node.variables[i], node.values[i])
    for i in range(size):
        best = i + best_of(scores[i:], node.count - i)
        scores[i], scores[best] = scores[best], scores[i]
        swap_candidates(node, i, best)
    node.count = size


@compiled
def _score(scorer: Scorer, node: Node, first: int, stop: int, mode: int) -> None:
    update(scorer.table, node, first, stop, mode)
    api.check(call(scorer.score, scorer, first, stop))


@compiled
def _may_probe(effort: StrongBranching, node: Node) -> bool:
    allowed = effort.iteration_share * api.node_iterations(node.scip) + effort.iteration_allowance
    return node.depth <= effort.max_depth and api.strong_iterations(node.scip) <= allowed


@compiled
def _observations(effort: StrongBranching, node: Node, variable: int) -> float:
    seen = strong.observations(node.scip, variable)
    if effort.fix_variables:
        return seen
    # A probe with an infeasible child leaves no pseudocost. Unless it fixes the variable, it has to
    # count all the same, or it would be repeated at node after node.
    return seen + node.probe_outcomes[api.index(variable), 1] + node.probe_outcomes[api.index(variable), 2]


@compiled
def _best_unreliable(scores: Floats, effort: StrongBranching, node: Node) -> int:
    best = -1
    for i in range(node.count):
        is_better = not node.probed[i] and (best < 0 or scores[i] > scores[best])
        if is_better and _observations(effort, node, node.variables[i]) < effort.reliability:
            best = i
    return best


@compiled
def _probe_unreliable(scorer: Scorer, effort: StrongBranching, node: Node) -> int:
    iterations = effort.iterations or int(min(max(2 * strong.typical_iterations(node.scip), 10), 500))
    best_score, fruitless, fixings = -np.inf, 0, 0
    for _ in range(effort.candidates):
        i = _best_unreliable(scorer.scores, effort, node)
        if i < 0 or not _may_probe(effort, node) or not strong.probe(node, i, iterations, effort.propagate):
            break
        strong.update_pseudocosts(node, i)
        strong.penalise_infeasible_children(node, i)
        if effort.fix_variables and strong.infeasible_children(node, i):
            fixings += 1
            if strong.infeasible_children(node, i) == 2 or fixings == _MOST_FIXINGS:
                break
            continue
        _score(scorer, node, i, i + 1, AFTER_ONE_PROBE)
        fruitless = 0 if scorer.scores[i] > best_score else fruitless + 1
        best_score = max(best_score, scorer.scores[i])
        if fruitless >= effort.lookahead:
            break
    if not node.probing:
        return CHOSEN
    outcome = strong.finish(node, effort.fix_variables)
    if outcome == CHOSEN:  # Probes move the mean pseudocost, which stands in for the unknown ones.
        _score(scorer, node, 0, node.count, AFTER_PROBES)
    return outcome


@EntryPoint
def _select(rule: Scoring, node: Node) -> int:
    scorer, outcome = rule.scorer, CHOSEN
    keep_best_by_pseudocost(node, rule.shortlist, scorer.scores)
    if node.count == 1:
        return outcome
    _score(scorer, node, 0, node.count, EVERYTHING)
    if rule.effort.reliability and _may_probe(rule.effort, node):
        outcome = _probe_unreliable(scorer, rule.effort, node)
    node.choice = best_of(scorer.scores, node.count)
    for prober in rule.probers:
        outcome = call(prober.choose, prober, scorer, node)
    return outcome
