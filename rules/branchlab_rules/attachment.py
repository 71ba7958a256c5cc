"""Putting a rule into a `pyscipopt.Model`."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

import pyscipopt

from branchlab_rules.errors import RuleError
from branchlab_rules.kinds.per_model import PerModelRule
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.loading import RuleSource, load_rule
from branchlab_rules.other_models import require_scip_model
from branchlab_rules.rule import Rule
from branchlab_rules.scip import reoptimisation
from branchlab_rules.scip.library import borrowed_model, require_tested_version, scip_pointer
from branchlab_rules.scip.lifetime import companion_of
from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.parameters import is_chosen, is_fixed
from branchlab_rules.scip.plugin import Plugin
from branchlab_rules.scip.variable_bounds import LazyBounds
from branchlab_rules.settings import LAZY_BOUNDS, ScipParameters, scips_own

Wrap = Callable[[Selector], Selector]


@dataclass
class _Attachment:
    """Lives as long as the solver. It must not refer to the model, which could then never be collected."""

    scip: int
    plugin: Plugin | None = None
    wrap: Wrap | None = None
    kept: set[str] = field(default_factory=set)  # Parameters that no rule's settings touch.
    applied: ScipParameters = field(default_factory=dict)
    replaced: ScipParameters = field(default_factory=dict)  # The values that those displaced.
    chooser: PerModelRule | None = None
    choice: str | None = None
    lazy_bounds: LazyBounds | None = None

    def start_solve(self) -> None:
        if self.chooser:
            self._choose_again(borrowed_model(self.scip), self.chooser)
        if self.plugin or self.applied:
            reoptimisation.avoid_objective_conflicts(self.scip)

    def tidy(self) -> None:
        if self.plugin:
            self.plugin.release_workspaces()

    def use(self, model: pyscipopt.Model, rule: Rule) -> None:
        parameters, guarded = self.branch_by(rule), reoptimisation.guarded_parameters(self.scip)
        for name in self.applied.keys() - self._overridden(model) - set(guarded):
            model.setParam(name, self.replaced[name])
        settings = scips_own(rule.settings)
        free = {n: v for n, v in settings.items() if n not in self.kept and not is_chosen(model, n)}
        self.applied = {name: v for name, v in (free | parameters).items() if name not in guarded}
        self.replaced = {name: model.getParam(name) for name in self.applied}
        model.setParams(self.applied)
        if self.lazy_bounds:
            self.lazy_bounds.is_active = LAZY_BOUNDS in rule.settings

    def branch_by(self, rule: Rule) -> ScipParameters:
        """Returns the parameters that this takes."""
        wrap = self.wrap
        if isinstance(rule, ScipRule) and wrap is None and self.plugin is None:
            return rule.standalone_parameters()
        build = (lambda: wrap(rule.build())) if wrap else rule.build
        if self.plugin is None:
            self.plugin = Plugin(self.scip, build)
        else:
            self.plugin.use(build)
        return rule.scip_parameters()

    def _choose_again(self, model: pyscipopt.Model, chooser: PerModelRule) -> None:
        """The model may have been built, read or changed since the last choice."""
        if (choice := chooser.choose(model)) != self.choice:
            self.choice = choice
            self.kept |= self._overridden(model)
            self.use(model, chooser.member(choice))

    def _overridden(self, model: pyscipopt.Model) -> set[str]:
        """What a rule set, and the caller has changed or fixed since."""
        return {
            name for name, v in self.applied.items() if model.getParam(name) != v or is_fixed(model, name)
        }


def attach(model: pyscipopt.Model, rule: RuleSource, *, allow_code: bool = False) -> None:
    """Make `model` branch by `rule`, in place of any rule attached before. Call it before `optimize`.

    `rule` is a rule file, a built-in name, `scip:NAME`, `file.py:function` or a rule document.
    Its SCIP settings are applied too, but for parameters that you have changed or fixed.
    """
    require_scip_model(model)
    install(model, load_rule(rule, allow_code=allow_code))


def plugin_of(model: pyscipopt.Model) -> Plugin | None:
    scip = scip_pointer(model)
    return companion_of(scip, lambda: _Attachment(scip)).plugin


def install(
    model: pyscipopt.Model, rule: Rule, wrap: Wrap | None = None, kept: Collection[str] = ()
) -> Plugin | None:
    """Returns the plugin, unless SCIP needs none. The rule's settings leave `kept` parameters alone."""
    require_tested_version()
    if model.getStage() > pyscipopt.SCIP_STAGE.PROBLEM:
        raise RuleError("attach a rule before the solve starts, or after model.freeTransform()")
    scip = scip_pointer(model)
    attachment = companion_of(scip, lambda: _Attachment(scip))
    attachment.wrap, attachment.kept, attachment.chooser = wrap, set(kept), None
    if not attachment.lazy_bounds and any(LAZY_BOUNDS in part.settings for part in rule.parts()):
        attachment.lazy_bounds = LazyBounds(scip)
    if isinstance(rule, PerModelRule):
        # SCIP takes no new plugin once a solve has started, so make ready for any choice.
        for member in (*rule.portfolio.values(), rule.fallback):
            attachment.branch_by(member)
        attachment.chooser, attachment.choice = rule, rule.choose(model)
        rule = rule.member(attachment.choice)
    attachment.use(model, rule)
    return attachment.plugin
