"""Calibrating a rule's guards on the models that it was tuned on.

The first checkpoint comes when most training models had finished. The ceiling is what SCIP as shipped
typically needs: as in the ski rental problem, a bet that is given up once it has cost as much as the
alternative loses at most that much again.
"""

import statistics
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from math import inf

import numpy as np

from branchlab.solving.trial import FAILED, Result
from branchlab.training.tuning.groups import Structures, formulations_of, region_of
from branchlab.training.tuning.starts import GENERAL_RULE
from branchlab_rules import load_rule
from branchlab_rules.attachment.guard import LEAST_ALLOWANCE
from branchlab_rules.features.region import Region
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.kinds.per_model import PerModelRule, nearest_cluster
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Guards, Provenance, Rule

# The share of the training models that end before the first checkpoint. Unrelated models say little about
# the next one, so there the guard looks early.
_SHARE_OF_A_FAMILY, _SHARE_OF_A_LIBRARY = 0.875, 0.25
_LEAST_CEILING = 2.0  # Times the first checkpoint.
# The share of models that are alone of their formulation estimates how often a new one would be unfamiliar.
_MOST_LONERS = 0.2


@dataclass(frozen=True)
class Works:
    """Counted work, by the digest of a training model."""

    of_rule: Mapping[str, float]
    of_default: Mapping[str, float]  # What the rule would do in the default's time; infinite if unfinished.

    def on(self, digests: Collection[str]) -> "Works":
        return Works(
            *({d: each[d] for d in digests if d in each} for each in (self.of_rule, self.of_default))
        )


def work_rate(results: Iterable[Result]) -> float:
    """Of these solves, for each second."""
    sound = [result for result in results if result.status not in FAILED]
    return sum(result.work for result in sound) / max(sum(result.seconds for result in sound), 1e-9)


def as_work(of_default: Result, rate: float) -> float:
    return rate * of_default.seconds if of_default.solved else inf


def with_calibrated_guards(rule: Rule, structures: Structures, works: Works) -> Rule:
    """`structures` are those of the training models. SCIP as shipped needs no guards, and gets none."""
    if not isinstance(rule, PerModelRule):
        return rule.with_guards(_guards(rule, structures, works, checks_models=True))
    portfolio = {}
    for name, member in rule.portfolio.items():
        own = {
            digest: model
            for digest, model in structures.items()
            if (cluster := nearest_cluster(rule.clusters, model)) and cluster.rule == name
        }
        # The clusters already keep other models from a member.
        portfolio[name] = member.with_guards(
            _guards(rule.member(name), own, works.on(own), checks_models=False)
        )
    return rule.model_validate(dict(rule) | {"portfolio": portfolio})


def _guards(rule: Rule, structures: Structures, works: Works, checks_models: bool) -> Guards | None:
    rule = rule.without_guards()
    if rule.behaviour() == ScipRule().behaviour() or not works.of_rule:
        return None
    formulations = formulations_of(list(structures.values()))
    loners = sum(len(models) == 1 for models in formulations)
    if len(formulations) > 1 and loners > _MOST_LONERS * len(structures):
        return Guards(work=_allowance(works, _SHARE_OF_A_LIBRARY), fallback=_fallback(rule, None))
    regions = list(map(region_of, formulations)) if checks_models else None
    allowance = _allowance(works, _SHARE_OF_A_FAMILY)
    ceiling = max(statistics.median_low(works.of_default.values() or [inf]), _LEAST_CEILING * allowance)
    return Guards(
        models=regions,
        work=allowance,
        ceiling=_rounded(ceiling) if ceiling < inf else None,
        nonzeros=max(1, *(model.nonzeros for model in structures.values())),
        fallback=_fallback(rule, regions),
    )


def _allowance(works: Works, share: float) -> float:
    return _rounded(max(LEAST_ALLOWANCE, float(np.quantile(list(works.of_rule.values()), share))))


def _rounded(work: float) -> float:
    return float(f"{work:.3g}")


def _fallback(rule: Rule, regions: list[Region] | None) -> Rule:
    """Where deep probing won on a family, its models keep that, with all of SCIP's settings.

    An unfamiliar model goes on to SCIP as shipped, the one rule that cannot lose to it.
    """
    general = load_rule(GENERAL_RULE).model_copy(update={"provenance": Provenance()})
    if not isinstance(rule, DeepRule) or rule.behaviour() == general.behaviour():
        return ScipRule()
    return general.with_guards(Guards(models=regions) if regions else None)
