"""The `scip` kind: one of SCIP's own branching rules, with parameters."""

import functools
from typing import Literal

import pyscipopt
from pydantic import field_validator

from branchlab_rules.errors import suggestion
from branchlab_rules.rule import Rule
from branchlab_rules.scip.delegate import delegate_to
from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.plugin import PRIORITY
from branchlab_rules.scip.statistics import branching_rule_names
from branchlab_rules.settings import CheckedParameters, ScipParameters

DEFAULT_RULE = "relpscost"


@functools.cache
def scip_rule_names() -> list[str]:
    model = pyscipopt.Model()
    names = branching_rule_names(model)
    model.free()
    return names


class ScipRule(Rule):
    kind: Literal["scip"] = "scip"
    name: str = DEFAULT_RULE
    parameters: CheckedParameters = {}

    @field_validator("name")
    @classmethod
    def _known_rule(cls, name: str) -> str:
        if name not in scip_rule_names():
            raise ValueError(f"SCIP has no branching rule '{name}'{suggestion(name, scip_rule_names())}")
        return name

    def build(self) -> Selector:
        return delegate_to(self.name)

    def scip_parameters(self) -> ScipParameters:
        return dict(self.parameters)

    def standalone_parameters(self) -> ScipParameters:
        """All that plain SCIP needs in order to branch this way."""
        first = {} if self.name == DEFAULT_RULE else {f"branching/{self.name}/priority": PRIORITY}
        return first | self.parameters

    def branching_formula(self) -> str:
        settings = (f"\n  {name} = {value}" for name, value in self.parameters.items())
        return f"SCIP's own rule '{self.name}'" + "".join(settings)
