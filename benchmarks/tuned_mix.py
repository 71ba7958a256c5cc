"""`tune` on a mix of families, against the rule that each family gets when it is tuned alone.

Usage: python benchmarks/tuned_mix.py [--data FOLDER] [--minutes 15] [--steps tune test] [FAMILY ...]

The families are those of tuned_families.py, whose `tune` step must have made their own rules. `tune` writes
the rule of the mix into benchmarks/results/tuned/. `test` solves each family's 20 test models under both
rules, side by side, and keeps the trials. With `--steps` and no step, it prints the table from those.
"""

import argparse
import json
import multiprocessing
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

import branchlab
from branchlab.evaluation import analyse, read_results
from branchlab.evaluation.csv_files import write_csv
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Setup, Trial
from branchlab_rules import load_rule
from tuned_families import CORES, FAMILIES, GENERATED_MODELS, RESULTS, TEST_LIMIT, Family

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


def solve_block(turn: int, model: Instance, rules: dict[str, str]) -> list[dict]:
    order = list(rules)[:: -1 if turn % 2 else 1]
    results = {
        label: solve_trial(Trial(model, rules[label], Setup(time_limit=TEST_LIMIT))) for label in order
    }
    return [{"instance": model.name, "rule": label, "seed": 0} | results[label].figures() for label in rules]


def test(family: Family, data: Path, stem: Path) -> None:
    models = family.split(data)[1]
    rules = {"own": load_rule(family.tuned_rule()), "mix": load_rule(f"{stem}-tune.json")}
    for rule in rules.values():
        assert not {model.digest for model in models} & set(rule.provenance.seen_instances)
    behaviours = {label: rule.behaviour() for label, rule in rules.items()}
    with multiprocessing.get_context("spawn").Pool(CORES) as pool:
        blocks = pool.starmap(solve_block, [(k, model, behaviours) for k, model in enumerate(models)], 1)
    frame = pd.DataFrame([row for block in blocks for row in block])
    write_csv(frame.drop(columns="node"), Path(f"{stem}-on-{family.name}.csv"))


def print_row(family: Family, trials: Path) -> None:
    analysis = analyse(read_results(trials), ["own", "mix"], time_limit=TEST_LIMIT)
    ratio = "{time_ratio:.2f} ({time_ratio_low:.2f}-{time_ratio_high:.2f})".format(**analysis.summary["mix"])
    print(f"{family.name}: the mix's rule takes {ratio} of the time of its own; target {TARGET}")
    for label, figures in analysis.summary.items():
        print("  {label:4}{time_sgm:7.2f} s  solved {solved}/{trials}".format(label=label, **figures))
    for wrong in analysis.wrong_answers:
        print(f"  WRONG {wrong.instance}: {wrong.message}")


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
        if "test" in options.steps:
            test(family, options.data, stem)
        if (trials := Path(f"{stem}-on-{family.name}.csv")).exists():
            print_row(family, trials)


if __name__ == "__main__":
    main()
