"""Taking each solve of one solver through the stages of its rule.

A solve begins with the stage that the rule names for the model. If that stage's guard gives a reason, the
next stage takes over between two nodes: its branching replaces the selector, its settings replace those
that can be changed back, and SCIP restarts if it can. The incumbent, the global bounds and all counters stay.
"""

import functools
from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np
import pyscipopt

from branchlab_rules.attachment.guard import WorkGuard
from branchlab_rules.attachment.hints import AppliedHints
from branchlab_rules.attachment.parameters import AppliedParameters
from branchlab_rules.attachment.record import SolveRecord, label_of, new_record
from branchlab_rules.attachment.scout import send_scout
from branchlab_rules.attachment.work import BETWEEN_NODES, WorkAlarm
from branchlab_rules.features.structure import Structure, structure_of
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule, Stage
from branchlab_rules.scip import progress, reoptimisation
from branchlab_rules.scip.counting import is_counting
from branchlab_rules.scip.lazy_rows import LazyRows
from branchlab_rules.scip.library import borrowed_model, log, scip_pointer
from branchlab_rules.scip.lifetime import companion_of
from branchlab_rules.scip.node import Node, Selector
from branchlab_rules.scip.original import compile_reader
from branchlab_rules.scip.plugin import Plugin
from branchlab_rules.scip.starts import StartWatch
from branchlab_rules.scip.variable_bounds import lazy_bounds
from branchlab_rules.settings import LAZY_BOUNDS, scips_own
from branchlab_rules.settings.conditions import HINTS, NO_PARTIAL_START, failed_conditions

Wrap = Callable[[Selector], Selector]


