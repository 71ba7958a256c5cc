"""`tune`: models in, best rule out, within a time budget."""

import math
import statistics
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from branchlab.campaigns.campaign import Campaign
from branchlab.campaigns.concluding import Outcome, conclude, keep_unproven, register, with_incumbents
from branchlab.campaigns.evolving import drive, evolution_section
from branchlab.campaigns.inputs import Inputs
from branchlab.campaigns.job import Evaluation, TuneJob
from branchlab.campaigns.measuring import Measured, measure
from branchlab.campaigns.pipeline import Phase, Pipeline
from branchlab.campaigns.preparing import family_of, trials_for
from branchlab.campaigns.tuning_starts import Start, starts
from branchlab.errors import InputError
from branchlab.evaluation import Section
from branchlab.progress import duration, say
from branchlab.references import Entrant
from branchlab.solving.instances import Instance
from branchlab.solving.sources import Collection
from branchlab.solving.trial import Result, Setup
from branchlab.training.cases import Case, screen
from branchlab.training.evolution import Evolution, Search
from branchlab.training.fitness import Fitness
from branchlab_rules import load_rule
from branchlab_rules.rule import Rule

# The share of the budget by which each stage should end.
_PROBE, _RACE, _SCREEN, _EVOLVE, _VALIDATE = 0.08, 0.22, 0.30, 0.60, 0.70
_REPORT_SECONDS = 4.0
_LEAST_MODELS, _ENOUGH_TEST_MODELS, _WANTED_TEST_MODELS = 3, 10, 6
_MOST_SEEDS = 10
_SOLVES_IN_BUDGET = 60  # Of core time; sets the time limit, unless the job has one.
_ROOT_BOUND = 0.7
_POPULATION, _WANTED_GENERATIONS = 10, 20


