"""The extended data set of DASH: every heuristic on every instance, and the sub-problems that they meet."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from branchlab.solving.trial import Result, Trial
from branchlab.training.cases import Case, Solver, capped, has_tree, is_usable
from branchlab.training.fitness import Fitness
from branchlab_rules.recorders import SubproblemRecorder
from branchlab_rules.rule import Rule


@dataclass(frozen=True)
class Survey:
    heuristics: list[str]
    cases: list[Case]
    costs: NDArray[np.float64]  # By case, then heuristic; 1 is the cost of the cheapest.
    vectors: pd.DataFrame  # The sample: case, heuristic, and the recorder's columns.
    roots: pd.DataFrame  # One for each case, in their order.
    deepest_tree: pd.DataFrame  # All that was recorded of one solve, to show a branch.


def solve_portfolio(
    portfolio: Sequence[Rule], trials: Sequence[Trial], solve: Solver, fitness: Fitness, min_nodes: int
) -> list[tuple[Case, list[Result]]]:
    """For each trial of use, the case with its cheapest heuristic as the reference, and all the results.

    Each heuristic is capped by the cheapest before it. That is never below the final cap, so the order
    of the portfolio changes the effort but not the costs.
    """
    recorder = SubproblemRecorder().model_dump_json()
    cases: dict[int, Case] = {}
    columns = []
    for rule in portfolio:
        limited = [cases[k].trial if k in cases else trial for k, trial in enumerate(trials)]
        columns.append(solve([replace(trial, rule=rule.behaviour(), recorder=recorder) for trial in limited]))
        for k, result in enumerate(columns[-1]):
            is_cheapest = k not in cases or fitness.cost(result) < fitness.cost(cases[k].reference)
            if is_usable(result, fitness) and is_cheapest:
                cases[k] = capped(replace(trials[k], rule=rule.behaviour()), result, fitness)
    rows = [(cases[k], [column[k] for column in columns]) for k in sorted(cases)]
    return [(case, row) for case, row in rows if any(has_tree(result, min_nodes) for result in row)]


def survey(
    heuristics: list[str], solved: Sequence[tuple[Case, list[Result]]], fitness: Fitness, most: int, seed: int
) -> Survey:
    columns = SubproblemRecorder().columns()
    costs = np.array(
        [[fitness.relative([result], [case.reference]) for result in row] for case, row in solved]
    )
    trees = [
        pd.DataFrame(result.noted(len(columns)), columns=columns).assign(case=case, heuristic=heuristic)
        for case, (_, row) in enumerate(solved)
        for heuristic, result in enumerate(row)
    ]
    vectors = pd.concat(trees, ignore_index=True)
    roots = vectors.drop_duplicates("case").set_index("case", drop=False)
    deepest = max(trees, key=lambda tree: tree["depth"].to_numpy().max(initial=0))
    cases = [case for case, _ in solved]
    return Survey(heuristics, cases, costs, sample_vectors(vectors, most, seed), roots, deepest)


def sample_vectors(vectors: pd.DataFrame, most: int, seed: int) -> pd.DataFrame:
    """Uniformly, but first depths 0 and 1, and a deeper vector of each heuristic on each instance."""
    repeated_root = (vectors["depth"] == 0) & vectors.duplicated(["case", "depth"])
    shuffled = vectors[~repeated_root].sample(frac=1, random_state=seed)
    shallow = shuffled["depth"] <= 1
    first_deep = ~shallow & ~shuffled.assign(shallow=shallow).duplicated(["case", "heuristic", "shallow"])
    rank = np.select([shuffled["depth"] == 0, shallow | first_deep], [0, 1], 2)
    return shuffled.iloc[np.argsort(rank, kind="stable")[:most]].sort_index()
