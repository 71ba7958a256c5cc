"""The extended data set of DASH: every heuristic on every instance, and the sub-problems that they meet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from branchlab.solving.trial import Result
from branchlab.training.cases import Case, Solver
from branchlab.training.fitness import Fitness
from branchlab_rules.recorders import SubproblemRecorder
from branchlab_rules.rule import Rule


@dataclass(frozen=True)
class Survey:
    heuristics: list[str]
    costs: NDArray[np.float64]  # By case, then heuristic; 1 is the reference's cost.
    vectors: pd.DataFrame  # The sample: case, heuristic, and the recorder's columns.
    roots: pd.DataFrame  # One for each case, in their order.
    deepest_tree: pd.DataFrame  # All that was recorded of one solve, to show a branch.


def survey(
    portfolio: Mapping[str, Rule],
    cases: Sequence[Case],
    solve: Solver,
    fitness: Fitness,
    most: int,
    seed: int,
) -> Survey:
    recorder, names = SubproblemRecorder(), list(portfolio)
    columns, recording = recorder.columns(), recorder.model_dump_json()
    trials = [
        replace(case.trial, rule=rule.behaviour(), recorder=recording)
        for case in cases
        for rule in portfolio.values()
    ]
    results: list[Result] = solve(trials)
    costs, trees = np.empty((len(cases), len(names))), []
    for number, result in enumerate(results):
        case, heuristic = divmod(number, len(names))
        costs[case, heuristic] = fitness.relative([result], [cases[case].reference])
        trees.append(
            pd.DataFrame(result.noted(len(columns)), columns=columns).assign(case=case, heuristic=heuristic)
        )
    vectors = pd.concat(trees, ignore_index=True)
    roots = vectors.drop_duplicates("case").set_index("case", drop=False)
    deepest = max(trees, key=lambda tree: tree["depth"].to_numpy().max(initial=0))
    return Survey(names, costs, sample_vectors(vectors, most, seed), roots, deepest)


def sample_vectors(vectors: pd.DataFrame, most: int, seed: int) -> pd.DataFrame:
    """Uniformly, but first depths 0 and 1, and a deeper vector of each heuristic on each instance."""
    repeated_root = (vectors["depth"] == 0) & vectors.duplicated(["case", "depth"])
    shuffled = vectors[~repeated_root].sample(frac=1, random_state=seed)
    shallow = shuffled["depth"] <= 1
    first_deep = ~shallow & ~shuffled.assign(shallow=shallow).duplicated(["case", "heuristic", "shallow"])
    rank = np.select([shuffled["depth"] == 0, shallow | first_deep], [0, 1], 2)
    return shuffled.iloc[np.argsort(rank, kind="stable")[:most]].sort_index()
