"""`tune` on five real, slow families, against SCIP as shipped, HiGHS and SMAC3.

Usage: python benchmarks/slow_families.py [FAMILY ...] --series MIPCC23 --grid DAYS [--steps tune smac test]

MIPCC23 is a checkout of ambros-gleixner/MIPcc23, and DAYS a folder of daily unit commitments. Ten models of
each family are kept from `tune` and `smac`, and `test` solves those side by side. Rules and trials are kept
in benchmarks/results/slow/, and a step whose result is there is not done again. With `--steps` and no step,
it prints the verdicts from those. All steps take about five hours on two cores.
"""

import argparse
import json
from dataclasses import dataclass
from pathlib import Path

import branchlab
from _blocks import CORES, HIGHS, solve_blocks
from branchlab.campaigns.kinds.tune.split import split_models
from branchlab.evaluation import analyse, read_results
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Setup
from branchlab_rules import load_rule

RESULTS = Path(__file__).parent / "results" / "slow"
BUDGET_SECONDS, UNSEEN_MODELS, TEST_LIMIT = 1800, 10, 120.0


@dataclass(frozen=True)
class Family:
    name: str
    series: str | None = None  # Its folder among the competition's datasets.
    gap: float = 0.0
    goal: str = "time"
    has_smac: bool = False

    def files(self, options: argparse.Namespace) -> tuple[list[Path], list[Path]]:
        """For tuning, and unseen: the last of a series, or days from all over the year."""
        folder = options.series / "datasets" / self.series if self.series else options.grid
        files = sorted(folder.glob("*.mps.gz"))
        step = len(files) // UNSEEN_MODELS
        unseen = files[-UNSEEN_MODELS:] if self.series else files[step - 1 :: step][:UNSEEN_MODELS]
        return [file for file in files if file not in unseen], unseen

    def file(self, suffix: str) -> Path:
        return RESULTS / f"{self.name}{suffix}"

    def conditions(self) -> tuple[str, float]:
        """The measure of `tune`'s own verdict, and the limit for the test."""
        record = json.loads(self.file("-verdict.json").read_text())["conditions"]
        return record["goal"], TEST_LIMIT if record["goal"] == "time" else record["time_limit"]


FAMILIES = (
    Family("rhs_series_2", "vary_rhs/series_2"),
    Family("power-grid", gap=0.01),
    Family("obj_series_1", "vary_obj/series_1", has_smac=True),
    Family("rhs_obj_series_2", "vary_rhs_obj/series_2"),
    Family("bnd_series_1", "vary_bounds/series_1", goal="gap"),
)


def models_in(files: list[Path]) -> list[Instance]:
    return sources.from_files(files, "").instances


def tune(family: Family, files: list[Path]) -> None:
    options = {"gap": family.gap or None, "goal": family.goal, "max_workers": CORES}
    outcome = branchlab.tune(files, family.name, budget=BUDGET_SECONDS, **options)
    print(outcome.verdict, *outcome.notes, sep="\n")
    branchlab.export_rule(outcome.rule, family.file("-tune.json"))
    kept = ("promoted", "verdict", "attribution", "conditions")
    verdict = {key: value for key, value in outcome.to_dict().items() if key in kept}
    family.file("-verdict.json").write_text(json.dumps(verdict, indent=2) + "\n")


def smac(family: Family, files: list[Path]) -> None:
    """It gets all of the core time for its search, of which `tune` spends a third on its test."""
    from peers import smac_tuner

    training, _ = split_models(models_in(files), 0)
    rule, solves = smac_tuner.tune(training, CORES * BUDGET_SECONDS, BUDGET_SECONDS * CORES / 60)
    print(f"SMAC3 made {len(solves)} solves on {family.name}, which took {sum(solves):.0f} s")
    family.file("-smac.json").write_text(rule.to_json())


def test(family: Family, files: list[Path]) -> None:
    stored = {label: family.file(f"-{label}.json") for label in ("tune", "smac")}
    rules = {label: load_rule(file) for label, file in stored.items() if file.exists()}
    parameters = (("limits/gap", family.gap),) if family.gap else ()
    setup = Setup(parameters=parameters, time_limit=family.conditions()[1])
    contestants = {"default": load_rule("default"), **rules, HIGHS: HIGHS}
    solve_blocks([(model, 0) for model in models_in(files)], contestants, setup, family.file(".csv"))


def report(family: Family) -> None:
    frame, (goal, limit) = read_results(family.file(".csv")), family.conditions()
    analysis = analyse(frame, list(frame["rule"].unique()), time_limit=limit, goal=goal)
    print(f"{family.name}, with a limit of {limit:g} s")
    for label in analysis.rules:
        print(f"  {analysis.verdict(label, unseen=True)}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("families", nargs="*", default=[family.name for family in FAMILIES])
    parser.add_argument("--series", type=Path, default=Path("data/MIPcc23"))
    parser.add_argument("--grid", type=Path, default=Path("data/power-grid"))
    parser.add_argument(
        "--steps", nargs="*", choices=["tune", "smac", "test"], default=["tune", "smac", "test"]
    )
    options = parser.parse_args()
    RESULTS.mkdir(exist_ok=True)
    for family in (family for family in FAMILIES if family.name in options.families):
        if options.steps and not family.files(options)[1]:
            parser.error(f"the models of {family.name} are missing; see --series and --grid")
        if "tune" in options.steps and not family.file("-verdict.json").exists():
            tune(family, family.files(options)[0])
        if "smac" in options.steps and family.has_smac and not family.file("-smac.json").exists():
            smac(family, family.files(options)[0])
        if "test" in options.steps:
            test(family, family.files(options)[1])
        if family.file(".csv").exists():
            report(family)


if __name__ == "__main__":
    main()
