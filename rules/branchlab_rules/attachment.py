"""Putting a rule into a `pyscipopt.Model`."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

import pyscipopt

from branchlab_rules.errors import RuleError
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.loading import RuleSource, load_rule
from branchlab_rules.other_models import require_scip_model
from branchlab_rules.rule import Rule
from branchlab_rules.scip import reoptimisation
from branchlab_rules.scip.library import require_tested_version, scip_pointer
from branchlab_rules.scip.lifetime import companion_of
from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.parameters import is_chosen, is_fixed
from branchlab_rules.scip.plugin import Plugin
from branchlab_rules.settings import ScipParameters


@dataclass
class _Attachment:
    """Lives as long as the solver. It must not refer to the model, which could then never be collected."""

    scip: int
    plugin: Plugin | None = None
    applied: ScipParameters = field(default_factory=dict)
    replaced: ScipParameters = field(default_factory=dict)  # The values that those displaced.

    def start_solve(self) -> None:
        if self.plugin or self.applied:
            reoptimisation.avoid_objective_conflicts(self.scip)

    def tidy(self) -> None:
        if self.plugin:
            self.plugin.release_workspaces()


def attach(model: pyscipopt.Model, rule: RuleSource, *, allow_code: bool = False) -> None:
    """Make `model` branch by `rule`, in place of any rule attached before. Call it before `optimize`.

    `rule` is a rule file, a built-in name, `scip:NAME`, `file.py:function` or a rule document.
    Its SCIP settings are applied too, but for parameters that you have changed or fixed.
    """
    require_scip_model(model)
    install(model, load_rule(rule, allow_code=allow_code))


def install(
    model: pyscipopt.Model,
    rule: Rule,
    wrap: Callable[[Selector], Selector] | None = None,
    kept: Collection[str] = (),
) -> Plugin | None:
    """Returns the plugin, unless SCIP needs none. The rule's settings leave `kept` parameters alone."""
    require_tested_version()
    if model.getStage() > pyscipopt.SCIP_STAGE.PROBLEM:
        raise RuleError("attach a rule before the solve starts, or after model.freeTransform()")
    scip = scip_pointer(model)
    attachment = companion_of(scip, lambda: _Attachment(scip))
    parameters = rule.scip_parameters()
    if isinstance(rule, ScipRule) and wrap is None and attachment.plugin is None:
        parameters = rule.standalone_parameters()
    else:
        build = (lambda: wrap(rule.build())) if wrap else rule.build
        if attachment.plugin is None:
            attachment.plugin = Plugin(scip, build)
        else:
            attachment.plugin.use(build)
    guarded = reoptimisation.guarded_parameters(scip)
    _restore_parameters(model, attachment, guarded)
    free = {name: v for name, v in rule.settings.items() if name not in kept and not is_chosen(model, name)}
    attachment.applied = {name: v for name, v in (free | parameters).items() if name not in guarded}
    attachment.replaced = {name: model.getParam(name) for name in attachment.applied}
    model.setParams(attachment.applied)
    return attachment.plugin


def _restore_parameters(model: pyscipopt.Model, attachment: _Attachment, guarded: Collection[str]) -> None:
    """Take back what the previous rule set, unless the caller has changed or fixed it since."""
    for name, value in attachment.applied.items():
        if model.getParam(name) == value and not is_fixed(model, name) and name not in guarded:
            model.setParam(name, attachment.replaced[name])
