"""`dash` from end to end, on real Ray, MLflow and SCIP."""

import pytest

import branchlab
from branchlab.references import resolve
from outcomes import table
from tiny_jobs import SOLVER, job

pytestmark = pytest.mark.usefixtures("shared_ray", "workspace")


def test_dash_trains_every_variant():
    dash = {
        "portfolio": ["scip:mostinf", "pseudocost-product", "lfho"],
        "least_cluster": 10,
        "least_root_cluster": 2,
    }
    dash |= {"most_clusters": 3, "tuner": {"population": 6, "generations": 2, "first_instances": 2}}
    outcome = branchlab.run(job("dash", dash=dash, training={"solver": SOLVER}))
    variants = {name + suffix for name in ("isac", "dash", "dash-plus") for suffix in ("", "-filtered")}
    assert set(outcome.rules) == variants | {"default", "random-switching", *dash["portfolio"]}
    switching = table(outcome, "switching").set_index("Rule")
    assert switching.loc["random-switching", "Switches"] > 0 == switching.loc["isac", "Decisions"]
    assert len(table(outcome, "clusters")) == switching.loc["dash", "Clusters"] > 1
    assert resolve(outcome.rule).rule.kind == "switch"
