"""The rules that have a name without a file: baselines, the rules of the five papers, and those we ship."""

import functools
import json
from pathlib import Path
from typing import Any

from branchlab_rules.features.gain_score import DEFAULT_MU
from branchlab_rules.features.penalties import PENALTIES
from branchlab_rules.features.table import Transform
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.kinds.fractional_objective import FractionalObjectiveRule
from branchlab_rules.kinds.history import HistoryRule
from branchlab_rules.kinds.linear import LinearRule, Term
from branchlab_rules.kinds.online import OnlineRule, pseudocosts_with_initialisation
from branchlab_rules.kinds.pseudocost import PseudocostRule
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.quick.effort import QuickProbing
from branchlab_rules.rule import Provenance, Rule, parse_any
from branchlab_rules.scoring import UNLIMITED, StrongBranching

_MU_SCORE = {"gain_min": 1 - DEFAULT_MU, "gain_max": DEFAULT_MU}
_EVERY_CANDIDATE: dict[str, Any] = {
    "reliability": UNLIMITED,
    "candidates": UNLIMITED,
    "lookahead": UNLIMITED,
    "iteration_allowance": UNLIMITED**2,
}
_AS_IN_SCIP = StrongBranching(reliability=5)

_THETA, _SVM_RANK_C = 500, 0.1  # Of Khalil et al.

# Table I of Pétursson and Runarsson. The pure pseudocosts are where section IV puts them.
_TIE_BREAKERS = {"conflict": 1e-4, "conflict_length": 0.0, "weighted_inference": 1e-4, "cutoff": 1e-2}
_HIB = {"gain_score": 1.0, **_TIE_BREAKERS}
_RELIABILITY = ("gain_score", "gain_down", "gain_up", "gain_min", "gain_max")
_PURE = tuple(f"pure_{name}" for name in _RELIABILITY)
_KNAPSACK = ("fractionality", "row_share", "efficiency")
_FEATURE_MAPS = {
    "eb1": tuple(_HIB),
    "eb2": (*_RELIABILITY, *_PURE, *_KNAPSACK),
    "eb3": (*_RELIABILITY, *_PURE, *_TIE_BREAKERS, *_KNAPSACK),
    "eb4": _RELIABILITY,
}


def _linear(weights: dict[str, float], transform: Transform = "raw", **settings: Any) -> LinearRule:
    terms = {name: Term(weight=weight, transform=transform) for name, weight in weights.items()}
    return LinearRule(terms=terms, **settings)


def _hybrid(last: float, average: float) -> ScipRule:
    prefix = "branching/relpscost/"
    return ScipRule(parameters={f"{prefix}gmilasteffweight": last, f"{prefix}gmiavgeffweight": average})


def _achterberg() -> dict[str, tuple[Rule, str]]:
    full = StrongBranching(**_EVERY_CANDIDATE, iterations=UNLIMITED)
    return {
        "random": (_linear({"random": 1.0}), "any candidate"),
        "most-infeasible": (_linear({"fractionality": 1.0}), "the fraction nearest to one half"),
        "full-strong": (_linear(_MU_SCORE, strong_branching=full), "solve both children of every candidate"),
        "full-strong-product": (
            _linear({"gain_score": 1.0}, strong_branching=full),
            "with the product score",
        ),
        "pseudocost": (PseudocostRule(), "Achterberg et al., Algorithm 2.1"),
        "hybrid-pseudocost": (PseudocostRule(initialise=True), "Achterberg et al., Algorithm 2.2"),
        "history": (HistoryRule(), "Achterberg et al., Algorithm 3.1"),
    }


def _petursson() -> dict[str, tuple[Rule, str]]:
    def hybrid(weights: dict[str, float]) -> Rule:
        return _linear(weights, "mean", strong_branching=_AS_IN_SCIP)

    maps = {
        name: (
            hybrid(dict.fromkeys(features, 0.0)),
            f"feature map {name.upper()} with zero weights, to evolve",
        )
        for name, features in _FEATURE_MAPS.items()
    }
    baselines = {
        "hib": (hybrid(_HIB), "hybrid reliability and inference branching"),
        "rb": (hybrid({"gain_score": 1.0}), "reliability branching"),
    }
    return baselines | maps


