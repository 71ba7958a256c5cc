"""Which parameters a rule file may set, on which models, and what becomes of the others."""

import re
import warnings

import pyscipopt
import pytest
from pyscipopt import quicksum

from branchlab_rules import RuleError, RuleWarning, attach, load_rule
from branchlab_rules.builtin import builtin_rules
from branchlab_rules.scip.parameters import default_value, defaults
from branchlab_rules.settings.table import LAZY_BOUNDS, Sort, names_a_file, sort_of, table
from rule_models import knapsack, knapsack_problem, production_plan, quiet_model, to_model

NO_PRESOLVING, NO_CUTS = {"presolving/maxrounds": 0}, {"separating/maxroundsroot": 0}
# What format 2 admitted as settings when it was released.
RELEASED = re.compile(
    r"(branching|conflict|cutselection|estimation|heuristics|nodeselection|presolving|propagating|separating)/.+"
    r"|constraints/\w+/(sepafreq|maxrounds|maxroundsroot|maxsepacuts|maxsepacutsroot|maxprerounds)"
    r"|constraints/\w+/(presolpairwise|implications)"
    r"|constraints/(linear|knapsack|logicor|setppc|varbound)/propfreq"
    r"|lp/(pricing|initalgorithm|resolvealgorithm|scaling|presolving|solutionpolishing|rowrepswitch)"
    r"|lp/(refactorinterval|colagelimit|rowagelimit|cleanup(cols|rows)(root)?)"
    r"|misc/usesymmetry"
)
KEYS = pytest.mark.parametrize("key", ["settings", "parameters"])


def test_the_table_names_scips_parameters_and_no_file_limit_or_presolver_that_ships_off():
    assert table().keys() - defaults().keys() == {LAZY_BOUNDS}
    assert not [name for name in table() if names_a_file(name) or name.startswith(("limits/", "numerics/"))]
    off = [n for n, v in defaults().items() if re.fullmatch(r"presolving/\w+/maxrounds", n) and v == 0]
    assert len(off) > 5 and {sort_of(name) for name in off} == {Sort.UNSAFE}


def test_every_parameter_that_is_a_path_counts_as_one():
    paths = [name for name in defaults() if re.search(r"filename$|setname$|optfile$|lib$|prefix$", name)]
    assert len(paths) > 10 and all(map(names_a_file, paths))


def test_a_file_with_every_setting_that_was_once_admitted_opens_whole():
    settings = {name: value for name, value in defaults().items() if RELEASED.fullmatch(name)}
    assert (
        load_rule({"format": 2, "kind": "scip", "settings": settings}, allow_code=True).settings == settings
    )


def test_no_built_in_rule_holds_an_entry_that_is_left_out():
    parts = [part for rule in builtin_rules().values() for part in rule.parts()]
    assert {sort_of(name) for part in parts for name in part.settings | part.scip_parameters()} == {
        Sort.SETTING
    }


@KEYS
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("presolving/boundshift/maxrounds", -1),
        ("presolving/qpkktref/maxrounds", -1),
        ("propagating/redcost/force", True),
        ("heuristics/completesol/freq", -1),
    ],
)
def test_an_entry_that_could_lose_a_solution_is_named_and_left_out(key, name, value):
    model = quiet_model()
    with pytest.warns(RuleWarning, match=f"{name} .* left out"):
        attach(model, {"kind": "scip", key: {name: value} | NO_CUTS})
    assert model.getParam(name) == default_value(name) != value
    assert model.getParam("separating/maxroundsroot") == 0


@KEYS
@pytest.mark.parametrize("is_embedded", [False, True])
def test_a_file_name_needs_consent(key, is_embedded, tmp_path):
    (notes := tmp_path / "notes.txt").write_text("mine")
    rule = {"kind": "scip", key: {"heuristics/alns/rewardfilename": str(notes)}}
    rule = {"kind": "scip", "guards": {"work": 1, "fallback": rule}} if is_embedded else rule
    with pytest.raises(RuleError, match="rewardfilename, which names a file .* --allow-code"):
        attach(knapsack(), rule)
    assert notes.read_text() == "mine"


def test_with_consent_a_file_name_applies(tmp_path):
    model, name = knapsack(items=8), "visual/vbcfilename"
    with pytest.warns(RuleWarning, match=name):
        attach(model, {"kind": "scip", "parameters": {name: str(tmp_path / "tree")}}, allow_code=True)
    model.optimize()
    model.free()
    assert (tmp_path / "tree").stat().st_size


