"""The experiments of the five papers, each a job of jobs/. About three hours on two cores.

Usage: python benchmarks/papers.py [--stored] [NAME ...]

Each experiment replaces its trials in benchmarks/results/papers/. `--stored` prints the tables from those,
and solves nothing. A NAME is the start of an experiment's name, such as `turner`.
"""

import argparse
import shutil
from dataclasses import dataclass
from pathlib import Path

import pandas as pd
from scipy import stats

import branchlab
from branchlab.campaigns.jobs.files import load_job
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.evaluation import Analysis, Shifts, analyse, read_results
from branchlab.evaluation.comparison import Comparison, compare
from branchlab.evaluation.csv_files import write_csv
from branchlab.evaluation.subsets import affected

JOBS = Path(__file__).parents[1] / "jobs"
RESULTS = Path(__file__).parent / "results" / "papers"
DASH_PAIRS = (("dash", "isac"), ("by-depth", "isac"), ("dash", "by-depth"), ("dash-plus", "isac"))
COUNTS = ("nodes", "fair_nodes", "iterations")
DASH_TABLES = ("training_costs", "switching", "clusters")


@dataclass(frozen=True)
class Experiment:
    job: str
    pairs: tuple[tuple[str, str], ...] = ()  # What the paper compares, beside each rule with the first.
    tables: tuple[str, ...] = ()  # Those of the report that cannot be computed from the trials.
    profile: str | None = None  # In place of the job's.

    @property
    def name(self) -> str:
        return f"{self.job}-{self.profile}" if self.profile else self.job

    @property
    def changes(self) -> dict[str, str]:
        return {"evaluation.solver.profile": self.profile, "name": self.name} if self.profile else {}

    def file(self, table: str = "") -> Path:
        return RESULTS / f"{self.name}{table and '-'}{table}.csv"

    def run(self) -> None:
        outcome = branchlab.run(JOBS / f"{self.job}.yaml", self.changes)
        print(outcome.verdict, *outcome.notes, outcome.report, sep="\n")
        RESULTS.mkdir(exist_ok=True)
        write_csv(read_results(outcome.results).drop(columns="node"), self.file())
        for table in self.tables:
            shutil.copy(Path(outcome.report).parent / "tables" / f"{table}.csv", self.file(table))

    def analysis(self) -> Analysis:
        evaluation = load_job(JOBS / f"{self.job}.yaml", self.changes, SCHEMAS)[0].evaluation
        trials = read_results(self.file())
        return analyse(
            trials,
            list(trials["rule"].unique()),
            time_limit=evaluation.solver.setup().time_limit,
            shifts=Shifts(**evaluation.shifts.model_dump()),
            min_nodes=evaluation.min_nodes,
        )


EXPERIMENTS = (
    Experiment("achterberg-table2-4", (("history", "default"),), ("quality", "quality_by_instance")),
    Experiment("achterberg-table3", (("most-infeasible", "random"),)),
    *(Experiment(f"dash-{name}", DASH_PAIRS, DASH_TABLES) for name in ("partial", "complete", "quick")),
    Experiment("khalil-tables2-4", (("sb-ml", "sb-pc"), ("sb-ml", "default"))),
    Experiment("petursson-small"),
    *(Experiment("turner-table2", (("weak-gmi", "gmi"),), profile=p) for p in (None, "default")),
    *(Experiment("turner-table3-5", profile=p) for p in (None, "default")),
)


def in_words(comparison: Comparison) -> str:
    return (
        f"{comparison.ratio:.2f} ({comparison.low:.2f}-{comparison.high:.2f}), p = {comparison.p_value:.2g}"
    )


def print_pair(analysis: Analysis, rule: str, other: str) -> None:
    """Counts are from where both rules finished. The p-values are not corrected for the number of pairs."""
    grid = analysis.grid
    both = grid.where(grid.solved_by_both(rule, other))
    counts = [f"{key} {in_words(compare(both, key, rule, other))}" for key in COUNTS]
    time = in_words(compare(grid, "time", rule, other))
    differing = grid.where(affected(grid, rule, other))
    trees = f"{len(differing)} of {len(grid)} trees differ"
    if 0 < len(differing) < len(grid):
        trees += f", with time {in_words(compare(differing, 'time', rule, other))}"
    print(f"  {rule} / {other}: time {time}", *counts, trees, sep="; ")


def print_quality(by_instance: Path) -> None:
    """The second rule's lead over the first, with a paired t interval over the instances."""
    frame = pd.read_csv(by_instance)
    first, second = frame["Rule"].unique()
    for quotient in frame.columns[2:]:
        paired = frame.pivot(index="Instance", columns="Rule", values=quotient).dropna()
        low, high = stats.ttest_rel(paired[second], paired[first]).confidence_interval()
        lead = (paired[second] - paired[first]).mean()
        print(f"  {quotient}: {second} leads by {lead:.2f} ({low:.2f} to {high:.2f}) on {len(paired)}")


def print_experiment(experiment: Experiment) -> None:
    analysis = experiment.analysis()
    print(f"{experiment.name}: {analysis.grid.instances} instances, {len(analysis.excluded)} more too easy")
    for label, figures in analysis.summary.items():
        line = "  {:40}{time_sgm:7.2f} s{nodes_sgm:8.0f} nodes  solved {solved}/{trials}"
        print(line.format(label, **figures))
    baseline, *others = analysis.rules
    for rule, other in [*((rule, baseline) for rule in others), *experiment.pairs]:
        print_pair(analysis, rule, other)
    for table in experiment.tables:
        print(experiment.file(table).read_text(encoding="utf-8"))
    if "quality_by_instance" in experiment.tables:
        print_quality(experiment.file("quality_by_instance"))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("names", nargs="*", default=[""])
    parser.add_argument("--stored", action="store_true")
    options = parser.parse_args()
    if unknown := [name for name in options.names if not any(e.name.startswith(name) for e in EXPERIMENTS)]:
        parser.error(f"no experiment begins with {unknown[0]}: {', '.join(e.name for e in EXPERIMENTS)}")
    for experiment in (e for name in options.names for e in EXPERIMENTS if e.name.startswith(name)):
        if not options.stored:
            experiment.run()
        if experiment.file().exists():
            print_experiment(experiment)
        else:
            print(f"{experiment.name}: no trials are stored")


if __name__ == "__main__":
    main()
