"""`learn` from end to end, on real Ray, MLflow and SCIP."""

from pathlib import Path

import pandas as pd
import pytest

import branchlab
from branchlab.errors import InputError
from branchlab.references import resolve
from outcomes import table
from tiny_jobs import SOLVER, job, knapsacks

pytestmark = pytest.mark.usefixtures("shared_ray", "workspace")


def test_collect_then_learn_with_a_second_round():
    collect = {"solver": SOLVER, "shard_instances": 4, "probability": 0.5, "nodes": 10}
    collected = branchlab.run(job("collect", "samples", collect=collect, instances={"train": knapsacks(6)}))
    samples = pd.read_parquet(collected.results)
    assert len(list(Path(collected.results).iterdir())) == 2
    assert samples.groupby("instance")["sample"].nunique().between(1, 10).all()
    gains = samples[["strong_gain_down", "strong_gain_up"]].clip(lower=1e-6)
    assert samples["strong_score"].tolist() == pytest.approx(gains.prod(axis=1).tolist())

    learning = {"samples": "samples", "keep": 5, "rounds": 1}
    outcome = branchlab.run(job("learn", collect=collect, learn=learning))
    rule, nodes = resolve(outcome.rule).rule, table(outcome, "accuracy")["Training nodes"]
    assert (rule.kind, len(rule.features)) == ("ranker", 5)
    assert nodes[1] > nodes[0]
    assert outcome.rules[outcome.rule]["solved"] == 4

    leaky = job(
        "learn", learn={"samples": collected.results}, instances={"test": knapsacks(2, seed=2_000_000)}
    )
    with pytest.raises(InputError, match="of the test instances"):
        branchlab.run(leaky)
