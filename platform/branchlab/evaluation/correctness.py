"""The correctness guard: answers that are invalid, or contradict each other or a known value."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import pandas as pd

from branchlab.evaluation.grid import FAILED

# SCIP accepts violations of 1e-6 in each row and integer variable; their effects on an objective add up.
TOLERANCE = 1e-5

_UNPROVABLE = frozenset({"unbounded", "inforunbd"})

Known = Mapping[str, tuple[str, float | None]]


@dataclass(frozen=True)
class WrongAnswer:
    instance: str
    rules: tuple[str, ...]
    message: str


@dataclass(frozen=True)
class _Claim:
    """What a trial or a known value asserts, with both bounds as in a minimisation."""

    rule: str | None
    status: str
    sign: int
    primal: float = math.inf
    dual: float = -math.inf

    def __str__(self) -> str:
        source = "the known result is" if self.rule is None else f"{self.rule} reports"
        if self.status == "optimal":
            return f"{source} the optimum {self.sign * self.primal:.10g}"
        if self.status in ("infeasible", "unbounded", "inforunbd"):
            return f"{source} {self.status}"
        bounds = {"a solution of value": self.primal, "the dual bound": self.dual}
        found = [f"{name} {self.sign * value:.10g}" for name, value in bounds.items() if math.isfinite(value)]
        return f"{source} {' and '.join(found) or self.status}"


def find_wrong_answers(frame: pd.DataFrame, known: Known) -> list[WrongAnswer]:
    finished = frame[~frame["status"].isin(FAILED)].astype({"objective": float, "dual_bound": float})
    invalid = finished["solution_valid"].isin([False])
    wrong = [
        WrongAnswer(instance, (rule,), f"the solution of {rule} violates the original model")
        for instance, rule in finished.loc[invalid, ["instance", "rule"]].drop_duplicates().to_numpy()
    ]
    claims: dict[str, list[_Claim]] = defaultdict(list)
    for trial in finished[~invalid].itertuples():
        claims[trial.instance].append(_trial_claim(trial))
    for instance, made in claims.items():
        reference = _known_claim(*known.get(instance, ("unknown", None)), sign=made[0].sign)
        wrong.extend(_contradictions(instance, made, reference))
    return sorted(wrong, key=lambda answer: answer.instance)


def is_refuted(claim: Mapping[str, Any], witness: Mapping[str, Any]) -> bool:
    """For the figures of two solves of one model: whether the first is wrong, for all that they show.

    A solution that was checked against the model proves a bound or an "infeasible" wrong.
    """
    if claim["status"] in FAILED:
        return False
    can_testify = witness["status"] not in FAILED and witness["solution_valid"]
    return not claim["solution_valid"] or (can_testify and _refutes(_claim_of(witness), _claim_of(claim)))


def is_to_blame(new: Mapping[str, Any], trusted: Mapping[str, Any]) -> bool:
    """Also in a conflict that no solution can settle, as none proves that a model is bounded or unbounded."""
    is_unsettled = (
        not _UNPROVABLE.isdisjoint((new["status"], trusted["status"])) and trusted["solution_valid"]
    )
    return is_refuted(new, trusted) or (is_unsettled and is_refuted(trusted, new))


def _claim_of(figures: Mapping[str, Any]) -> _Claim:
    values = {key: math.nan if value is None else value for key, value in figures.items()}
    return _trial_claim(SimpleNamespace(**values | {"rule": ""}))


def faults_of_one_rule(frame: pd.DataFrame, known: Known, rule: str) -> list[WrongAnswer]:
    """The wrong answers on instances where checked solutions show that this rule, and no other, is wrong."""

    def is_alone_at_fault(instance: str) -> bool:
        trials = frame[frame["instance"] == instance]
        if not _UNPROVABLE.isdisjoint(trials["status"]):
            return False
        rows = trials.to_dict("records")
        refuted = {row["rule"] for row in rows if any(is_refuted(row, witness) for witness in rows)}
        others = trials[trials["rule"] != rule]
        return refuted == {rule} and not others.empty and not find_wrong_answers(others, known)

    return [wrong for wrong in find_wrong_answers(frame, known) if is_alone_at_fault(wrong.instance)]


def exceeds(value: float, limit: float) -> bool:
    return value > limit and not math.isclose(value, limit, rel_tol=TOLERANCE, abs_tol=TOLERANCE)


def _trial_claim(trial: Any) -> _Claim:
    sign = -1 if trial.sense == "maximize" else 1
    if trial.status in ("infeasible", "unbounded", "inforunbd"):
        return _Claim(trial.rule, trial.status, sign)
    primal = sign * trial.objective if math.isfinite(trial.objective) else math.inf
    dual = sign * trial.dual_bound if math.isfinite(trial.dual_bound) else -math.inf
    if trial.status == "optimal" and math.isfinite(primal):
        dual = primal
    return _Claim(trial.rule, trial.status, sign, primal, dual)


def _known_claim(kind: str, value: float | None, sign: int) -> _Claim:
    if kind == "opt" and value is not None:
        return _Claim(None, "optimal", sign, sign * value, sign * value)
    if kind == "best" and value is not None:
        return _Claim(None, "feasible", sign, sign * value)
    return _Claim(None, {"inf": "infeasible", "unbounded": "unbounded"}.get(kind, "unknown"), sign)


def _refutes(witness: _Claim, claim: _Claim) -> bool:
    if claim.status == "infeasible":
        return math.isfinite(witness.primal) or witness.status in ("optimal", "unbounded")
    if claim.status in ("unbounded", "inforunbd"):
        return witness.status in ("optimal", "gaplimit")
    return exceeds(claim.dual, witness.primal)


def _conflict(one: _Claim, other: _Claim) -> bool:
    return _refutes(one, other) or _refutes(other, one)


def _contradictions(instance: str, claims: Sequence[_Claim], reference: _Claim) -> Iterator[WrongAnswer]:
    """A known value says who is wrong. Without one, every party to a disagreement is named."""
    distinct = list(dict.fromkeys(claims))
    if refuted := [claim for claim in distinct if _conflict(claim, reference)]:
        yield _disagreement(instance, [*refuted, reference])
    rest = [claim for claim in distinct if claim not in refuted]
    # Whatever conflicts with some claim conflicts with the strongest claim of that status.
    strongest = {
        *{claim.status: claim for claim in sorted(rest, key=lambda claim: claim.dual)}.values(),
        *{claim.status: claim for claim in sorted(rest, key=lambda claim: -claim.primal)}.values(),
    }
    if disputed := [claim for claim in rest if any(_conflict(claim, other) for other in strongest)]:
        yield _disagreement(instance, disputed)


def _disagreement(instance: str, claims: Sequence[_Claim]) -> WrongAnswer:
    rules = tuple(dict.fromkeys(claim.rule for claim in claims if claim.rule is not None))
    return WrongAnswer(instance, rules, "; ".join(dict.fromkeys(map(str, claims))))
