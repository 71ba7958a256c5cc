"""The `per-model` kind: before presolving, take the rule and settings of the cluster that the model is in.

After Kadioglu, Malitsky, Sellmann and Tierney, "ISAC: Instance-Specific Algorithm Configuration".
"""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Annotated, Literal, Self

import pyscipopt
from pydantic import Field, field_validator, model_validator

from branchlab_rules.errors import RuleError, suggestion
from branchlab_rules.features.structure import STRUCTURE_FEATURES, Structure, describe, distance, structure_of
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.other_models import require_scip_model
from branchlab_rules.rule import AnyRule, Rule
from branchlab_rules.scip.library import require_tested_version, scip_pointer
from branchlab_rules.scip.node import Selector
from branchlab_rules.validation import Document, key_error


class ModelCluster(Document):
    rule: str  # A name in the portfolio.
    centre: dict[str, Annotated[float, Field(ge=0, le=1)]]
    radius: float = Field(ge=0)
    nonzeros: list[Annotated[int, Field(ge=0)]] | None = None  # The least and the most.

    @field_validator("centre")
    @classmethod
    def _known_features(cls, centre: dict[str, float]) -> dict[str, float]:
        for name in centre:
            if name not in STRUCTURE_FEATURES:
                raise key_error(name, f"there is no such feature{suggestion(name, STRUCTURE_FEATURES)}")
        return centre

    @field_validator("nonzeros")
    @classmethod
    def _ordered(cls, ends: list[int] | None) -> list[int] | None:
        if ends is not None and (len(ends) != 2 or ends[0] > ends[1]):
            raise ValueError("must be [least, most]")
        return ends

    def holds(self, model: Structure) -> bool:
        fits = self.nonzeros is None or self.nonzeros[0] <= model.nonzeros <= self.nonzeros[1]
        return fits and distance(model.features, self.centre) <= self.radius

    def in_words(self) -> str:
        size = "; {:,} to {:,} nonzeros".format(*self.nonzeros) if self.nonzeros else ""
        return f"within {self.radius:g} of: {describe(self.centre)}{size}"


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
        return self

    def needs_format_2(self) -> bool:
        return True

    def parts(self) -> Iterator[Rule]:
        yield self
        for member in (*self.portfolio.values(), self.fallback):
            yield from member.parts()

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
