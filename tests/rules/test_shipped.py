"""The trained rules in the package. The contract tests solve with them, as with every built-in rule."""

import runpy
from pathlib import Path

import pytest

import rule_models
from branchlab.campaigns.jobs.files import load_job
from branchlab.campaigns.jobs.inputs import FIRST_SEEDS, Inputs
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.reading import read_models
from branchlab.solving.sources import SETS, generated
from branchlab.training.tuning.starts import seen_by_starts
from branchlab_rules import attach, load_rule
from shared_data import data_path

CHECKOUT = Path(__file__).parents[2]
TUNING = runpy.run_path(str(CHECKOUT / "benchmarks/tuned_families.py"))
TUNED_ON = {family.tuned_rule().stem: family.name for family in TUNING["FAMILIES"] if family.name in SETS}
GENERAL = ["evolved-general", "tuned-general"]
FOR_A_FAMILY = sorted({path.stem for path in TUNING["SHIPPED"].glob("*.json")} - set(GENERAL))
EVOLVED = [name for name in FOR_A_FAMILY if name.startswith("evolved-")]
JUDGING_SEEDS = range(FIRST_SEEDS["test"], FIRST_SEEDS["validation"])


def job_of(name):
    return load_job(CHECKOUT / f"jobs/{name}.yaml", {}, SCHEMAS)


def offered_to(name, first=None):
    """All that its training could use; or one such model of each source, from the seed `first`."""
    if name in TUNED_ON:
        start, count = TUNING["FIRST_TRAINING_SEED"], TUNING["GENERATED_MODELS"]
        return list(generated(TUNED_ON[name], range(start, start + count) if first is None else [first], {}))
    assert name in EVOLVED, f"this test does not know what {name} was trained on"
    job, paths = job_of(name)
    sources = (*job.instances.train, *job.instances.validation)
    if first is not None:
        return [model for s in sources for model in generated(s.reference, [first], s.parameters)]
    split = Inputs(paths).split(job.instances.model_copy(update={"test": []}))
    return [*split.train.instances, *split.validation.instances]


def faults(seen, offered):
    """By seed, as most rules train on smaller models than judge them, whose contents could never be equal."""
    seeds = {model.digest: int(model.name.rpartition("-")[2]) for model in offered}
    found = {
        "it records no models": not seen,
        "it saw a model from elsewhere": any(digest not in seeds for digest in seen),
        "it saw a seed that judges it": any(seeds.get(digest, -1) in JUDGING_SEEDS for digest in seen),
    }
    return [fault for fault, happened in found.items() if happened]


@pytest.mark.parametrize("name", FOR_A_FAMILY)
def test_it_saw_only_the_models_of_its_training_and_no_seed_that_judges_it(name):
    provenance, offered = load_rule(name).provenance, offered_to(name)
    assert provenance.run_id and provenance.scip_version.startswith("10.")
    inherited = seen_by_starts() if name in TUNED_ON else set()
    assert faults(set(provenance.seen_instances) - inherited, offered) == []
    if name in EVOLVED:
        assert provenance.job == job_of(name)[0].name and len(set(provenance.seen_instances)) == len(offered)


@pytest.mark.parametrize("name", [*EVOLVED, *TUNED_ON])
def test_the_check_finds_a_planted_leak(name):
    fair, judging = offered_to(name, first=FIRST_SEEDS["train"]), offered_to(name, first=19)
    seen = [model.digest for model in fair]
    assert faults(seen, fair) == [] and faults([], fair) == ["it records no models"]
    assert faults([*seen, judging[0].digest], fair) == ["it saw a model from elsewhere"]
    assert faults([*seen, judging[0].digest], [*fair, *judging]) == ["it saw a seed that judges it"]


def digests_of(half):
    lines = (CHECKOUT / f"benchmarks/miplib/{half}.test").read_text().splitlines()[1:]
    return {text.digest for line in lines for text in read_models(data_path(line.removeprefix("data/")))}


@pytest.mark.slow
def test_the_general_rules_saw_only_the_training_half_of_miplib():
    training, test = digests_of("training"), digests_of("test")
    for reference in (*GENERAL, *CHECKOUT.glob("benchmarks/results/general/*.json")):
        seen = set(load_rule(reference).provenance.seen_instances)
        assert seen & training and not seen & test, reference


def test_the_general_rules_saw_no_generated_model_that_judges_a_rule():
    def digests(seeds):
        return {model.digest for name in TUNED_ON.values() for model in generated(name, seeds, {})}

    assert seen_by_starts() & digests([FIRST_SEEDS["train"]])
    assert not seen_by_starts() & digests(range(TUNING["TEST_MODELS"]))


def test_of_the_general_rules_only_the_tuned_one_has_settings():
    assert [bool(load_rule(name).settings) for name in GENERAL] == [False, True]


@pytest.mark.parametrize("name", EVOLVED)
def test_it_only_branches_and_reads_as_a_formula(name):
    rule = load_rule(name)
    assert rule.scip_parameters() == {}
    assert all(f"log|{feature}|" in rule.formula() for feature in rule.terms)
    assert f"{rule.quick_probing.iterations} pivots a child" in rule.formula()


@pytest.mark.parametrize("name", TUNED_ON)
def test_a_tuned_rule_keeps_its_family_at_any_size_and_leaves_others_to_scip(name):
    def stage(set_name):
        model = rule_models.generated(set_name)
        return attach(model, name)

    larger = {"mkp-set4": "mkp-set5"}.get(TUNED_ON[name]) or TUNED_ON[name].replace("easy", "medium")
    assert not stage(larger).fell_back and stage("lotsizing-small").fallback == "default"
    assert 0 < load_rule(name).guards.work < load_rule(name).guards.ceiling
