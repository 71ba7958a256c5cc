"""A quick part of benchmarks/awkward_models.py: the shipped rules and settings, at SCIP's own tolerances."""

import itertools

import pandas as pd
import pytest

from awkward import rates
from awkward.contenders import ON_EVERY_MODEL, shipped
from awkward.judging import Judge, Limits
from awkward.models import awkward_model

# For each rule by itself, as so few models leave no power for an adjustment. Six models against none fail.
LEVEL = 0.02
BIG_M, ROUNDED = ("lot_sizing", "fixed_charge_flow"), "rounded_equalities"
OTHERS = ("soft_targets", "facility_location", "integer_fit", "unbounded_cover", "mixed_scales")
# Which models, how many, and the rules: for the first two, those whose settings are leanest.
SAMPLES = {
    "big M": (lambda m: m.shape in BIG_M and m.number >= 1e8, 9, ["tuned-mkp", "tuned-setcover"]),
    "rounded fractions": (
        lambda m: m.shape == ROUNDED and m.number <= 7,
        22,
        ["tuned-indset", "tuned-setcover"],
    ),
    "penalties, bounds and scales": (lambda m: m.shape in OTHERS and m.number >= 1e6, 8, ON_EVERY_MODEL),
}


@pytest.fixture(scope="module")
def judge():
    judge = Judge(Limits.of_nodes(5_000), [shipped(name).rule for name in ON_EVERY_MODEL])
    yield judge
    judge.close()


@pytest.mark.parametrize(("is_wanted", "count", "names"), SAMPLES.values(), ids=SAMPLES)
def test_shipped_rules_disagree_with_plain_scip_no_more_than_another_seed(judge, is_wanted, count, names):
    models = filter(is_wanted, map(awkward_model, itertools.count()))
    records = pd.DataFrame(
        record
        for model in itertools.islice(models, count)
        for record in judge.records(model, list(map(shipped, names)))
    )
    table = rates.rate_tables(records)[0].loc[names]
    assert (table["p"] > LEVEL).all(), table.to_string()
    assert (table["models"] - table["time-outs"] >= 0.7 * count).all(), table.to_string()
    assert not table[["errors", "crashes"]].any(axis=None), table.to_string()
    assert set(records["wrong_step"]) == {""}
    assert records["steps_checked"].any() or names != ON_EVERY_MODEL
