"""What the guards of the shipped rules cost, and what loss they leave. About 75 minutes on two cores.

Usage: python benchmarks/tuned_guards.py [--stored] [own] [medium] [others] [drift]

`own` and `medium` solve each rule's family with and without its guards. `others` solves models that a rule
was not tuned for; it needs data/miplib2017. `drift` tunes on small production plans, and solves larger ones.
The trials are kept in benchmarks/results/guards/, and a run goes on from them. `--stored` only prints.
"""

import argparse
from collections import defaultdict
from pathlib import Path

import pandas as pd

import branchlab
from _blocks import CORES, ratio_in_words, solve_blocks
from branchlab.campaigns.kinds.tune.split import Splitter
from branchlab.evaluation import analyse, read_results
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.trial import SOLVED, Setup
from branchlab_rules import load_rule

RESULTS, MIPLIB = Path(__file__).parent / "results" / "guards", Path(__file__).parent / "miplib"
FAMILIES = {f"tuned-{name}": f"{name}-easy" for name in ("setcover", "cauctions", "indset", "facilities")}
FAMILIES["tuned-mkp"] = "mkp-set4"
FIRST_SEED = 700  # No rule was trained on these, and the guards were developed on others.
OWN_MODELS, SLOW_OWN_MODELS, MEDIUM_MODELS, OTHER_MODELS, MIPLIB_MODELS, DRIFT_MODELS = 30, 10, 3, 5, 30, 10
LIMITS = {"own": 120.0, "medium": 60.0, "others": 60.0, "drift": 20.0}
WITH, WITHOUT, GENERAL = "with guards", "without guards", "evolved-general"
SMALL_PLANS, LARGE_PLANS = "lotsizing-small", {"products": 12}


def generated(name: str, count: int, **parameters: int) -> list[Instance]:
    return list(sources.generated(name, range(FIRST_SEED, FIRST_SEED + count), parameters))


def solve(part: str, name: str, models: list[Instance], rules: dict) -> None:
    file, setup = RESULTS / f"{part}-{name}.csv", Setup(time_limit=LIMITS[part])
    solve_blocks([(model, 0) for model in models], rules, setup, file, is_test=name != "miplib")


def with_and_without(reference: str | Path) -> dict:
    return {WITHOUT: load_rule(reference).without_guards(), WITH: load_rule(reference)}


def solve_own() -> None:
    for rule, name in FAMILIES.items():
        count = SLOW_OWN_MODELS if "facilities" in name else OWN_MODELS
        solve("own", name, generated(name, count), with_and_without(rule))


def solve_medium() -> None:
    for rule, name in FAMILIES.items():
        if (larger := name.replace("easy", "medium")) != name:
            solve("medium", larger, generated(larger, MEDIUM_MODELS), with_and_without(rule))


def solve_others() -> None:
    """The rules that a model is unfamiliar to all hand it to SCIP as shipped, so they share one solve."""
    files = sources.model_files(str(MIPLIB / "training.test"))[:MIPLIB_MODELS]
    collections = {name: generated(name, OTHER_MODELS) for name in FAMILIES.values()}
    for name, models in (collections | {"miplib": sources.from_files(files, "").instances}).items():
        rules = {rule: load_rule(rule) for rule, own in FAMILIES.items() if own != name}
        structures, by_strangers = Splitter().structures(models, len(models)), defaultdict(list)
        for model in models:
            stages = {label: rule.first_stage(structures[model.digest]) for label, rule in rules.items()}
            by_strangers[tuple(label for label, stage in stages.items() if stage.reason)].append(model)
        for strangers, alike in by_strangers.items():
            shared = dict.fromkeys(strangers, rules[strangers[0]])
            solve("others", name, alike, {r: load_rule(r) for r in ("default", GENERAL)} | rules | shared)


def solve_drift() -> None:
    if not (file := RESULTS / "small-plans.json").exists():
        outcome = branchlab.tune(SMALL_PLANS, "small-plans", budget="3m", count=40, max_workers=CORES)
        print(outcome.verdict)
        branchlab.export_rule(outcome.rule, file)
    models = generated(SMALL_PLANS, DRIFT_MODELS, **LARGE_PLANS)
    solve("drift", "plans", models, {"default": load_rule("default"), **with_and_without(file)})


def report(title: str, frame: pd.DataFrame, limit: float) -> None:
    """Against the first rule. A cliff is a solve of over twice its time plus a second."""
    baseline = frame["rule"].iloc[0]
    for label in frame["rule"].unique()[1:]:
        own = frame[frame["rule"] == label].set_index("instance")
        pair = frame[frame["instance"].isin(own.index) & frame["rule"].isin([baseline, label])]
        base = pair[pair["rule"] == baseline].set_index("instance")
        analysis, ratios = (
            analyse(pair, [baseline, label], time_limit=limit),
            own["seconds"] / base["seconds"],
        )
        cliffs = own["seconds"].sub(2 * base["seconds"] + 1).loc[lambda excess: excess > 0].index
        solved = " against ".join(str(trials["status"].isin(SOLVED).sum()) for trials in (own, base))
        print(
            f"{title}, {label}: {ratio_in_words(analysis, label, baseline)}; solved {solved} of {len(own)}; "
            f"worst {ratios.max():.2f} on {ratios.idxmax()}; fell back {own['fell_back'].sum()}; "
            f"cliffs: {', '.join(cliffs) or 'none'}"
        )
        for wrong in analysis.wrong_answers:
            print(f"  WRONG {wrong.instance}: {wrong.message}")


def print_part(part: str) -> None:
    frames = {file.stem: read_results(file) for file in sorted(RESULTS.glob(f"{part}-*.csv"))}
    if part == "others" and (families := [frame for name, frame in frames.items() if "miplib" not in name]):
        frames = {n: f for n, f in frames.items() if "miplib" in n} | {"other families": pd.concat(families)}
    for title, frame in frames.items():
        report(title, frame, LIMITS[part])


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", default=list(LIMITS))
    parser.add_argument("--stored", action="store_true")
    options = parser.parse_args()
    solvers = {"own": solve_own, "medium": solve_medium, "others": solve_others, "drift": solve_drift}
    for part in options.parts:
        if not options.stored:
            solvers[part]()
        print_part(part)


if __name__ == "__main__":
    main()
