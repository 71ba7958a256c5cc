"""The registry and the rule files that a release's `tune` left open whole, and still run."""

import json
from pathlib import Path

import pulp
import pytest

import branchlab
from branchlab_rules import attach, load_rule
from branchlab_rules.solvers.pulp import BRANCHLAB
from release import tuning
from release.compatibility import breaks
from release.corrections import corrected
from release.releases import WITH_TUNING, of_releases

pytestmark = [of_releases(*WITH_TUNING), pytest.mark.usefixtures("released_workspace")]


@pytest.mark.parametrize("name", tuning.QUESTIONS)
def test_the_store_gives_the_answers_that_it_gave(release, recorded, name):
    assert breaks(recorded(name), tuning.QUESTIONS[name]()) == corrected(release, name)


def test_rule_files_keep_all_their_values(release):
    paths = [*sorted(tuning.RULE_FILES.iterdir()), *Path("mlruns").rglob("rule.json")]
    written = {path.as_posix(): json.loads(path.read_text()) for path in paths}
    assert {rule["kind"] for rule in written.values() if rule["format"] == 2} >= {"deep", "per-model", "scip"}
    opened = {path: json.loads(branchlab.export_rule(path)) for path in written}
    assert breaks(written, opened) == corrected(release, "rule_files")


@pytest.mark.parametrize("name", ["deep", "scip-settings", "per-model"])
def test_the_settings_of_a_rule_file_reach_the_solver(release, name):
    path, model = tuning.RULE_FILES / f"{name}.json", tuning.read_model()
    document = json.loads(path.read_text())
    settings = (document["portfolio"]["knapsacks"] if name == "per-model" else document)["settings"]
    attach(model, path)
    model.optimize()
    expected = [] if name == "scip-settings" else corrected(release, "applied_settings")
    assert settings and breaks(settings, model.getParams()) == expected


def test_a_solver_that_pulp_saved_comes_back_with_its_rule_and_options():
    solver = pulp.getSolverFromJson(tuning.PULP_SOLVER)
    assert isinstance(solver, BRANCHLAB) and solver.rule == load_rule(tuning.RULE_FILES / "deep.json")
    assert breaks(json.loads(Path(tuning.PULP_SOLVER).read_text()), solver.toDict()) == []
