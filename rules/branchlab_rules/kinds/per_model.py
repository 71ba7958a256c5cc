"""The `per-model` kind: before presolving, take the rule and settings of the cluster that the model is in.

After Kadioglu, Malitsky, Sellmann and Tierney, "ISAC: Instance-Specific Algorithm Configuration".
"""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, Self

import pyscipopt
from pydantic import Field, model_validator

from branchlab_rules.errors import RuleError, suggestion
from branchlab_rules.features.region import Region
from branchlab_rules.features.structure import Structure, distance, structure_of
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.other_models import require_scip_model
from branchlab_rules.rule import AnyRule, Rule, Stage, unfamiliar
from branchlab_rules.scip.library import require_tested_version, scip_pointer
from branchlab_rules.scip.node import Selector
from branchlab_rules.validation import key_error


class ModelCluster(Region):
    rule: str  # A name in the portfolio.


def nearest_cluster(clusters: Sequence[ModelCluster], model: Structure) -> ModelCluster | None:
    """Of those that hold the model."""
    holding = [cluster for cluster in clusters if cluster.holds(model)]
    return min(holding, key=lambda cluster: distance(model.features, cluster.centre), default=None)


class PerModelRule(Rule):
    kind: Literal["per-model"] = "per-model"
    portfolio: dict[str, AnyRule] = Field(min_length=1)
    clusters: list[ModelCluster] = Field(min_length=1)
    fallback: AnyRule = ScipRule()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for name in (cluster.rule for cluster in self.clusters):
            if name not in self.portfolio:
                raise key_error(
                    "clusters", f"'{name}' is not in the portfolio{suggestion(name, self.portfolio)}"
                )
        for name, member in self.portfolio.items():
            if all(cluster.rule != name for cluster in self.clusters):
                raise key_error("portfolio", f"no cluster leads to '{name}'")
            if isinstance(member, PerModelRule):
                raise key_error("portfolio", f"'{name}' chooses by the model too; list its clusters here")
        if isinstance(self.fallback, PerModelRule):
            raise key_error("fallback", "it chooses by the model too; list its clusters here")
        if self.guards:
            raise key_error("guards", "a per-model rule has a fallback already; put guards on its members")
        if self.hints:
            raise key_error("hints", "they are about one formulation; put them on a member")
        return self

    def needs_format_2(self) -> bool:
        return True

    def members(self) -> Iterable[Rule]:
        return (*self.portfolio.values(), self.fallback)

    def without_guards(self) -> Self:
        portfolio = {name: member.without_guards() for name, member in self.portfolio.items()}
        return self.model_validate(
            dict(self) | {"portfolio": portfolio, "fallback": self.fallback.without_guards()}
        )

    def first_stage(self, model: Structure, name: str = "first") -> Stage:
        if cluster := nearest_cluster(self.clusters, model):
            return self.member(cluster.rule).first_stage(model, cluster.rule)
        return self.member(None).stage_on_falling_back(model, unfamiliar(model))

    def stages(self) -> Iterator[Rule]:
        for name in (*self.portfolio, None):
            yield from self.member(name).stages()

    def looks_at_the_model(self) -> bool:
        return True

    def choose(self, model: pyscipopt.Model) -> str | None:
        """The name in the portfolio of the rule that `model` gets, or None for the fallback."""
        require_scip_model(model)
        require_tested_version()
        cluster = nearest_cluster(self.clusters, structure_of(scip_pointer(model)))
        return cluster.rule if cluster else None

    def member(self, name: str | None) -> Rule:
        """With this rule's settings, where it has none of its own."""
        member = self.fallback if name is None else self.portfolio[name]
        return member.model_copy(update={"settings": self.settings | member.settings})

    def build(self) -> Selector:
        raise RuleError("a per-model rule chooses before presolving, so it cannot be part of another rule")

    def branching_formula(self) -> str:
        lines = ["before presolving, choose by the shares of the model's nonzeros in each class of row:"]
        for name, member in self.portfolio.items():
            lines += [f"{name}, for a model {c.in_words()}" for c in self.clusters if c.rule == name]
            lines.append(textwrap.indent(member.formula(), "    "))
        return "\n".join([*lines, "for any other model", textwrap.indent(self.fallback.formula(), "    ")])
