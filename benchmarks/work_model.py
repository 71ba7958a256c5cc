"""How well the work that training counts predicts CPU time, on the stored solves of shipped_rules.py.

Rules are compared within an instance, below the root. The error is that of the predicted ratio of
two rules' times; `fitted` are the weights, in simplex iterations, that these solves would suggest.
"""

from dataclasses import fields
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import optimize

from branchlab.evaluation import read_results
from branchlab.solving.trial import Result
from branchlab.training.fitness import Fitness, Measure

COUNTERS = ["lp_iterations", "nodes", "strong_iterations", "strong_calls", "quick_iterations"]
LEAST_SECONDS = 0.3  # Below the root; the clock is too coarse for less.


def within_instances(frame: pd.DataFrame, values: pd.Series | pd.DataFrame) -> np.ndarray:
    return (values - values.groupby(frame["instance"]).transform("mean")).to_numpy()


def typical_error(frame: pd.DataFrame, measure: Measure) -> float:
    records = frame[[field.name for field in fields(Result) if field.name in frame]].to_dict("records")
    costs = pd.Series([Fitness(measure).cost(Result(**record)) for record in records], frame.index)
    return float(np.expm1(np.abs(within_instances(frame, np.log(costs / frame["seconds"]))).mean()))


def fitted_weights(frame: pd.DataFrame) -> np.ndarray:
    scale = frame.groupby("instance")["seconds"].transform("mean").to_numpy()
    counters = within_instances(frame, frame[COUNTERS]) / scale[:, None]
    seconds, _ = optimize.nnls(counters, within_instances(frame, frame["seconds"]) / scale)
    return seconds[1:] / seconds[0]


def main() -> None:
    print(f"{'':28}error of nodes, iterations, work;  fitted {', '.join(COUNTERS[1:])}")
    for path in sorted((Path(__file__).parent / "results").glob("root-cuts-*.csv")):
        frame = read_results(path)
        frame = frame[
            frame.groupby("instance")["root_seconds"].transform("max") + LEAST_SECONDS < frame["seconds"]
        ]
        errors = "".join(
            f"{typical_error(frame, measure):8.0%}" for measure in ("nodes", "iterations", "work")
        )
        print(f"{path.stem:32}{errors}    {fitted_weights(frame).round(2)}")


if __name__ == "__main__":
    main()
