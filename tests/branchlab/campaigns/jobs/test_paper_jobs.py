"""The papers' jobs set SCIP up as the papers do."""

import runpy
from pathlib import Path

import pyscipopt
import pytest

from branchlab.campaigns.jobs.files import load_job
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.solving.profiles import configure
from branchlab.solving.sources import from_files, generated
from branchlab.solving.trial import Setup, Trial
from rule_models import FIRST_SEED, quiet_model
from shared_data import data_path

CHECKOUT = Path(__file__).parents[4]


def setup_of(name, changes=None):
    return load_job(CHECKOUT / f"jobs/{name}.yaml", changes or {}, SCHEMAS)[0].evaluation.solver.setup()


def without_limits(model):
    return {name: value for name, value in model.getParams().items() if not name.startswith("limits/")}


@pytest.mark.parametrize("name", ["turner-table2", "turner-table3-5"])
@pytest.mark.parametrize("profile", ["default", "oracle"])
def test_turners_two_settings_differ_from_scip_only_in_the_heuristics(name, profile):
    model, expected = quiet_model(), quiet_model()
    configure(model, Trial(None, "", setup_of(name, {"evaluation.solver.profile": profile})))
    if profile == "oracle":
        expected.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
    assert without_limits(model) == without_limits(expected)


@pytest.fixture(scope="module")
def root_branching():
    return runpy.run_path(str(CHECKOUT / "benchmarks/turner_table6.py"))["root_branching"]


def test_table_6_waits_for_the_root_after_the_restarts(root_branching):
    (lseu,) = from_files([data_path("miplib3/lseu.mps.gz")], "").instances
    trial = Trial(lseu, "", setup_of("turner-table3-5"), optimum=1120)
    assert root_branching(trial, "hybrid")["candidates"] > 1


def test_table_6_counts_the_records_of_strong_branching_and_of_cuts(root_branching):
    (instance,) = generated("mkp-set2", [FIRST_SEED], {})

    def shares(rule, rounds):
        # Rapid learning would bring records of its own.
        parameters = ("separating/maxroundsroot", rounds), ("separating/rapidlearning/freq", -1)
        found = root_branching(Trial(instance, "", Setup("oracle", parameters)), rule)
        return found["pseudocost"], found["gmi"]

    assert shares("hybrid", rounds=0) == (1, 0)
    pseudocost, gmi = shares("scip:mostinf", rounds=2)
    assert pseudocost == 0 < gmi
