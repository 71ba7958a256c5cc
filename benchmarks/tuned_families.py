"""`tune` against SCIP as shipped, SMAC3 and HiGHS, on eight families. About five hours on two cores.

Usage: python benchmarks/tuned_families.py [--data FOLDER] [FAMILY ...] [--steps tune smac test]

`tune` and `smac` each write a rule into benchmarks/results/tuned/, but `tune` on a generated family replaces
the shipped rule. `test` solves 20 models that neither saw, side by side, and keeps the trials. With `--steps`
and no step, it prints the table from those. FOLDER holds the families that are files.
"""

import argparse
import json
import math
import multiprocessing
import statistics
from dataclasses import dataclass
from pathlib import Path

import branchlab
from _blocks import CORES, HIGHS, print_rules, ratio_in_words, solve_blocks
from _family_plot import draw_families
from branchlab.campaigns.kinds.tune.split import split_models
from branchlab.evaluation import Analysis, analyse, read_results
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Setup
from branchlab_rules import load_rule

RESULTS = Path(__file__).parent / "results" / "tuned"
SHIPPED = Path(__file__).parents[1] / "rules" / "branchlab_rules" / "shipped"
TEST_MODELS, GENERATED_MODELS, FIRST_TRAINING_SEED = 20, 50, 2_000_000
TEST_LIMIT = 120.0


@dataclass(frozen=True)
class Family:
    name: str
    target: float
    minutes: int = 15

    def reference(self, data: Path) -> str:
        return self.name if self.name in sources.SETS else str(data / self.name)

    def split(self, data: Path) -> tuple[list[Instance], list[Instance]]:
        """What `tune` searches on, and the models for the test."""
        if self.name not in sources.SETS:
            return split_models(
                sources.from_files(sources.model_files(self.reference(data)), "").instances, 0
            )
        seeds = range(FIRST_TRAINING_SEED, FIRST_TRAINING_SEED + GENERATED_MODELS)
        training, _ = split_models(list(sources.generated(self.name, seeds, {})), 0)
        return training, list(sources.generated(self.name, range(TEST_MODELS), {}))

    def tuned_rule(self) -> Path:
        is_shipped = self.name in sources.SETS
        return (
            SHIPPED / f"tuned-{self.name.partition('-')[0]}.json" if is_shipped else self.file("-tune.json")
        )

    def file(self, suffix: str) -> Path:
        return RESULTS / f"{self.name}{suffix}"


FAMILIES = (
    Family("setcover-easy", 0.06),
    Family("cauctions-easy", 0.09),
    Family("mkp-set4", 0.15),
    Family("indset-easy", 0.30),
    Family("facilities-easy", 0.35, minutes=30),
    Family("scoring", 0.14),
    Family("corridor", 0.40),
    Family("network-design", 0.22),
)


def tune(family: Family, data: Path) -> None:
    count = GENERATED_MODELS if family.name in sources.SETS else None
    outcome = branchlab.tune(
        family.reference(data), family.name, budget=60 * family.minutes, count=count, max_workers=CORES
    )
    print(outcome.verdict, *outcome.notes, sep="\n")
    branchlab.export_rule(outcome.rule, family.tuned_rule())
    family.file("-parts.json").write_text(json.dumps(outcome.attribution, indent=2) + "\n")


def smac(family: Family, data: Path) -> None:
    """It gets all of the core time for its search, of which `tune` spends a quarter on its test."""
    from peers import smac_tuner

    rule, solves = smac_tuner.tune(family.split(data)[0], CORES * 60 * family.minutes, 2.0 * family.minutes)
    print(f"SMAC3 made {len(solves)} solves on {family.name}, which took {sum(solves):.0f} s")
    family.file("-smac.json").write_text(rule.to_json())


def test(family: Family, data: Path) -> None:
    files = {"tune": family.tuned_rule(), "smac": family.file("-smac.json")}
    rules = {label: load_rule(file) for label, file in files.items() if file.exists()}
    blocks = [(model, 0) for model in family.split(data)[1]]
    family.file(".csv").unlink(missing_ok=True)
    contestants = {"default": load_rule("default"), **rules, HIGHS: HIGHS}
    solve_blocks(blocks, contestants, Setup(time_limit=TEST_LIMIT), family.file(".csv"))


def stored_analysis(family: Family) -> Analysis:
    frame = read_results(family.file(".csv"))
    return analyse(frame, list(frame["rule"].unique()), time_limit=TEST_LIMIT)


def print_row(family: Family, analysis: Analysis) -> None:
    print(f"{family.name}: target {family.target}")
    print_rules(analysis)
    for peer in analysis.rules[2:]:
        print(f"  tune takes {ratio_in_words(analysis, 'tune', peer)}")


def report(families: list[Family], picture: Path | None) -> None:
    analyses = {family.name: stored_analysis(family) for family in families}
    for family in families:
        print_row(family, analyses[family.name])
    ratios = [analysis.summary["tune"]["time_ratio"] or math.nan for analysis in analyses.values()]
    print(f"Geometric mean of {len(ratios)} families: {statistics.geometric_mean(ratios):.3f}")
    if picture:
        draw_families(analyses, picture)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("families", nargs="*", default=[family.name for family in FAMILIES])
    parser.add_argument("--data", type=Path, default=Path("data/families"))
    parser.add_argument(
        "--steps", nargs="*", choices=["tune", "smac", "test"], default=["tune", "smac", "test"]
    )
    parser.add_argument("--picture", type=Path, help="draw the ratios into this image file")
    options = parser.parse_args()
    chosen = [family for family in FAMILIES if family.name in options.families]
    present = [f for f in chosen if f.name in sources.SETS or (options.data / f.name).exists()]
    RESULTS.mkdir(exist_ok=True)
    for family in present if "tune" in options.steps else []:
        tune(family, options.data)
    if "smac" in options.steps:
        with multiprocessing.get_context("spawn").Pool(CORES) as pool:
            pool.starmap(smac, [(family, options.data) for family in present], 1)
    for family in present if "test" in options.steps else []:
        test(family, options.data)
    if tested := [family for family in chosen if family.file(".csv").exists()]:
        report(tested, options.picture)


if __name__ == "__main__":
    main()
