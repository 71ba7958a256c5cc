"""The evolved rules in the package. The contract tests solve with them, as with every built-in rule."""

from pathlib import Path

import pytest

from branchlab.campaigns.jobs.files import load_job
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.solving.sources import generated
from branchlab_rules import load_rule

JOBS = Path(__file__).parents[2] / "jobs"
SETS = {
    "evolved-setcover": "setcover-easy",
    "evolved-cauctions": "cauctions-easy",
    "evolved-indset": "indset-easy",
    "evolved-facilities": "facilities-easy",
    "evolved-mkp": "mkp-set4",
}


@pytest.mark.parametrize("name", SETS)
def test_it_saw_the_instances_of_its_job_and_none_that_judge_it(name):
    provenance, (job, paths) = load_rule(name).provenance, load_job(JOBS / f"{name}.yaml", {}, SCHEMAS)
    assert provenance.job == job.name and provenance.run_id and provenance.scip_version.startswith("10.")
    assert set(provenance.seen_instances) == set(Inputs(paths, False).split(job.instances).seen())
    judges = {instance.digest for instance in generated(SETS[name], range(3), {})}
    assert judges.isdisjoint(provenance.seen_instances)


@pytest.mark.parametrize("name", SETS)
def test_it_only_branches_and_reads_as_a_formula(name):
    rule = load_rule(name)
    assert rule.scip_parameters() == {}
    assert all(f"log|{feature}|" in rule.formula() for feature in rule.terms)
    assert f"{rule.quick_probing.iterations} pivots a child" in rule.formula()
