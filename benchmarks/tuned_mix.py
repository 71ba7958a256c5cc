"""`tune` on a mix of families, against the rule that each family gets when it is tuned alone.

Usage: python benchmarks/tuned_mix.py [--data FOLDER] [--minutes 15] [FAMILY ...] [--steps tune test]

The families are those of tuned_families.py, whose `tune` step must have made their own rules. `tune` writes
the rule of the mix into benchmarks/results/tuned/. `test` solves each family's 20 test models under both
rules, side by side, and keeps the trials. With `--steps` and no step, it prints the table from those.
"""

import argparse
import json
from collections.abc import Sequence
from pathlib import Path

import branchlab
from _blocks import CORES, print_rules, solve_blocks
from branchlab.evaluation import analyse, read_results
from branchlab.solving import sources
from branchlab.solving.trial import Setup
from branchlab_rules import load_rule
from tuned_families import FAMILIES, GENERATED_MODELS, RESULTS, TEST_LIMIT, Family

TARGET = 1.25


def tune(families: Sequence[Family], data: Path, minutes: float, stem: Path) -> None:
    train = [
        {"from": f.reference(data), "count": GENERATED_MODELS if f.name in sources.SETS else None}
        for f in families
    ]
    job = {"kind": "tune", "name": stem.name, "budget": 60 * minutes, "instances": {"train": train}}
    outcome = branchlab.run(job | {"cluster": {"max_workers": CORES}})
    print(outcome.verdict, *outcome.notes, sep="\n")
    branchlab.export_rule(outcome.rule, f"{stem}-tune.json")
    Path(f"{stem}-groups.json").write_text(json.dumps(outcome.groups, indent=2) + "\n")


def test(family: Family, data: Path, stem: Path, trials: Path) -> None:
    rules = {"own": load_rule(family.tuned_rule()), "mix": load_rule(f"{stem}-tune.json")}
    blocks = [(model, 0) for model in family.split(data)[1]]
    trials.unlink(missing_ok=True)
    solve_blocks(blocks, rules, Setup(time_limit=TEST_LIMIT), trials)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("families", nargs="*", default=["setcover-easy", "corridor"])
    parser.add_argument("--data", type=Path, default=Path("data/families"))
    parser.add_argument("--minutes", type=float, default=15, help="the budget for the whole mix")
    parser.add_argument("--steps", nargs="*", choices=["tune", "test"], default=["tune", "test"])
    options = parser.parse_args()
    families = [family for family in FAMILIES if family.name in options.families]
    if len(families) < max(len(options.families), 2):
        parser.error(f"name two or more of {', '.join(family.name for family in FAMILIES)}")
    for family in families if options.steps else []:
        if family.name not in sources.SETS and not (options.data / family.name).exists():
            print(f"Skipped, as {options.data} has no folder {family.name}")
            return
    for family in families if "test" in options.steps else []:
        if not family.tuned_rule().exists():
            parser.error(f"first run: python benchmarks/tuned_families.py {family.name} --steps tune")
    stem = RESULTS / "-".join(["mix", *(family.name for family in families), f"{options.minutes:g}m"])
    RESULTS.mkdir(exist_ok=True)
    if "tune" in options.steps:
        tune(families, options.data, options.minutes, stem)
    for family in families:
        trials = Path(f"{stem}-on-{family.name}.csv")
        if "test" in options.steps:
            test(family, options.data, stem, trials)
        if trials.exists():
            print(f"{family.name}: target {TARGET}")
            print_rules(analyse(read_results(trials), ["own", "mix"], time_limit=TEST_LIMIT))


if __name__ == "__main__":
    main()
