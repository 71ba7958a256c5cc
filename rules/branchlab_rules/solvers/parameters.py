"""The parameters that a library's user passed come before those of the rule."""

from collections.abc import Iterable

import pyscipopt

from branchlab_rules.attachment import attach
from branchlab_rules.rule import Rule


def attach_keeping(model: pyscipopt.Model, rule: Rule, passed: Iterable[str]) -> None:
    """`attach` alone cannot see that a parameter was set to its default value on purpose."""
    values = {name: model.getParam(name) for name in passed}
    attach(model, rule)
    model.setParams(values)
