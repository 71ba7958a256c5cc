"""`tune` from end to end, on real Ray, MLflow and SCIP."""

import pandas as pd
import pytest

import branchlab
from branchlab.campaigns.kinds.tune.pipeline import split_models
from branchlab.references import resolve
from branchlab.solving import sources

pytestmark = pytest.mark.usefixtures("shared_ray", "workspace")


@pytest.mark.parametrize(("count", "sizes"), [(3, (1, 1, 1)), (15, (6, 3, 6)), (100, (40, 20, 40))])
def test_tune_splits_by_content(count, sizes):
    models = list(sources.generated("mkp-set1", range(count), {}))
    parts = split_models(models, seed=0)
    assert tuple(map(len, parts)) == sizes
    assert len({model.digest for part in parts for model in part}) == count
    assert split_models(models[::-1], seed=0) == parts


def test_tune_judges_on_untouched_models_and_portable_rules_export_as_settings(workspace):
    branchlab.generate("mkp-set2", "models", count=15, parameters={"items": 25})
    (workspace / "my.set").write_text("separating/maxroundsroot = 0\n")
    outcome = branchlab.tune("models", "plant", budget="25s", portable=True, settings="my.set")
    tested = set(pd.read_csv(outcome.results)["instance"])
    digests = {i.name: i.digest for i in sources.from_files(sources.model_files("models"), "").instances}
    assert 0 < len(tested) <= 6
    assert not {digests[name] for name in tested} & set(resolve(outcome.rule).rule.provenance.seen_instances)
    assert any("evidence is thin" in note for note in outcome.notes)
    assert "branching/" in branchlab.export_rule(outcome.rule, "plant.set")


def test_tune_says_when_there_is_no_branching():
    branchlab.generate("mkp-set1", "models", count=8, parameters={"items": 3})
    outcome = branchlab.tune("models", "easy", budget="10m")
    assert (outcome.rule, outcome.promoted) == (None, False)
    assert "Keep SCIP's default" in outcome.verdict and "100% of it is spent at the root" in outcome.notes[0]


def test_tune_turns_to_the_gap_for_models_that_it_cannot_finish(workspace):
    branchlab.generate(
        "mkp-set5", "models", count=6, parameters={"items": 100, "resources": 15, "tightness": 0.5}
    )
    (workspace / "my.set").write_text("separating/maxroundsroot = 0\nlimits/nodes = 30\n")
    outcome = branchlab.tune("models", "hard", budget="20s", time_limit=30, settings="my.set")
    assert any("trained and chosen on the gap" in note for note in outcome.notes)
    assert (outcome.rule, outcome.promoted) == ("hard/1", False)