def split_models(
    models: Sequence[Instance], seed: int
) -> tuple[list[Instance], list[Instance], list[Instance]]:
    """Train, validation and test. By content, so that file names and their order do not matter."""
    ordered = sorted(models, key=lambda model: model.digest)
    shuffled = [ordered[k] for k in np.random.RandomState(seed).permutation(len(ordered))]
    test = max(round(0.4 * len(models)), min(_WANTED_TEST_MODELS, len(models) // 2))
    validation = max(round(0.2 * len(models)), 1)
    return shuffled[test + validation :], shuffled[test : test + validation], shuffled[:test]


class TunePipeline(Pipeline[TuneJob]):
    def __init__(self, job: TuneJob, inputs: Inputs) -> None:
        super().__init__(job, inputs)
        if job.instances.validation or job.instances.test:
            raise InputError("instances: a tune job splits instances.train itself; remove the other two")
        if (count := len(self.split.train.instances)) < _LEAST_MODELS:
            raise InputError(
                f"tuning needs at least {_LEAST_MODELS} different models, and there are {count}; "
                "15 are enough for a verdict"
            )

    def phases(self) -> list[Phase]:
        raise InputError(
            f"a tune job has no fixed size: it uses all its workers for {duration(self.job.budget)}"
        )

    def run(self, campaign: Campaign) -> Outcome:
        return _Tuning(campaign, self.job, self.split.train).run()


@dataclass(frozen=True)
class _Probe:
    seconds: float  # Of a typical solve by the default.
    nodes: int
    too_hard: bool


class _Tuning:
    def __init__(self, campaign: Campaign, job: TuneJob, models: Collection) -> None:
        self.campaign, self.job, self.models = campaign, job, models
        self.train, self.validation, self.test = split_models(models.instances, job.seed)
        self.origin = campaign.inputs.created - campaign.journal.recall("spent", 0.0)
        self.workers = campaign.journal.once("workers", campaign.runner.workers)
        limit = job.solver.time_limit or max(job.budget * self.workers / _SOLVES_IN_BUDGET, 1.0)
        self.solver = job.solver.model_copy(
            update={"time_limit": min(limit, job.budget / 10), "permute": True}
            if job.solver.time_limit is None
            else {"permute": True}
        )
        self.default = Entrant("default", load_rule("default"))
        self.notes: list[str] = []
        self.best: Callable[[], Rule] | None = None

    def run(self) -> Outcome:
        say(
            f"{len(self.train)} models to train on, {len(self.validation)} to choose on, "
            f"{len(self.test)} for the verdict"
        )
        family, seen = family_of(self.train), [model.digest for model in (*self.train, *self.validation)]
        try:
            if (probe := self._probe()) is None:
                verdict = (
                    "Keep SCIP's default: the models tried never needed a branching, "
                    "so no rule can speed them up."
                )
                self.campaign.run.describe(verdict)
                return Outcome(self.campaign.run.id, verdict=verdict, notes=self.notes)
            ranking = self._race(probe)
            evolved, sections = self._evolve(
                next(e for e in ranking if e.label in starts(self.job.portable)), probe
            )
            leader = next(entrant for entrant in ranking if entrant.label != "default")
            winner = (
                self._rank([*evolved, leader], self.validation, _VALIDATE, "Choosing", probe)[0]
                if evolved
                else leader
            )
            self.best = lambda: winner.rule
            story = f"Tuned on {family}: {winner.label}."
            candidate = register(self.campaign, self.campaign.stamped(winner.rule, story, family, seen))
        except KeyboardInterrupt:
            if self.best:
                keep_unproven(self.campaign, self.best(), family, seen)
            raise
        built_in = next(entrant for entrant in ranking if entrant.label in ("default", "scip:pscost"))
        return self._judge(candidate, built_in, sections)

    def _left(self, share: float) -> float:
        """Seconds until this share of the budget is spent."""
        spent = time.monotonic() - self.origin
        self.campaign.journal.note("spent", spent)
        return share * (self.job.budget - _REPORT_SECONDS) - spent

    def _timed(
        self,
        entrants: Sequence[Entrant],
        models: Collection,
        until: float,
        title: str,
        candidate: str | None = None,
    ) -> Measured:
        """As many models as fit, then further seeds. How many never depends on who is winning."""
        began, finished = time.monotonic(), self.campaign.journal.recall(title)

        def enough(blocks: int) -> bool:
            if finished or not blocks:
                return bool(finished)
            # Blocks in flight still finish, so the last one starts half a block before the end.
            block_seconds = (time.monotonic() - began) * min(self.workers, blocks) / blocks
            return self._left(until) < 0.5 * block_seconds

        evaluation = Evaluation(solver=self.solver, seeds=1 if until == _PROBE else _MOST_SEEDS)
        measured = measure(
            self.campaign, entrants, models, evaluation, candidate=candidate, title=title, enough=enough
        )
        self.campaign.journal.note(title, True)
        return measured

    def _probe(self) -> _Probe | None:
        measured = self._timed(
            [self.default], Collection(self.train[: 4 * self.workers + 20]), _PROBE, "Trying the default"
        )
        results = measured.results["default"]
        at_root = {
            t.instance.name
            for t, r in zip(measured.trials, results, strict=True)
            if r.solved and not r.branching_calls
        }
        root_share = sum(r.root_seconds for r in results) / max(sum(r.seconds for r in results), 1e-9)
        if root_share >= _ROOT_BOUND:
            self._note(
                f"Branching is not where the time goes: {root_share:.0%} of it is spent at the root, "
                "which no rule can change."
            )
        if not any(result.branching_calls for result in results) and (
            len(results) >= min(len(self.train), 5) or not at_root
        ):
            if not at_root:
                raise InputError(
                    f"the root alone takes longer than the {duration(self.solver.time_limit or 0)} "
                    "that this budget allows a solve; raise --budget"
                )
            return None
        if at_root:
            self._note(
                f"Set aside {len(at_root)} of the {len(results)} training models tried, "
                "as they are solved at the root."
            )
            self.train = [model for model in self.train if model.name not in at_root]
        too_hard = sum(result.solved for result in results) < len(results) / 2
        if too_hard:
            limit = duration(self.solver.time_limit or 0)
            self._note(
                f"Most models are not solved in the {limit} that a solve may take, "
                "so rules are trained and chosen on the gap; only time can promote one."
            )
        return _Probe(
            statistics.fmean(r.seconds for r in results),
            int(statistics.median(r.nodes for r in results)),
            too_hard,
        )

    def _note(self, text: str) -> None:
        say(text)
        self.notes.append(text)

    def _rank(
        self, entrants: Sequence[Entrant], models: list[Instance], until: float, title: str, probe: _Probe
    ) -> list[Entrant]:
        measured = self._timed(entrants, Collection(models), until, title)

        def cost(entrant: Entrant) -> tuple[float, float]:
            results: list[Result] = measured.results[entrant.label]
            gap = statistics.fmean(map(Fitness("gap").cost, results)) if probe.too_hard else 0.0
            penalised = [r.seconds if r.solved else 2 * (self.solver.time_limit or 0) for r in results]
            return gap, statistics.fmean(
                math.log(seconds + 0.1 * probe.seconds + 1e-6) for seconds in penalised
            )

        ranking = sorted(entrants, key=cost)
        say(f"Best first: {', '.join(entrant.label for entrant in ranking)}")
        return ranking

    def _race(self, probe: _Probe) -> list[Entrant]:
        ours = [
            Entrant(label, start.rule)
            for label, start in starts(self.job.portable).items()
            if label != "default"
        ]
        ranking = self._rank(
            [self.default, Entrant("scip:pscost", load_rule("scip:pscost")), *ours],
            self.train,
            _RACE,
            "Racing",
            probe,
        )
        self.best = lambda: ranking[0].rule
        return ranking

    def _cases(self, start: Start, setup: Setup, fitness: Fitness) -> list[Case]:
        """Wave by wave, for as long as the budget allows; further seeds stretch a small set."""
        runner, cases, wave = self.campaign.runner, list[Case](), 2 * self.workers
        plan = [
            (seed, self.train[k : k + wave])
            for seed in range(_MOST_SEEDS)
            for k in range(0, len(self.train), wave)
        ]
        for number, (seed, models) in enumerate(plan):
            if not self.campaign.journal.once(f"wave/{number}", partial(self._may_screen, len(cases))):
                break
            trials, _ = trials_for(runner, models, start.rule, setup, seed + 1, quiet=True)
            cases += screen([trial for trial in trials if trial.seed == seed], runner.solve, fitness, 5)
        return cases

    def _may_screen(self, found: int) -> bool:
        return self._left(_SCREEN if found else _EVOLVE) > 0

    def _evolve(self, leader: Entrant, probe: _Probe) -> tuple[list[Entrant], list[Section]]:
        start, fitness = (
            starts(self.job.portable)[leader.label],
            Fitness("gap" if probe.too_hard else "work", cap=3.0),
        )
        changes = (
            {"profile": "root-cuts", "node_limit": max(probe.nodes // 10, 20)}
            if probe.too_hard
            else {"profile": "oracle"}
        )
        cases = self._cases(start, self.solver.model_copy(update=changes).setup(), fitness)
        budget = self.campaign.journal.once("evolution budget", lambda: self._left(_EVOLVE))
        if not cases or budget <= 0:
            self._note(
                "Nothing was evolved: the budget left no time for it, "
                "or no training model has a tree to learn from."
            )
            return [], []
        solve_seconds = statistics.fmean(case.reference.seconds for case in cases)
        affordable = budget * self.workers / (_WANTED_GENERATIONS * _POPULATION * max(solve_seconds, 1e-3))
        batch = self.campaign.journal.once("batch", lambda: min(max(round(affordable), 2), 30))
        parameters = start.weights | ({} if probe.too_hard else start.effort)
        search = Search(
            parameters=parameters, population=_POPULATION, batch=batch, sigma=0.4, racing=batch >= 6
        )
        evolution = Evolution(start.rule, search, fitness, cases, self.job.seed)
        self.best = evolution.incumbent
        drive(self.campaign, self.campaign.run, evolution, 10**6, budget, f"Evolving {leader.label}")
        rule = evolution.incumbent()
        return [Entrant(f"evolved from {leader.label}", rule)], [evolution_section(evolution, rule)]

    def _judge(self, candidate: Entrant, built_in: Entrant, sections: list[Section]) -> Outcome:
        rivals = (
            [built_in]
            if built_in.rule.behaviour() not in (self.default.rule.behaviour(), candidate.rule.behaviour())
            else []
        )
        entrants = with_incumbents(self.campaign, [self.default, *rivals, candidate], self.job.name)
        measured = self._timed(
            entrants, Collection(self.test, self.models.left_out), 1.0, "Testing", candidate.label
        )
        if (count := len(measured.evidence.instances)) < _ENOUGH_TEST_MODELS:
            remedy = "a larger --budget" if count < len(self.test) else "more models"
            self.notes.append(
                f"The evidence is thin: on {count} test models only a large gain can show; it takes {remedy}."
            )
        return conclude(self.campaign, measured, candidate, promote=True, sections=sections, notes=self.notes)
