"""Several solvers side by side on each model, with the trials kept in a file."""

import multiprocessing
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path

import pandas as pd

from branchlab.evaluation import Analysis, read_results
from branchlab.evaluation.comparison import compare
from branchlab.evaluation.csv_files import write_csv
from branchlab.evaluation.means import shifted_geometric_mean
from branchlab.solving.instances import Instance
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules import Rule

CORES = 2
HIGHS = "highs"  # Stands in the place of a rule.


def _solve(model: Instance, seed: int, behaviour: str, setup: Setup) -> Result:
    if behaviour != HIGHS:
        return solve_trial(Trial(model, behaviour, setup, seed))
    from peers import highs_solver

    return highs_solver.solve(model, setup.time_limit, dict(setup.parameters).get("limits/gap", 0.0))


def _solve_block(turn: int, model: Instance, seed: int, rules: dict[str, str], setup: Setup) -> list[dict]:
    """Each rule is the first in its turn. Equal rules share a solve, so that noise cannot tell them apart."""
    distinct = list(dict.fromkeys(rules.values()))
    first = turn % len(distinct)
    results = {rule: _solve(model, seed, rule, setup) for rule in distinct[first:] + distinct[:first]}
    return [
        {"instance": model.name, "rule": label, "seed": seed} | results[rule].figures()
        for label, rule in rules.items()
    ]


def solve_blocks(
    blocks: Sequence[tuple[Instance, int]],
    rules: Mapping[str, Rule | str],
    setup: Setup,
    file: Path,
    is_test: bool = True,
) -> None:
    """A block is a model and a seed. Those that the file has are not solved again."""
    seen = {digest for r in rules.values() if r != HIGHS for digest in r.provenance.seen_instances}
    assert not (is_test and any(model.digest in seen for model, _ in blocks)), (
        "a rule was trained on a test model"
    )
    behaviours = {label: rule if rule == HIGHS else rule.behaviour() for label, rule in rules.items()}
    file.parent.mkdir(parents=True, exist_ok=True)
    rows = read_results(file).to_dict("records") if file.exists() else []
    done = {(row["instance"], row["seed"]) for row in rows}
    with ProcessPoolExecutor(CORES, multiprocessing.get_context("spawn")) as pool:
        pending = [
            pool.submit(_solve_block, turn, model, seed, behaviours, setup)
            for turn, (model, seed) in enumerate(blocks)
            if (model.name, seed) not in done
        ]
        for block in as_completed(pending):
            rows += block.result()
            write_csv(pd.DataFrame(rows).drop(columns="node", errors="ignore"), file)


def ratio_in_words(analysis: Analysis, rule: str, other: str) -> str:
    against = compare(analysis.grid, "time", rule, other)
    return f"{against.ratio:.3f} ({against.low:.3f}-{against.high:.3f}) of {other}, p = {against.p_value:.2g}"


def print_rules(analysis: Analysis) -> None:
    """Against the first rule. A model's time is its shifted geometric mean over its seeds."""
    baseline, grid = analysis.rules[0], analysis.grid
    times = grid["time"].groupby(level="instance").agg(shifted_geometric_mean, grid.shifts.time)
    for label, figures in analysis.summary.items():
        ratios = times[label] / times[baseline]
        line = "  {:16}{time_sgm:7.2f} s  solved {solved:3}/{trials}".format(label, **figures)
        worst = f"worst {ratios.max():.2f} on {ratios.idxmax()}, {(ratios > 2).sum()} above 2"
        print(line if label == baseline else f"{line}  {ratio_in_words(analysis, label, baseline)}; {worst}")
    for wrong in analysis.wrong_answers:
        print(f"  WRONG {wrong.instance}: {wrong.message}")
