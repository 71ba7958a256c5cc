"""One model: solve it with plain SCIP, the control and the contenders, and have the referees judge."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from awkward.contenders import Contender
from awkward.models import AwkwardModel, awkward_model
from awkward.referees import ExactSolution, Referee, disagree
from awkward.solving import Answer, Sandbox, Task, solve_by_highs, solve_by_scip
from branchlab_rules import Rule

PLAIN, CONTROL, HIGHS = "plain SCIP", "another seed", "HiGHS"
ANOTHER_SEED = {"randomization/randomseedshift": 1}

Record = dict[str, Any]


@dataclass(frozen=True)
class Limits:
    plain: Mapping[str, float]  # Tighter, so that a time-out of any other solver is a real loss.
    others: Mapping[str, float]
    highs: Mapping[str, float]
    patience: float  # Seconds of the wall clock, after which a solve counts as hung.

    @classmethod
    def of_seconds(cls, seconds: float) -> "Limits":
        others = {"timing/clocktype": 1, "limits/time": seconds}
        return cls(others | {"limits/time": seconds / 4}, others, {"time_limit": seconds}, 10 * seconds + 5)

    @classmethod
    def of_nodes(cls, nodes: int) -> "Limits":
        """The answers then do not depend on the machine's speed."""
        return cls(
            {"limits/totalnodes": nodes // 10}, {"limits/totalnodes": nodes}, {"node_limit": nodes}, 120
        )


class Judge:
    def __init__(self, limits: Limits, rules: Iterable[Rule]) -> None:
        """The code of these rules is compiled now, outside any limit."""
        for rule in rules:
            solve_by_scip(Task(awkward_model(0).problem, {"limits/nodes": 0}, rule=rule))
        self._limits, self._sandbox = limits, Sandbox()

    def close(self) -> None:
        self._sandbox.close()

    def records(self, model: AwkwardModel, contenders: Sequence[Contender]) -> list[Record]:
        """One for each solve. If plain SCIP does not finish, there is nothing to compare with."""
        referee, task = Referee(model.problem), Task(model.problem, self._limits.plain)
        unlimited = self._solve(task)
        limit = _objective_limit(model, unlimited, referee.best([unlimited]))
        task = replace(task, objective_limit=limit)
        answers = {PLAIN: unlimited if limit is None else self._solve(task)}

        def best() -> ExactSolution | None:
            return _below(limit, referee.best([unlimited, *answers.values()]))

        if answers[PLAIN].finished:
            answers[CONTROL] = self._solve(replace(task, parameters={**self._limits.others, **ANOTHER_SEED}))
            task = replace(task, parameters=self._limits.others)
            for contender in contenders:
                answers[contender.name] = self._solve(
                    replace(task, rule=contender.rule, debug_point=_point(best()))
                )
            if any(answer.finished and disagree(answer, answers[PLAIN]) for answer in answers.values()):
                answers[HIGHS] = self._sandbox.solve(
                    self._limits.patience, solve_by_highs, model.problem, self._limits.highs
                )
        moves = {contender.name: contender.moves for contender in contenders}
        about = {"seed": model.seed, "shape": model.shape, "number": model.number, "limit": limit}
        return [
            about
            | {"solver": name, "moves": moves.get(name, ())}
            | _verdict(answer, answers[PLAIN], referee, best())
            for name, answer in answers.items()
        ]

    def _solve(self, task: Task) -> Answer:
        return self._sandbox.solve(self._limits.patience, solve_by_scip, task)


def _point(solution: ExactSolution | None) -> list[float]:
    return list(map(float, solution.point)) if solution else []


def _objective_limit(model: AwkwardModel, plain: Answer, best: ExactSolution | None) -> float | None:
    if model.limit_margin is None or plain.objective is None:
        return None
    optimum = float(best.objective) if best else plain.objective
    return optimum + model.limit_margin * max(1.0, abs(optimum))


def _below(limit: float | None, solution: ExactSolution | None) -> ExactSolution | None:
    return solution if solution and (limit is None or solution.objective < limit) else None


def _verdict(answer: Answer, plain: Answer, referee: Referee, best: ExactSolution | None) -> Record:
    return {
        "status": answer.status,
        "objective": answer.objective,
        "best_exact": float(best.objective) if best else None,
        "disagrees": answer.finished and disagree(answer, plain),
        "fault": (answer.finished and referee.fault(answer, best)) or "",
        "steps_checked": answer.steps_checked,
        "wrong_step": answer.wrong_step,
        "branched": answer.branched,
        "seconds": round(answer.seconds, 4),
        "message": answer.message,
    }