def _turner() -> dict[str, tuple[Rule, str]]:
    return {
        "gmi": (_linear({"gmi_efficacy": 1.0}), "the most efficacious GMI cut"),
        "weak-gmi": (_linear({"weak_gmi_efficacy": 1.0}), "the most efficacious unstrengthened GMI cut"),
        "hybrid": (_hybrid(0.0, 0.0), "SCIP's default without its GMI term"),
        "hybrid-gmi-last": (_hybrid(1e-5, 0.0), "hybrid with the last GMI efficacy"),
        "hybrid-gmi-average": (_hybrid(0.0, 1e-5), "hybrid with the average GMI efficacy"),
    }


def _khalil() -> dict[str, tuple[Rule, str]]:
    # Their strong branching only chooses a variable: the solver learns nothing else from it.
    online = OnlineRule(nodes=_THETA, c=_SVM_RANK_C / _THETA, conflicts=False)
    effort = StrongBranching(
        **_EVERY_CANDIDATE, iterations=online.iterations, fix_variables=False, conflicts=False
    )
    strong = _linear({"gain_score": 1.0}, shortlist=online.shortlist, strong_branching=effort)
    return {
        "sb": (strong, "strong branching on the 10 best by pseudocost"),
        "pc": (
            pseudocosts_with_initialisation(online.iterations),
            "pseudocosts, initialised by strong branching",
        ),
        "sb-pc": (OnlineRule(learn=False, conflicts=False), "sb for 500 nodes, then pc"),
        "sb-ml": (online, "sb for 500 nodes, then a ranking learned from them"),
    }


def _dash() -> dict[str, tuple[Rule, str]]:
    return {
        "lfho": (FractionalObjectiveRule(prefer="least"), "least fractional, with a high objective"),
        "mfho": (FractionalObjectiveRule(prefer="most"), "most fractional, with a high objective"),
        "pseudocost-weighted": (_linear(_MU_SCORE), "SCIP's pseudocosts under the μ score"),
        "pseudocost-product": (_linear({"gain_score": 1.0}), "SCIP's pseudocosts under the product score"),
    }


def _own() -> dict[str, tuple[Rule, str]]:
    weights = {
        **{"soft_penalty_down": 1.0, "soft_penalty_up": 1.0, "soft_penalty_min": 0.0, "tableau_norm": 0.0},
        **{"pseudocost_down": 0.5, "pseudocost_up": 0.5, "distance_down": 0.5, "distance_up": 0.5},
        **{"objective": 0.0, "column_length": 0.0, "dual_rows": 0.0, "dual_norm": 0.0},
    }
    cheap = {name: 2 * weight for name, weight in weights.items() if name not in PENALTIES.names}
    return {
        "default": (ScipRule(), "SCIP as shipped"),
        "penalty": (_linear(weights, "log", shortlist=30), "pseudocosts times tableau penalties"),
        "quick-strong": (
            _linear(cheap, "log", quick_probing=QuickProbing()),
            "quick probes of the best candidates by pseudocost",
        ),
        "deep-strong": (DeepRule(), "deep probing, with untrained numbers"),
    }


def _shipped() -> dict[str, Rule]:
    """Each comes from the job file of its name, or else from benchmarks/tuned_families.py."""
    files = sorted((Path(__file__).parent / "shipped").glob("*.json"))
    return {file.stem: parse_any(json.loads(file.read_bytes())) for file in files}


@functools.cache
def builtin_rules() -> dict[str, Rule]:
    described = _own() | _achterberg() | _petursson() | _turner() | _khalil() | _dash()
    written = {
        name: rule.model_copy(update={"provenance": Provenance(description=description)})
        for name, (rule, description) in described.items()
    }
    return _shipped() | written
