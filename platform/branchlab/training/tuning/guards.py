"""Calibrating a rule's guards on the models that it was tuned on."""

from collections.abc import Mapping

import numpy as np

from branchlab.training.tuning.groups import Structures, formulations_of, region_of
from branchlab.training.tuning.starts import GENERAL_RULE
from branchlab_rules import load_rule
from branchlab_rules.attachment.guard import CEILING
from branchlab_rules.features.region import Region
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.kinds.per_model import PerModelRule, nearest_cluster
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Guards, Provenance, Rule

Works = Mapping[str, float]  # The counted work of the rule's solve, by a model's digest.

_LEAST_WORK = 0.3  # A scout would cost more than it could save on a shorter solve.
_USUAL_SHARE = 0.75  # Of the training models, which end before the first checkpoint.
_ROOM = 4 / 3  # Between the hardest training model and the ceiling.
# The share of models that are alone of their formulation estimates how often a new one would be unfamiliar
# (Good, "The Population Frequencies of Species and the Estimation of Population Parameters").
_MOST_LONERS = 0.2


def with_calibrated_guards(rule: Rule, structures: Structures, works: Works) -> Rule:
    """`structures` are those of the training models. SCIP as shipped needs no guards, and gets none."""
    if isinstance(rule, PerModelRule):
        return _guarded_portfolio(rule, structures, works)
    return _guarded(rule, structures, works, checks_models=True)


def _guarded(rule: Rule, structures: Structures, works: Works, checks_models: bool) -> Rule:
    bare = rule.without_guards()
    if bare.behaviour() == ScipRule().behaviour() or not works:
        return bare
    formulations = formulations_of(list(structures.values()))
    is_a_family = sum(len(models) == 1 for models in formulations) <= _MOST_LONERS * len(structures)
    is_a_family |= len(formulations) == 1
    regions = list(map(region_of, formulations)) if is_a_family and checks_models else None
    guards = Guards(
        models=regions,
        work=_allowance(list(works.values())),
        nonzeros=max(1, *(model.nonzeros for model in structures.values())) if is_a_family else None,
        fallback=_fallback(bare, regions),
    )
    return bare.with_guards(guards)


def _guarded_portfolio(rule: PerModelRule, structures: Structures, works: Works) -> Rule:
    """Its clusters already keep other models from a member."""
    portfolio = dict(rule.portfolio)
    for name, member in rule.portfolio.items():
        own = {
            digest: model
            for digest, model in structures.items()
            if (cluster := nearest_cluster(rule.clusters, model)) and cluster.rule == name
        }
        own_works = {digest: works[digest] for digest in own if digest in works}
        portfolio[name] = member.with_guards(_guarded(rule.member(name), own, own_works, False).guards)
    return rule.model_validate(dict(rule) | {"portfolio": portfolio})


def _allowance(works: list[float]) -> float:
    usual = float(np.quantile(works, _USUAL_SHARE))
    return float(f"{max(_LEAST_WORK, usual, _ROOM * max(works) / CEILING):.3g}")


def _fallback(rule: Rule, regions: list[Region] | None) -> Rule:
    """Where deep probing won on a family, its models keep that, with all of SCIP's settings.

    An unfamiliar model goes on to SCIP as shipped, the one rule that cannot lose to it.
    """
    general = load_rule(GENERAL_RULE).model_copy(update={"provenance": Provenance()})
    if not isinstance(rule, DeepRule) or rule.behaviour() == general.behaviour():
        return ScipRule()
    return general.with_guards(Guards(models=regions) if regions else None)
