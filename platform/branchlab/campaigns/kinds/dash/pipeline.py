"""`dash`: train ISAC, DASH and DASH+ on a portfolio, and evaluate them beside its members."""

from functools import partial

from branchlab.campaigns.engine.campaign import Campaign
from branchlab.campaigns.engine.estimate import Phase, optimum_phases
from branchlab.campaigns.engine.trials import cases_for, family_of
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.kinds.dash.report import cluster_section, switching_section
from branchlab.campaigns.kinds.dash.schema import DashJob
from branchlab.campaigns.pipeline import EvaluatingPipeline
from branchlab.campaigns.verdict.conclusion import Outcome, register
from branchlab.errors import InputError
from branchlab.progress import Report, stage
from branchlab.references import Entrant
from branchlab.training.cases import assess
from branchlab.training.dash import DashTrainer, best_single, informative_features
from branchlab.training.survey import survey
from branchlab_rules import load_rule
from branchlab_rules.features.subproblem import SUBPROBLEM_FEATURES
from branchlab_rules.kinds.switch import SwitchRule
from branchlab_rules.loading import parse_rule

_VARIANTS = 6


class DashPipeline(EvaluatingPipeline[DashJob]):
    schema = DashJob

    def __init__(self, job: DashJob, inputs: Inputs) -> None:
        super().__init__(job, inputs)
        self._members = self.entrants(job.dash.portfolio)
        self._portfolio = {member.label: member.rule for member in self._members}
        # The paper's RANDheur: any heuristic but the random one, drawn anew at every node.
        aimless = [load_rule(name).behaviour() for name in ("random", "scip:random")]
        drawn = {label: rule for label, rule in self._portfolio.items() if rule.behaviour() not in aimless}
        document = {"kind": "switch", "portfolio": drawn, "interval": 1, "max_depth": 2**31}
        self._random_switching = Entrant("random-switching", parse_rule(document, "dash.portfolio"))

    def phases(self) -> list[Phase]:
        training, tuner, instances = self.job.training, self.job.dash.tuner, self.split.train.instances
        cases, rules, setup = (
            len(instances) * training.seeds,
            list(self._portfolio.values()),
            training.solver.setup(),
        )
        races = (
            2 * tuner.generations * (tuner.population // 2) * (min(tuner.first_instances, cases) + cases) // 2
        )
        choosing = _VARIANTS * (len(self.split.validation.instances) * training.seeds or cases)
        phase = Phase("training", cases * (1 + len(rules)) + races + choosing, instances, rules, setup)
        labels = [entrant.label for entrant in self.baselines]
        new = [member.rule for member in self._members if member.label not in labels]
        return [
            *optimum_phases(instances, rules[0], setup),
            phase,
            *self.evaluation_phases(new + rules[:1] * (_VARIANTS + 1)),
        ]

    def run(self, campaign: Campaign) -> Outcome:
        job, runner, reference = self.job, campaign.runner, self._members[0].rule
        cases, fitness = (
            cases_for(runner, self.split.train.instances, reference, job.training, "training"),
            job.training.rating(),
        )
        with stage("Collecting sub-problems") as report:
            found = survey(
                self._portfolio,
                cases,
                partial(runner.solve, report=report),
                fitness,
                job.dash.vectors,
                job.seed,
            )
        if len(found.vectors) < 2 or not found.vectors[list(SUBPROBLEM_FEATURES)].std().gt(1e-9).any():
            raise InputError("the training instances have too few distinct sub-problems to cluster")
        trainer = DashTrainer(self._portfolio, cases, found, job.dash, runner.solve, fitness, job.seed)
        variants = self._train(campaign, trainer)
        if self.split.validation.instances:
            cases = cases_for(runner, self.split.validation.instances, reference, job.training, "validation")
        with stage("Choosing a variant") as report:
            values = assess(list(variants.values()), cases, partial(runner.solve, report=report), fitness)
        family = family_of(self.split.train.instances)
        entrants = [
            register(
                campaign,
                campaign.stamped(
                    rule, f"{label} over {', '.join(self._portfolio)}.", family, self.split.seen()
                ),
                label,
            )
            for label, rule in variants.items()
        ]
        chosen = entrants[values.index(min(values))]
        everyone = [*self._members, self._random_switching, *entrants]
        measured = self.measure(campaign, everyone, chosen if job.promote else None, list(self._portfolio))
        note = (
            f"Before the test, {chosen.label} was chosen among the variants, and the best single "
            f"heuristic on the training instances was {found.heuristics[best_single(found.costs)]}."
        )
        sections = [switching_section(measured), cluster_section(found, variants["dash"])]
        return self.conclude(campaign, measured, chosen, sections, [note])

    def _train(self, campaign: Campaign, trainer: DashTrainer) -> dict[str, SwitchRule]:
        def note_generation(report: Report, series: str, generation: int, cost: float) -> None:
            campaign.log_step(campaign.run, series, generation, {series: cost})
            report(
                generation / self.job.dash.tuner.generations, f"generation {generation}, best cost {cost:.3f}"
            )

        filtered = informative_features(trainer.found, self.job.dash.filtered_features)
        variants: dict[str, SwitchRule] = {}
        for suffix, features in (("", SUBPROBLEM_FEATURES), ("-filtered", filtered)):
            with stage(f"Tuning dash{suffix}") as report:
                trained = trainer.variants(
                    features, partial(note_generation, report, f"fitness_best{suffix}")
                )
            variants |= {name + suffix: rule for name, rule in trained.items()}
        return variants