class Staging:
    """Lives as long as the solver. It must not refer to the model, which could then never be collected.

    An interrupt may end `use` anywhere. So each part is kept here before SCIP hears of it, and can be
    included again.
    """

    def __init__(self, scip: int) -> None:
        self._scip = scip
        self.plugin: Plugin | None = None
        self.record = SolveRecord()
        self._rule: Rule | None = None
        self._wrap: Wrap | None = None
        self._parameters = AppliedParameters(scip)
        self._lazy_bounds: LazyRows | None = None
        self._start_watch = StartWatch(scip, self._reconsider_settings)
        self._hints = AppliedHints(scip, self._note_misfit)
        self._alarm: WorkAlarm | None = None
        self._guard: WorkGuard | None = None
        self._structure = Structure({}, 0)
        self._stage: Stage | None = None
        self._next_stage: Stage | None = None  # Once the guard has decided.
        self._awaits_partial_start = False

    def use(self, rule: Rule, wrap: Wrap | None, kept: Collection[str], name: str) -> None:
        rule = rule.without_guards() if wrap else rule  # A recorder is there to watch this very rule.
        self._rule, self._stage, self._wrap = None, None, wrap
        self._arm_guard(0.0)
        self._parameters.start_afresh(kept)
        self.record = new_record(rule, name)
        self._make_ready(list(rule.stages()))
        self._enter_first_stage(rule)
        self._rule = rule

    def start_solve(self) -> None:
        """The model may have been built, read, changed or solved since the last stage was entered."""
        if self._rule:
            self._enter_first_stage(self._rule)
            self._arm_guard(0.0)
            self._log()
        if self.plugin or self._parameters.values:
            reoptimisation.avoid_objective_conflicts(self._scip)

    def start_run(self) -> None:
        if self._awaits_partial_start:
            self._reconsider_settings()

    def _reconsider_settings(self) -> None:
        if self._stage:
            self._apply_parameters(self._stage.rule, in_mid_solve=True)

    def tidy(self) -> None:
        if self.plugin:
            self.plugin.release_workspaces()

    def _make_ready(self, rules: list[Rule]) -> None:
        """SCIP takes no new plugin once a solve has started, and no solve should wait for the compiler."""
        if self._wrap or self.plugin or not all(isinstance(rule, ScipRule) for rule in rules):
            self.plugin = self.plugin or Plugin(self._scip)
        if self.plugin and len(rules) > 1:  # The only stage is built when it is entered.
            self.plugin.prepare(map(self._builder, rules))
        names = {name for rule in rules for name in rule.settings | rule.scip_parameters()}
        if any(rule.settings or rule.hints or rule.looks_at_the_model() for rule in rules):
            compile_reader()
        if any(rule.hints for rule in rules):
            self._hints.include()
        if LAZY_BOUNDS in names:
            self._lazy_bounds = self._lazy_bounds or lazy_bounds(self._scip)
            self._lazy_bounds.include()
        if any(name.startswith("heuristics/") for name in names):
            self._start_watch.include()
        if any(rule.guards and rule.guards.work for rule in rules):
            self._alarm = self._alarm or WorkAlarm(self._scip, self._at_checkpoint, BETWEEN_NODES)
            self._alarm.include()

    def _builder(self, rule: Rule) -> Callable[[], Selector]:
        wrap = self._wrap
        return (lambda: wrap(rule.build())) if wrap else rule.build

    def _enter_first_stage(self, rule: Rule) -> None:
        if rule.looks_at_the_model():
            self._structure = structure_of(self._scip)
        stage = rule.first_stage(self._structure)
        if self.plugin and (stage != self._stage or self.plugin.node.run):
            self.plugin.use(self._builder(stage.rule))
        self._apply_parameters(stage.rule)
        self._note(stage)

    def _apply_parameters(self, rule: Rule, in_mid_solve: bool = False) -> None:
        own = rule.scip_parameters()
        if isinstance(rule, ScipRule) and not self.plugin:
            own = rule.standalone_parameters()
        withheld = failed_conditions(self._scip, [*rule.settings, *own, *([HINTS] if rule.hints else [])])
        self._hints.use(None if HINTS in withheld else rule.hints, in_mid_solve)
        wanted = {name: value for name, value in (rule.settings | own).items() if name not in withheld}
        self._parameters.change_to(scips_own(wanted), in_mid_solve)
        self._awaits_partial_start = NO_PARTIAL_START in withheld.values()
        self.record.withheld = {name: need for name, need in withheld.items() if need != NO_PARTIAL_START}
        if self._lazy_bounds:
            self._lazy_bounds.activate(LAZY_BOUNDS in wanted, in_mid_solve)

    def _note_misfit(self) -> None:
        self.record.withheld[HINTS] = "the integer variables of the training models"

    def _note(self, stage: Stage, restarted: bool = False) -> None:
        self._stage = stage
        self.record.stage, self.record.reason, self.record.restarted = stage.name, stage.reason, restarted
        self.record.fallback = label_of(stage.rule) if stage.reason else ""

    def _log(self) -> None:
        log(self._scip, f"branchlab: {self.record}")

    def _arm_guard(self, work: float) -> None:
        """A count has neither an incumbent nor a gap to be judged by."""
        self._next_stage = None
        guards = self._stage.rule.guards if self._stage and not is_counting(self._scip) else None
        self._guard = WorkGuard(guards, self._structure.nonzeros, work) if guards and guards.work else None
        if self._alarm:
            self._alarm.set(self._node(), self._guard.checkpoint if self._guard else np.inf)

    def _node(self) -> Node | None:
        return self.plugin.node if self.plugin else None

    def _at_checkpoint(self, work: float, searched_share: float | None) -> float:
        """Returns the next one. From inside a subtree search, the fallback must wait for the next node."""
        model = borrowed_model(self._scip)
        self._next_stage = self._next_stage or self._judge(model, work, searched_share or 0.0)
        if self._next_stage and searched_share is not None:
            return 0.0
        if self._next_stage:
            self._fall_back(model, self._next_stage, work)
        return self._guard.checkpoint if self._guard else np.inf

    def _judge(self, model: pyscipopt.Model, work: float, searched_share: float) -> Stage | None:
        """The stage to fall back to, if the guard gives a reason."""
        assert self._guard and self._stage
        following = self._stage.next(self._structure, "")
        equip = functools.partial(_equip_scout, following.rule.without_guards())
        scout = functools.partial(send_scout, model, self._parameters.values, equip)
        weight, bounds = progress.closed_weight(self._scip, searched_share), progress.bounds_of(model)
        reason = self._guard.reason_to_fall_back(work, weight, bounds, scout)
        return replace(following, reason=reason) if reason else None

    def _fall_back(self, model: pyscipopt.Model, stage: Stage, work: float) -> None:
        if self.plugin:
            self.plugin.hand_over(self._builder(stage.rule))
        self._apply_parameters(stage.rule, in_mid_solve=True)
        self._note(stage, progress.restart(model))
        self._arm_guard(work)
        self._log()


def staging_of(model: pyscipopt.Model) -> Staging:
    scip = scip_pointer(model)
    return companion_of(scip, lambda: Staging(scip))


def _equip_scout(rule: Rule, model: pyscipopt.Model) -> Plugin | None:
    staging = staging_of(model)
    staging.use(rule, None, (), "")
    return staging.plugin
