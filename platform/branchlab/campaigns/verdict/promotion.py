"""Putting a registered rule through the gate, and moving the alias if it passes."""

from dataclasses import dataclass, field
from typing import Any

from branchlab.campaigns.verdict.measurement import Evidence
from branchlab.evaluation import Shifts, gate
from branchlab.tracking.champions import ChampionChanged, crown
from branchlab.tracking.registry import Registry, Version
from branchlab_rules.kinds.scip import ScipRule

_LEVEL = 0.05


@dataclass(frozen=True)
class Decision:
    promoted: bool
    reasons: list[str]  # Why not.
    evidence: dict[str, Any] = field(default_factory=dict)

    def sentence(self, reference: str) -> str:
        if self.promoted:
            return f"{reference} is promoted: it is now {reference.partition('/')[0]}@champion."
        return f"{reference} is not promoted: {'; '.join(self.reasons)}."


def judge(registry: Registry, version: Version, evidence: Evidence, evaluation_run: str) -> Decision:
    """The evidence must include the present champion, or `default` while there is none."""
    rule, champion = registry.rule(version), registry.champion(version.name)
    if champion and champion.number == version.number:
        return Decision(True, [])
    rival = champion.reference if champion else "default"
    candidate, incumbent = (
        evidence.label_of(rule),
        evidence.label_of(registry.rule(champion) if champion else ScipRule()),
    )
    if candidate is None or incumbent is None:
        command = f"branchlab rules promote {version.reference} --on INSTANCES"
        return Decision(
            False, [f"it was not evaluated beside the present champion, {rival}; run `{command}`"]
        )
    if candidate == incumbent:
        return Decision(False, [f"it is the same rule as {rival}"])
    # A campaign's other variants are no baselines: nobody uses them, and only hindsight could prefer one.
    siblings = evidence.made if version.run_id == evaluation_run else ()
    verdict = gate(
        evidence.frame,
        candidate,
        incumbent,
        others=[label for label in evidence.rules if label not in (candidate, incumbent, *siblings)],
        time_limit=evidence.time_limit,
        shifts=Shifts(**evidence.shifts),
        known=evidence.known,
        leaked=evidence.seen_by(rule),
        goal=evidence.goal,
    )
    figures = {key: value for key, value in verdict.evidence.items() if key != "others"} | {
        "run": evaluation_run
    }
    reasons = verdict.reasons or _picked_afterwards(evidence, candidate, figures["p_value"])
    if not reasons:
        try:
            crown(registry, version, champion.number if champion else None, {"evidence": figures})
        except ChampionChanged:
            return judge(registry, version, evidence, evaluation_run)
    return Decision(not reasons, reasons, figures)


def _picked_afterwards(evidence: Evidence, candidate: str, p_value: float) -> list[str]:
    """The best of several rules looks better than it is, so its win must survive Bonferroni's correction."""
    contenders = len(evidence.rules) - 1
    declared = (
        evidence.candidate is not None and evidence.rules[evidence.candidate] == evidence.rules[candidate]
    )
    if declared or p_value * contenders <= _LEVEL:
        return []
    return [
        f"its win (p = {p_value:.2g}) is not significant for one of {contenders} rules; "
        "evaluate it on fresh instances"
    ]
