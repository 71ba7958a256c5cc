"""On seeded models of every structure, a rule must reach the answer of plain SCIP, or of enumeration."""

import functools
import itertools

import numpy as np
import pyscipopt
import pytest
from pyscipopt import SCIP_PARAMSETTING, SCIP_RESULT, quicksum

from awkward.contenders import TUNED
from branchlab_rules import attach, load_rule
from branchlab_rules.scip.statistics import branching_statistics
from rule_examples import EXAMPLES, linear
from rule_models import FIRST_SEED, quiet_model

RULES = {
    **{name: load_rule(name) for name in ("history", "quick-strong", "rb", "evolved-mkp", "full-strong")},
    **{name: load_rule(name) for name in ("penalty", "gmi", "hybrid-pseudocost", "scip:fullstrong")},
    "propagating": load_rule(linear({"gain_score": 1.0}, reliability=4, propagate=True)),
    "online": load_rule({"kind": "online", "nodes": 4}),
    "switch": EXAMPLES["switch"],
    "deep-strong": load_rule("deep-strong"),
}
SETTINGS = {
    "none": {},
    "no-cuts": {"separating/maxrounds": 0, "separating/maxroundsroot": 0, "presolving/maxrestarts": 0},
    "conflicts": {
        **{
            "separating/maxroundsroot": 1,
            "presolving/maxrounds": 0,
            "nodeselection/dfs/stdpriority": 300_000,
        },
        **{"conflict/useboundlp": "c", "conflict/usesb": True, "propagating/maxrounds": 1, "lp/pricing": "d"},
    },
}
ITEMS = 12
POINTS = np.array(list(itertools.product((0, 1), repeat=ITEMS)))


def dot(coefficients, variables):
    return quicksum(int(a) * x for a, x in zip(coefficients, variables, strict=True))


def pack(model, random, x, rows=3, fill=0.5):
    """Knapsack rows and correlated profits, which make SCIP branch."""
    weights = random.integers(5, 99, (rows, len(x)))
    capacities = (fill * weights.sum(axis=1)).astype(int)
    for row, capacity in zip(weights, capacities, strict=True):
        model.addCons(dot(row, x) <= int(capacity))
    profits = weights.sum(axis=0) // rows + random.integers(0, 30, len(x))
    model.setObjective(dot(profits, x), "maximize")
    return weights, capacities, profits


def general_integers(model, random):
    offsets = random.choice([-7, 0, 1000], 10).tolist()
    x = [model.addVar(vtype="I", lb=offset, ub=offset + 6) - offset for offset in offsets]
    pack(model, random, x, fill=1.7)


def free_variables(model, random):
    x = [model.addVar(vtype="B") for _ in range(14)]
    pack(model, random, x)
    whole, real, distance = (model.addVar(vtype=kind, lb=None) for kind in "ICC")
    model.addCons(3 * whole + real == dot(random.integers(-9, 10, len(x)), x))
    model.addCons(distance >= real)
    model.addCons(distance >= -real)
    model.setObjective(model.getObjective() - 7 * distance, "maximize")


def fixed_charges(model, random, link):
    flows = [model.addVar(ub=2.5) for _ in range(12)]
    opened = [model.addVar(vtype="B") for _ in flows]
    pack(model, random, flows, fill=1.0)
    for flow, switch in zip(flows, opened, strict=True):
        link(flow, switch)
    model.addCons(dot(random.integers(3, 9, len(opened)), opened) <= 27)
    model.setObjective(model.getObjective() - dot(random.integers(20, 60, len(opened)), opened), "maximize")


def big_m(model, random):
    """Unless presolving tightens M, a switch within SCIP's tolerance of 0 lets a whole flow through."""
    m = float(random.choice([1e7, 1e8, 1e9]))
    fixed_charges(model, random, lambda flow, switch: model.addCons(flow <= m * switch))


def indicators(model, random):
    fixed_charges(model, random, lambda flow, switch: model.addConsIndicator(flow <= 0, switch, False))


def special_ordered_sets(model, random):
    x = [model.addVar(vtype="I", ub=2) for _ in range(10)] + [model.addVar(ub=1.5) for _ in range(7)]
    pack(model, random, x)
    model.addConsSOS1([x[0], x[10], x[11], x[12]])
    model.addConsSOS2(x[13:])


class LazyRows(pyscipopt.Conshdlr):
    def __init__(self, x, rows, capacity):
        self.x, self.rows, self.capacity = x, rows, capacity

    def violated(self, solution):
        values = [self.model.getSolVal(solution, variable) for variable in self.x]
        return self.rows[self.rows @ values > self.capacity + 1e-4]

    def conscheck(self, constraints, solution, *_):
        return {"result": SCIP_RESULT.INFEASIBLE if len(self.violated(solution)) else SCIP_RESULT.FEASIBLE}

    def consenfolp(self, *_):
        for row in self.violated(None):
            self.model.addCons(dot(row, self.x) <= self.capacity)
            return {"result": SCIP_RESULT.CONSADDED}
        return {"result": SCIP_RESULT.FEASIBLE}

    consenfops = consenfolp

    def conslock(self, constraint, kind, positive, negative):
        for variable in self.x:
            self.model.addVarLocksType(variable, kind, positive + negative, positive + negative)


