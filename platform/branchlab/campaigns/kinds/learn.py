"""`learn`: fit a ranking to strong-branching samples, and evaluate it as a rule."""

from pathlib import Path
from typing import Literal

import pandas as pd
from pydantic import Field

from branchlab.campaigns.engine.campaign import KIND_TAG, Campaign
from branchlab.campaigns.engine.estimate import Phase
from branchlab.campaigns.engine.trials import family_of
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.jobs.schema import TrainingJob
from branchlab.campaigns.kinds.collect import (
    Collect,
    collect_samples,
    collection_phases,
    local_shards,
    recorder_for,
)
from branchlab.campaigns.pipeline import EvaluatingPipeline
from branchlab.campaigns.verdict.conclusion import Outcome, register
from branchlab.errors import InputError
from branchlab.evaluation import Section, Table, training_section
from branchlab.progress import stage
from branchlab.tracking.runs import Run
from branchlab.training.ranking import Learned, Learner, learn
from branchlab.training.samples import feature_columns, read_shards


class Learn(Learner):
    samples: str | None = None  # A folder of shards, or the name of a finished `collect` job.
    rounds: int = Field(default=0, ge=0)  # Of collecting in the learned rule's own trees, and fitting again.


class LearnJob(TrainingJob):
    kind: Literal["learn"]
    collect: Collect = Collect()
    learn: Learn = Learn()

    def required_roles(self) -> tuple[str, ...]:
        return ("train", "test") if self.learn.rounds or not self.learn.samples else ("test",)


class LearnPipeline(EvaluatingPipeline[LearnJob]):
    schema = LearnJob

    def __init__(self, job: LearnJob, inputs: Inputs) -> None:
        super().__init__(job, inputs)
        self._explorer = self.entrants([job.collect.rule])[0].rule

    def phases(self) -> list[Phase]:
        rounds = self.job.learn.rounds + (not self.job.learn.samples)
        collection = collection_phases(self.job.collect, self.split.train.instances, self._explorer, rounds)
        return [*collection, *self.evaluation_phases([self._explorer])]

    def run(self, campaign: Campaign) -> Outcome:
        job, train = self.job, self.split.train.instances
        given = self._given_shards(campaign)
        if not given:
            collect_samples(campaign, job.collect, recorder_for(job.collect), train, self._explorer, 0)
        samples = read_shards(given or self._own_shards(campaign, 0))
        recorder, first_round = (
            recorder_for(job.collect, feature_columns(samples)),
            int(samples["round"].max()),
        )
        rounds = [self._fit(campaign, samples, 0)]
        for number in range(1, job.learn.rounds + 1):
            collect_samples(campaign, job.collect, recorder, train, rounds[-1].rule, first_round + number)
            samples = read_shards([*given, *self._own_shards(campaign, first_round + number)])
            rounds.append(self._fit(campaign, samples, number))
        family = family_of(train) or str(job.learn.samples)
        story = f"Fitted to strong branching at {samples['group'].nunique()} nodes of {family}."
        rule = campaign.stamped(
            rounds[-1].rule, job.description or story, family, samples["digest"].unique().tolist()
        )
        entrant = register(campaign, rule)
        campaign.run.log_metrics(
            {f"importance.{name}": share for name, share in rounds[-1].importance.items()}
        )
        measured = self.measure(campaign, [entrant], entrant if job.promote else None)
        return self.conclude(campaign, measured, entrant, [_learning_section(rounds)])

    def _own_shards(self, campaign: Campaign, last_round: int) -> list[Path]:
        """A resumed run may already hold later rounds, which the replay must not see yet."""
        prefixes = tuple(f"round{number}-" for number in range(last_round + 1))
        return [
            path for path in local_shards(campaign.run, campaign.folder) if path.name.startswith(prefixes)
        ]

    def _given_shards(self, campaign: Campaign) -> list[Path]:
        if (reference := self.job.learn.samples) is None:
            return []
        folder, connection = Path(self.inputs.paths(reference)), campaign.registry.connection
        if folder.is_dir():
            shards = sorted(folder.glob("[!.]*.parquet"))
        else:
            finished = (
                run.id for run in Run.search(connection, {KIND_TAG: "collect"}) if run.is_finished(reference)
            )
            run_id = campaign.journal.once("samples", lambda: next(finished, None))
            shards = (
                local_shards(Run(connection, run_id), campaign.folder.with_name(run_id)) if run_id else []
            )
        if not shards:
            raise InputError(
                f"learn.samples: '{reference}' is neither a folder of shards nor a finished collect job"
            )
        return shards

    def _fit(self, campaign: Campaign, samples: pd.DataFrame, number: int) -> Learned:
        tested = {instance.digest: instance.name for instance in self.split.test.instances}
        if shared := tested.keys() & set(samples["digest"]):
            raise InputError(
                f"the samples come from {len(shared)} of the test instances, such as {tested[min(shared)]}"
            )
        with stage("Fitting"):
            learned = learn(samples, self.job.learn, self.job.seed)
        campaign.log_step(campaign.run, "accuracy", number, learned.metrics)
        return learned


def _learning_section(rounds: list[Learned]) -> Section:
    frame = pd.DataFrame([{"round": number} | learned.metrics for number, learned in enumerate(rounds)])
    frame = frame.rename(columns=lambda name: name.replace("_", " ").capitalize())
    note = (
        "How often a best candidate of strong branching is among the first k, "
        "on instances held out of the fit."
    )
    importance = training_section(pd.DataFrame(), rounds[-1].importance)
    tables = [Table("accuracy", "Accuracy", frame, note), *importance.tables]
    return Section(
        "Learning", "A feature's weight is its share of the importance.", tables, importance.figures
    )
