"""`tune`: models in, best rule out, within a time budget."""

from collections.abc import Callable, Sequence

import numpy as np

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.engine.estimate import Phase
from branchlab.campaigns.engine.trials import family_of
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.kinds.evolve.generations import drive
from branchlab.campaigns.kinds.evolve.report import evolution_section
from branchlab.campaigns.kinds.tune.budget import CHOOSE, RACE, TEST, Budget
from branchlab.campaigns.kinds.tune.probing import Probe, probe, rank
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.campaigns.kinds.tune.search import plan_evolution
from branchlab.campaigns.kinds.tune.starts import starts
from branchlab.campaigns.pipeline import Pipeline
from branchlab.campaigns.verdict.conclusion import Outcome, conclude, keep_unproven, register, with_incumbents
from branchlab.errors import InputError
from branchlab.evaluation import Section
from branchlab.progress import duration, say
from branchlab.references import Entrant, resolve
from branchlab.solving.instances import Instance
from branchlab.solving.sources import Collection
from branchlab_rules.rule import Rule

_LEAST_MODELS, _WANTED_TEST_MODELS, _ENOUGH_TEST_MODELS = 3, 6, 10
_SCIPS_OWN = ("default", "scip:pscost")
_ENDLESS = 10**9  # Generations; the budget ends the evolution.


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
    schema = TuneJob

    def __init__(self, job: TuneJob, inputs: Inputs) -> None:
        super().__init__(job, inputs)
        if job.instances.validation or job.instances.test:
            raise InputError("instances: a tune job splits instances.train itself; remove the other two")
        if job.solver.profile == "oracle":
            raise InputError("tune judges under the profile that you really solve with: default or root-cuts")
        if (count := len(self.split.train.instances)) < _LEAST_MODELS:
            raise InputError(f"tuning needs at least {_LEAST_MODELS} different models, and there are {count}")
        self._train, self._validation, self._test = split_models(self.split.train.instances, job.seed)
        self._starts = starts(job.portable)
        self._best_so_far: Callable[[], Rule] | None = None
        self._sections: list[Section] = []

    def phases(self) -> list[Phase]:
        raise InputError(
            f"a tune job has no fixed size: it uses all its workers for {duration(self.job.budget)}"
        )

    def run(self, campaign: Campaign) -> Outcome:
        budget, chosen_on = Budget(campaign, self.job), [*self._train, *self._validation]
        family, seen = family_of(chosen_on), [model.digest for model in chosen_on]
        say(
            f"{len(self._train)} models to train on, {len(self._validation)} to choose on, "
            f"{len(self._test)} for the verdict"
        )
        if (found := probe(budget, self._train)) is None:
            verdict = "Keep SCIP's default: the models tried never needed a branching."
            campaign.run.describe(verdict)
            return Outcome(campaign.run.id, verdict=verdict, notes=budget.notes)
        try:
            ranking = self._race(budget, found)
            winner = self._improve(budget, found, ranking)
        except KeyboardInterrupt:
            if self._best_so_far:
                keep_unproven(campaign, self._best_so_far(), family, seen)
            raise
        candidate = register(
            campaign, campaign.stamped(winner.rule, f"Tuned on {family}: {winner.label}.", family, seen)
        )
        return self._judge(
            budget, candidate, next(entrant for entrant in ranking if entrant.label in _SCIPS_OWN)
        )

    def _race(self, budget: Budget, found: Probe) -> list[Entrant]:
        ours = [
            Entrant(label, start.rule) for label, start in self._starts.items() if label not in _SCIPS_OWN
        ]
        ranking = rank(budget, "Racing", [*map(resolve, _SCIPS_OWN), *ours], found.models, RACE, found)
        self._best_so_far = lambda: ranking[0].rule
        return ranking

    def _improve(self, budget: Budget, found: Probe, ranking: list[Entrant]) -> Entrant:
        """The better, on the validation models, of an evolved rule and the default's strongest rival."""
        rival = next(entrant for entrant in ranking if entrant.label != "default")
        label = next(entrant.label for entrant in ranking if entrant.label in self._starts)
        if (plan := plan_evolution(budget, self._starts[label], found, self.job.seed)) is None:
            budget.note("Nothing was evolved: there was no time for it, or no training model with a tree.")
            return rival
        evolution, seconds = plan
        self._best_so_far = evolution.incumbent
        drive(budget.campaign, budget.campaign.run, evolution, _ENDLESS, seconds, f"Evolving {label}")
        evolved = Entrant(f"evolved from {label}", evolution.incumbent())
        self._sections.append(evolution_section(evolution, evolved.rule))
        return rank(budget, "Choosing", [evolved, rival], self._validation, CHOOSE, found)[0]

    def _judge(self, budget: Budget, candidate: Entrant, best_of_scip: Entrant) -> Outcome:
        distinct = {
            entrant.rule.behaviour(): entrant for entrant in (resolve("default"), best_of_scip, candidate)
        }
        entrants = with_incumbents(budget.campaign, list(distinct.values()), self.job.name)
        models = Collection(self._test, self.split.train.left_out)
        measured = budget.compare("Testing", entrants, models, TEST, candidate.label)
        if (count := len(measured.evidence.instances)) < _ENOUGH_TEST_MODELS:
            remedy = "a larger --budget" if count < len(self._test) else "more models"
            budget.notes.append(
                f"The evidence is thin: on {count} test models only a large gain can show; it takes {remedy}."
            )
        return conclude(
            budget.campaign, measured, candidate, promote=True, sections=self._sections, notes=budget.notes
        )