def lazy_constraints(model, random):
    x = [model.addVar(vtype="B") for _ in range(ITEMS)]
    weights, capacities, profits = pack(model, random, x)
    hidden = LazyRows(x, random.integers(0, 20, (4, ITEMS)), 50)
    model.includeConshdlr(hidden, "lazy", "", enfopriority=-1, chckpriority=-1, needscons=False)
    model.setParam("misc/usesymmetry", 0)  # It cannot see the rows.
    feasible = (capacities >= POINTS @ weights.T).all(axis=1) & (POINTS @ hidden.rows.T <= 50).all(axis=1)
    return (POINTS[feasible] @ profits).max()


STRUCTURES = [general_integers, free_variables, big_m, indicators, special_ordered_sets, lazy_constraints]


def default_model(seed):
    return quiet_model(), np.random.default_rng(FIRST_SEED + seed)


def new_model(seed):
    """These models are small, so heuristics and cuts would leave little to branch on."""
    model, random = default_model(seed)
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    if seed % 3:
        model.setSeparating(SCIP_PARAMSETTING.OFF)
    return model, random


@functools.cache
def optimum(structure, seed):
    model, random = new_model(seed)
    if (enumerated := structure(model, random)) is not None:
        return enumerated
    model.optimize()
    return model.getObjVal()


def cases(quick):
    return [
        pytest.param(name, settings, marks=[] if name in quick and settings == "none" else pytest.mark.slow)
        for name in RULES
        for settings in SETTINGS
    ]


def seeds_for(name, settings, count):
    """Other models for each case."""
    first = count * (list(RULES).index(name) * len(SETTINGS) + list(SETTINGS).index(settings))
    return range(first, first + count)


def is_feasible_once_whole(model):
    """A big M magnifies even the 1e-14 by which SCIP's LP leaves a binary off."""
    best, whole = model.getBestSol(), model.createOrigSol()
    for variable in model.getVars():
        value = best[variable]
        model.setSolVal(whole, variable, value if variable.vtype() == "CONTINUOUS" else round(value))
    is_feasible = model.checkSol(whole, original=True)
    model.freeSol(whole)
    return is_feasible


def assert_finds_each_optimum(rule, seeds, start=new_model):
    """Returns the number of solves that branched."""
    branched = 0
    for structure, seed in itertools.product(STRUCTURES, seeds):
        model, random = start(seed)
        structure(model, random)
        attach(model, rule)
        model.optimize()
        case = structure.__name__, seed
        assert model.getStatus() == "optimal", case
        assert model.getObjVal() == pytest.approx(optimum(structure, seed), rel=1e-5), case
        assert model.checkSol(model.getBestSol(), original=True) or is_feasible_once_whole(model), case
        branched += branching_statistics(model).calls > 0
        model.free()
    return branched


@pytest.mark.parametrize(("name", "settings"), cases(quick=["history", "quick-strong", "deep-strong"]))
def test_a_rule_finds_the_optimum(name, settings):
    rule = RULES[name].with_settings(SETTINGS[settings])
    assert assert_finds_each_optimum(rule, seeds_for(name, settings, 3)) >= 9


@pytest.mark.parametrize("name", TUNED)
def test_a_shipped_rule_finds_the_optimum_with_its_own_settings(name):
    assert load_rule(name).settings
    assert assert_finds_each_optimum(name, range(2), start=default_model) > 0


def reoptimised(seed, before=(), after=()):
    """Found and true optima for four objectives, with rules attached before and after enabling it."""
    model, random = new_model(seed)
    for rule in before:
        attach(model, rule)
    model.enableReoptimization()
    x = [model.addVar(vtype="B") for _ in range(ITEMS)]
    weights, capacities, profits = pack(model, random, x)
    for rule in after:
        attach(model, rule)
    feasible, found, true = POINTS[(capacities >= POINTS @ weights.T).all(axis=1)], [], []
    for _ in range(4):
        model.optimize()
        found.append(round(model.getObjVal()))
        true.append((feasible @ profits).max())
        model.freeReoptSolve()
        profits = profits + random.integers(-15, 16, ITEMS)
        model.chgReoptObjective(dot(profits, x), "maximize")
    model.free()
    return found, true


@pytest.mark.parametrize(("name", "settings"), cases(quick=["history", "quick-strong", "deep-strong"]))
def test_a_rule_finds_each_optimum_under_reoptimisation(name, settings):
    rule = RULES[name].with_settings(SETTINGS[settings])
    for seed in seeds_for(name, settings, 6):
        found, true = reoptimised(seed, before=[rule]) if seed % 2 else reoptimised(seed, after=[rule])
        assert found == true, seed


def test_replacing_a_rule_leaves_what_reoptimisation_has_set():
    model = quiet_model()
    attach(model, load_rule("default").with_settings({"conflict/usepseudo": False}))
    model.enableReoptimization()
    attach(model, "default")
    assert model.getParam("conflict/usepseudo") is False