@pytest.mark.parametrize("name", ["limits/gap", "limits/time", "numerics/feastol"])
@pytest.mark.parametrize("when", ["before", "after", "never"])
def test_a_limit_or_tolerance_applies_only_where_the_caller_set_none(name, when):
    model, own, of_rule = knapsack(items=8), 1e-4, 1e-3
    if when == "before":
        model.setParam(name, own)
    with pytest.warns(RuleWarning, match=f"{name} is a limit or tolerance"):
        attach(model, {"kind": "scip", "parameters": {name: of_rule}})
    if when == "after":
        model.setParam(name, own)
    model.presolve()
    assert model.getParam(name) == (of_rule if when == "never" else own)


@pytest.mark.parametrize("entry", [{"timing/enabled": False}, {"estimation/completiontype": "r"}])
def test_a_rule_can_neither_stop_the_clock_nor_crash_the_estimates(entry):
    with pytest.warns(RuleWarning, match="left out"):
        attach(model := knapsack(), {"kind": "scip", "parameters": entry})
    model.optimize()
    assert model.getSolvingTime() > 0 and all(model.getParam(name) == default_value(name) for name in entry)


def test_the_caller_also_wins_over_what_the_branching_asks_for():
    model, weight = knapsack(), "branching/relpscost/gmilasteffweight"
    model.setParam(weight, 0.5)
    with warnings.catch_warnings(action="error"):
        attach(model, "hybrid")
    assert model.getParam(weight) == 0.5


@pytest.mark.parametrize(
    ("big_m", "needs"),
    [(None, []), (1e4, ["no big-M rows"]), (1e9, ["no big-M rows", "no huge big-M rows"])],
)
def test_presolving_stays_on_beside_big_m_rows_and_all_else_beside_huge_ones(big_m, needs):
    def solved(rule):
        record = attach(model := production_plan(3, 5, big_m), rule)
        model.optimize()
        return model, record

    settings = NO_PRESOLVING | NO_CUTS
    model, record = solved({"kind": "scip", "settings": settings})
    assert model.getObjVal() == pytest.approx(solved("default")[0].getObjVal())
    assert record.withheld == dict(zip(settings, needs, strict=False))
    assert [model.getParam(name) for name in settings] == [-1] * len(needs) + [0] * (2 - len(needs))


@pytest.mark.parametrize(("upper", "is_applied"), [(50, True), (1e9, False), (None, False)])
def test_depth_first_search_is_not_for_wide_integers(upper, is_applied):
    model, name = quiet_model(), "nodeselection/dfs/stdpriority"
    model.addVar(vtype="I", ub=upper), model.addVar(ub=None)
    attach(model, {"kind": "scip", "settings": {name: 300_000}})
    assert (model.getParam(name) == 300_000) == is_applied


@pytest.mark.parametrize(
    ("coefficients", "is_rounded"),
    [
        ([0.3333333, 0.3333333, 2], True),
        ([4.142857, 0.2857143, 1], True),
        ([0.333333, 0.142857, 0.5], True),
        ([0.0027397, 0.0191781, 0.030137], True),  # Days of a year.
        ([1 / 3, 2 / 7, 1], False),
        ([0.25, 12.345, 7], False),
        ([0.1234, 5.6789, 3.1415926], False),
        ([0.7310586, 2.718282, 1.414214], False),
        ([0.3333333, 1, 2], False),
    ],
)
def test_no_setting_applies_beside_rounded_fractions(coefficients, is_rounded):
    model = quiet_model()
    attach(model, {"kind": "scip", "name": "pscost", "settings": NO_CUTS})  # Before the model is there.
    model.addCons(quicksum(a * model.addVar(vtype="I", obj=-1) for a in coefficients) <= 10)
    model.presolve()
    assert model.getParam("separating/maxroundsroot") == (-1 if is_rounded else 0)
    assert model.getParam("branching/pscost/priority") > default_value("branching/relpscost/priority")


class Sampler(pyscipopt.Heur):
    """Notes a parameter while SCIP completes starts, and at the root."""

    def __init__(self, name):
        self.parameter, self.seen = name, []

    def heurexec(self, timing, is_infeasible):
        self.seen.append(self.model.getParam(self.parameter))
        return {"result": pyscipopt.SCIP_RESULT.DIDNOTRUN}


@pytest.mark.parametrize("has_start", [False, True])
def test_heuristics_are_there_while_a_partial_start_is_completed(has_start):
    model, name = to_model(knapsack_problem()), "heuristics/rounding/freq"
    attach(model, {"kind": "scip", "settings": {name: -1}})
    if has_start:
        model.setSolVal(start := model.createPartialSol(), model.getVars()[0], 0)
        model.addSol(start)
    timing = pyscipopt.SCIP_HEURTIMING.BEFOREPRESOL | pyscipopt.SCIP_HEURTIMING.BEFORENODE
    model.includeHeur(sampler := Sampler(name), "sampler", "", "s", freq=0, timingmask=timing)
    model.optimize()
    assert sampler.seen[:2] == [default_value(name) if has_start else -1, -1]
