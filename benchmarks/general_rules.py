"""The general rules on models that they never saw. It takes several hours on two cores.

Usage: python benchmarks/general_rules.py [--stored] [miplib] [medium]

`miplib` needs data/miplib2017. Every rule solves each model of the test half on which SCIP branches, with
seed 0; the models that any rule finishes get two more seeds, and are the ones that count. `medium` solves
larger generated models under `root-cuts`. The trials are kept in benchmarks/results/general/, and a run goes
on from them: delete them to measure afresh. `--stored` only prints the tables.
"""

import argparse
import csv
from pathlib import Path

import pandas as pd

from _blocks import print_rules, ratio_in_words, solve_blocks
from branchlab.evaluation import analyse, read_results
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.trial import SOLVED, Setup
from branchlab_rules import load_rule

HALVES, RESULTS = Path(__file__).parent / "miplib", Path(__file__).parent / "results" / "general"
MIPLIB_TRIALS, MIPLIB_LIMIT, SEEDS = RESULTS / "miplib2017.csv", 60.0, 3
MIPLIB_DATA = Path("data/miplib2017")
RULES = {
    **{name: name for name in ("default", "evolved-general", "tuned-general", "quick-strong", "scip:pscost")},
    "tuned-relpscost": RESULTS / "tuned-relpscost.json",  # From general_settings.py.
}
MEDIUM_SETS, MEDIUM_MODELS, MEDIUM_LIMIT = ("setcover-medium", "cauctions-medium", "indset-medium"), 10, 300.0


def branching_test_models() -> list[Instance]:
    with (HALVES / "screening.csv").open(newline="") as file:
        branching = {row["instance"] for row in csv.DictReader(file) if int(row["branching_calls"])}
    models = sources.from_files(sources.model_files(str(HALVES / "test.test")), "").instances
    return [model for model in models if model.name in branching]


def finished_by_any_rule(frame: pd.DataFrame) -> set[str]:
    return set(frame[frame["status"].isin(SOLVED) & (frame["seed"] == 0)]["instance"])


def solve_miplib() -> None:
    models, setup = branching_test_models(), Setup(time_limit=MIPLIB_LIMIT)
    rules = {label: load_rule(reference) for label, reference in RULES.items()}
    solve_blocks([(model, 0) for model in models], rules, setup, MIPLIB_TRIALS)
    finished = finished_by_any_rule(read_results(MIPLIB_TRIALS))
    counted = [model for model in models if model.name in finished]
    solve_blocks([(m, seed) for seed in range(1, SEEDS) for m in counted], rules, setup, MIPLIB_TRIALS)


def print_miplib() -> None:
    frame = read_results(MIPLIB_TRIALS)
    counted = finished_by_any_rule(frame)
    optima = sources.known_values_beside(list(MIPLIB_DATA.glob("*")))  # Empty without the data.
    known = {name: (value.kind, value.value) for name, value in optima.items()}
    trials = frame[frame["instance"].isin(counted)]
    analysis = analyse(trials, list(RULES), time_limit=MIPLIB_LIMIT, known=known)
    root = analysis.grid.sgm("root_time", "default") / analysis.grid.sgm("time", "default")
    print(f"MIPLIB 2017: {len(counted)} of {frame['instance'].nunique()} models count; root {root:.2f}")
    print_rules(analysis)
    for other in ("quick-strong", "tuned-relpscost", "scip:pscost"):
        print(f"  evolved-general takes {ratio_in_words(analysis, 'evolved-general', other)}")
    print(f"  tuned-general takes {ratio_in_words(analysis, 'tuned-general', 'evolved-general')}")


def solve_medium(name: str) -> None:
    rules = {rule: load_rule(rule) for rule in ("default", "evolved-general")}
    blocks = [(model, 0) for model in sources.generated(name, range(MEDIUM_MODELS), {})]
    solve_blocks(blocks, rules, Setup("root-cuts", time_limit=MEDIUM_LIMIT), RESULTS / f"{name}.csv")


def print_medium(name: str) -> None:
    frame = read_results(RESULTS / f"{name}.csv")
    print(name)
    print_rules(analyse(frame, ["default", "evolved-general"], time_limit=MEDIUM_LIMIT))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", default=["miplib", "medium"])
    parser.add_argument("--stored", action="store_true")
    options = parser.parse_args()
    if "miplib" in options.parts:
        if not options.stored:
            solve_miplib()
        print_miplib()
    for name in MEDIUM_SETS if "medium" in options.parts else ():
        if not options.stored:
            solve_medium(name)
        print_medium(name)


if __name__ == "__main__":
    main()
