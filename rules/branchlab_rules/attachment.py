"""Putting a rule into a `pyscipopt.Model`."""

import weakref
from collections.abc import Callable
from dataclasses import dataclass, field

import pyscipopt

from branchlab_rules.errors import RuleError
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.loading import RuleSource, load_rule
from branchlab_rules.rule import Rule, ScipParameters
from branchlab_rules.scip.library import require_tested_version, scip_pointer
from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.plugin import Plugin


@dataclass
class _Attachment:
    plugin: Plugin | None = None
    replaced: ScipParameters = field(default_factory=dict)  # The values that the rule's own displaced.


# SCIP holds addresses inside each plugin, so they are kept here until their model is collected.
_attachments: dict[int, _Attachment] = {}


def attach(model: pyscipopt.Model, rule: RuleSource, *, allow_code: bool = False) -> None:
    """Make `model` branch by `rule`, in place of any rule attached before. Call it before `optimize`.

    `rule` is a rule file, a built-in name, `scip:NAME`, `file.py:function` or a rule document.
    """
    install(model, load_rule(rule, allow_code=allow_code))


def install(
    model: pyscipopt.Model, rule: Rule, wrap: Callable[[Selector], Selector] | None = None
) -> Plugin | None:
    """Returns the plugin, unless SCIP needs none for this rule."""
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
    model.setParams(attachment.replaced)
    attachment.replaced = {name: model.getParam(name) for name in parameters}
    model.setParams(parameters)
    return attachment.plugin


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
