"""Putting a rule into a `pyscipopt.Model`."""

import weakref
from collections.abc import Callable, Collection
from dataclasses import dataclass, field

import pyscipopt

from branchlab_rules.errors import RuleError
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.loading import RuleSource, load_rule
from branchlab_rules.rule import Rule
from branchlab_rules.scip.library import require_tested_version, scip_pointer
from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.parameters import is_chosen, is_fixed
from branchlab_rules.scip.plugin import Plugin
from branchlab_rules.settings import ScipParameters


@dataclass
class _Attachment:
    plugin: Plugin | None = None
    applied: ScipParameters = field(default_factory=dict)
    replaced: ScipParameters = field(default_factory=dict)  # The values that those displaced.


# SCIP holds addresses inside each plugin, so they are kept here until their model is collected.
_attachments: dict[int, _Attachment] = {}


def attach(model: pyscipopt.Model, rule: RuleSource, *, allow_code: bool = False) -> None:
    """Make `model` branch by `rule`, in place of any rule attached before. Call it before `optimize`.

    `rule` is a rule file, a built-in name, `scip:NAME`, `file.py:function` or a rule document.
    Its SCIP settings are applied too, but for parameters that you have changed or fixed.
    """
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
    attachment = _attachment_of(model)
    parameters = rule.scip_parameters()
    if isinstance(rule, ScipRule) and wrap is None and attachment.plugin is None:
        parameters = rule.standalone_parameters()
    else:
        build = (lambda: wrap(rule.build())) if wrap else rule.build
        if attachment.plugin is None:
            attachment.plugin = Plugin(scip_pointer(model), build)
        else:
            attachment.plugin.use(build)
    _restore_parameters(model, attachment)
    free = {name: v for name, v in rule.settings.items() if name not in kept and not is_chosen(model, name)}
    attachment.applied = free | parameters
    attachment.replaced = {name: model.getParam(name) for name in attachment.applied}
    model.setParams(attachment.applied)
    return attachment.plugin


def _restore_parameters(model: pyscipopt.Model, attachment: _Attachment) -> None:
    """Take back what the previous rule set, unless the caller has changed or fixed it since."""
    for name, value in attachment.applied.items():
        if model.getParam(name) == value and not is_fixed(model, name):
            model.setParam(name, attachment.replaced[name])


def _attachment_of(model: pyscipopt.Model) -> _Attachment:
    key = id(model)
    if key not in _attachments:
        _attachments[key] = _Attachment()
        weakref.finalize(model, _release, key, model._freescip).atexit = False
    return _attachments[key]


_outliving: list[_Attachment] = []


def _release(key: int, owned_scip: bool) -> None:
    attachment = _attachments.pop(key)
    if not owned_scip:  # A wrapper from `Model.from_ptr` may go before the solver that it wraps.
        _outliving.append(attachment)
