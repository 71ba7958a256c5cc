"""The setting that keeps variable bounds out of the LP until they are violated."""

import ctypes
import itertools

import numpy as np
import pytest
from pyscipopt import SCIP_PARAMSETTING, quicksum

from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.scip.library import function, scip_pointer
from branchlab_rules.scip.variable_bounds import variable_bound_share
from branchlab_rules.settings import LAZY_BOUNDS
from rule_models import FIRST_SEED, first_lp_rows, quiet_model

SITES, CLIENTS = 9, 14
LAZY = {LAZY_BOUNDS: True, "constraints/varbound/sepafreq": 1}
OPENINGS = np.array(list(itertools.product((False, True), repeat=SITES)))[1:]


def location_model(seed):
    """Facility location without capacities, and its optimum by enumeration. Random costs make it branch."""
    random, model = np.random.default_rng(FIRST_SEED + seed), quiet_model()
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    rents, costs = random.integers(90, 110, SITES), random.choice([5, 9, 200, 300], (CLIENTS, SITES))
    opened = [model.addVar(vtype="B", obj=int(rent)) for rent in rents]
    for row in costs:
        shares = [model.addVar(ub=1, obj=int(cost)) for cost in row]
        model.addCons(quicksum(shares) == 1)
        for share, site in zip(shares, opened, strict=True):
            model.addCons(share <= site)
    return model, min(rents[sites].sum() + costs[:, sites].min(axis=1).sum() for sites in OPENINGS)


def test_the_first_lp_lacks_them_until_another_rule_is_attached():
    lazy = load_rule("scip:pscost").with_settings(LAZY)
    (model, _), (other, _) = location_model(0), location_model(0)
    attach(model, lazy)
    attach(other, lazy)
    attach(other, "scip:pscost")
    assert first_lp_rows(model) <= CLIENTS < 4 * CLIENTS < first_lp_rows(other)
    assert all(constraint.isInitial() for constraint in model.getConss(transformed=False))
    assert variable_bound_share(scip_pointer(model)) == pytest.approx(SITES / (SITES + 1), abs=0.06)


@pytest.mark.parametrize("rule", ["default", "quick-strong", "deep-strong"])
@pytest.mark.parametrize("more", [{}, {"separating/maxrounds": 0, "separating/maxroundsroot": 0}])
def test_the_optimum_stays(rule, more):
    for seed in range(12):
        model, optimum = location_model(seed)
        if seed % 3 == 1:
            model.setParam("presolving/restartfac", 0.0)
        elif seed % 3 == 2:
            model.enableReoptimization()
        attach(model, load_rule(rule).with_settings(LAZY | more))
        model.optimize()
        assert model.getObjVal() == pytest.approx(optimum), seed
        assert model.checkSol(model.getBestSol(), original=True), seed
        model.free()


def test_a_row_stays_if_it_alone_bounds_the_lp():
    model = quiet_model()
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    output, machines = model.addVar(obj=-1), model.addVar(vtype="I", obj=3)
    spare = [model.addVar(vtype="I", obj=1) for _ in range(2)]
    model.addCons(output <= 2.5 * machines + 1)
    model.addCons(2 * output + 3 * spare[0] + 5 * spare[1] - machines >= 7.5)
    attach(model, load_rule("default").with_settings(LAZY))
    assert first_lp_rows(model) == 2 and model.getStatus() == "optimal"


@pytest.mark.parametrize(
    ("most_output", "machines", "rows"),
    [(50, ("I", 9), 1), (1e9, ("I", 9), 2), (50, ("I", 1e4), 2), (50, ("C", 9), 2)],
    ids=["small bounds", "a huge bound", "many values", "continuous"],
)
def test_a_row_stays_if_the_lp_would_stray_far_without_it(most_output, machines, rows):
    model = quiet_model()
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    model.setParams({"propagating/maxroundsroot": 0, "presolving/maxrounds": 0})
    output, count = (
        model.addVar(ub=most_output, obj=-1),
        model.addVar(vtype=machines[0], ub=machines[1], obj=3),
    )
    create, constraint = function("SCIPcreateConsBasicVarbound", "i:ppsppddd"), ctypes.c_int64()
    scip, address = scip_pointer(model), ctypes.addressof(constraint)
    create(scip, address, b"capacity", output.ptr(), count.ptr(), -2.5, -1e20, 1)
    function("SCIPaddCons", "i:pp")(scip, constraint.value)
    function("SCIPreleaseCons", "i:pp")(scip, address)
    model.addCons(2 * output + 3 * model.addVar(vtype="I", obj=1) - count >= 7.5)
    attach(model, load_rule("default").with_settings(LAZY))
    assert first_lp_rows(model) == rows


def test_it_is_shown_in_words_and_must_be_true_or_false():
    default = load_rule("default")
    assert "only when violated" in load_rule(default.with_settings(LAZY).model_dump()).formula()
    assert default.with_settings({LAZY_BOUNDS: False}).to_json() == default.to_json()
    with pytest.raises(RuleError, match="lazyvarbounds: must be true or false, not 'yes'"):
        load_rule({"kind": "scip", "settings": {LAZY_BOUNDS: "yes"}})
