"""What every rule owes to every model."""

import pyscipopt
import pytest
from pyscipopt import SCIP_EVENTTYPE, SCIP_PARAMSETTING, quicksum
from scipy import optimize

from branchlab_rules import Rule, attach
from branchlab_rules.attachment import install
from branchlab_rules.builtin import builtin_rules
from branchlab_rules.scip.statistics import branching_statistics
from rule_examples import EXAMPLES
from rule_models import bare, knapsack, knapsack_problem, mixed, mixed_problem, quiet_model, to_model, tree
from shared_data import data_path

RULES = {f"{kind}.json": rule for kind, rule in EXAMPLES.items()} | builtin_rules()
every_rule = pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
every_kind = pytest.mark.parametrize("rule", EXAMPLES.values(), ids=EXAMPLES)


class Branchings(pyscipopt.Eventhdlr):
    def __init__(self, model):
        self.runs = set()
        model.includeEventhdlr(self, "branchings", "")

    def eventinit(self):
        self.model.catchEvent(SCIP_EVENTTYPE.NODEBRANCHED, self)

    def eventexec(self, event):
        self.runs.add(self.model.getNRuns())


def solved(model, rule):
    attach(model, rule)
    model.optimize()
    return model


def leaving_nodes_to_scip(rule):
    """Deep probing would close these small trees before SCIP branches."""
    if rule.kind != "deep":
        return rule
    short = {"size": 0.01, "head_start": 0.01, "root": 0, "dive": 0}
    probing = rule.probing.model_copy(update={"candidates": 1.0})
    return rule.model_copy(update={"subtrees": rule.subtrees.model_copy(update=short), "probing": probing})


def miplib(name):
    model = quiet_model()
    model.readProblem(str(data_path(f"miplib3/{name}.mps.gz")))
    lines = map(str.split, data_path("miplib3/miplib3.solu").read_text().splitlines())
    return model, next(float(line[2]) for line in lines if line[:2] == ["=opt=", name])


def optimum_by_highs(problem):
    sign = -1 if problem.sense == "maximize" else 1
    rows = optimize.LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper)
    bounds = optimize.Bounds(problem.lower, problem.upper)
    settings = {"integrality": problem.integer, "options": {"mip_rel_gap": 0}}
    return sign * optimize.milp(sign * problem.objective, constraints=rows, bounds=bounds, **settings).fun


@pytest.fixture(scope="module")
def problems_with_optima():
    problems = mixed_problem(binaries=0, integers=12, rows=8), knapsack_problem(items=14)
    return [(problem, optimum_by_highs(problem)) for problem in problems]


def test_every_kind_has_an_example():
    assert {rule.kind for rule in EXAMPLES.values()} == set(EXAMPLES) == set(Rule.kinds)


@every_rule
@pytest.mark.parametrize("name", ["p0033", "flugpl", "egout"])
def test_published_optimum_across_a_restart(rule, name):
    model, optimum = miplib(name)
    model.setSeparating(SCIP_PARAMSETTING.OFF)  # Cuts would solve these at the root.
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    model.setParams({"limits/autorestartnodes": 4, "presolving/maxrestarts": 100})  # Whatever the rule says.
    branchings = Branchings(model)
    solved(model, leaving_nodes_to_scip(rule))
    assert (model.getStatus(), model.getObjVal()) == ("optimal", pytest.approx(optimum, rel=1e-6))
    assert len(branchings.runs) > 1
    model.free()


@every_kind
def test_published_optimum_with_cuts_and_heuristics(rule):
    model, optimum = miplib("stein27")
    assert solved(model, rule).getObjVal() == pytest.approx(optimum)
    assert branching_statistics(model).calls


@every_rule
def test_general_integers_and_maximisation(rule, problems_with_optima):
    for problem, optimum in problems_with_optima:
        model = solved(bare(to_model(problem)), rule)
        assert model.getObjVal() == pytest.approx(optimum)
        assert branching_statistics(model).calls


@every_rule
def test_infeasibility_that_takes_branching_to_prove(rule):
    model = bare(quiet_model(), propagate=False)
    x = [model.addVar(vtype="B", obj=k) for k in range(7)]
    model.addCons(quicksum(2 * variable for variable in x) == 7)
    assert solved(model, rule).getStatus() == "infeasible"
    assert branching_statistics(model).calls


@every_rule
@pytest.mark.parametrize(("kind", "upper", "status"), [("I", None, "unbounded"), ("C", 4, "optimal")])
def test_unbounded_model_and_pure_lp(rule, kind, upper, status):
    model = bare(quiet_model())
    x, y = (model.addVar(vtype=kind, ub=upper, obj=-1) for _ in range(2))
    model.addCons(2 * x - 3 * y <= -7)
    assert solved(model, rule).getStatus() == status
    assert status == "unbounded" or model.getObjVal() == pytest.approx(-6.5)


class PriorityCheck(Branchings):
    def __init__(self, model, preferred):
        super().__init__(model)
        self.preferred, self.respected = preferred, []

    def eventexec(self, event):
        branched = self.model.getChildren()[0].getParentBranchings()[0][0]
        values = {v.name: v.getLPSol() for v in self.model.getVars(transformed=True) if v.isIntegral()}
        fractional = {name for name, value in values.items() if abs(value - round(value)) > 1e-5}
        if fractional & self.preferred and fractional - self.preferred:
            self.respected.append(branched.name in self.preferred)


@every_rule
def test_branching_priorities_are_respected(rule):
    model = mixed()
    preferred = model.getVars()[::2]
    for variable in preferred:
        model.chgVarBranchPriority(variable, 5)
    check = PriorityCheck(model, {f"t_{variable.name}" for variable in preferred})
    model.setParam("limits/nodes", 30)
    solved(model, leaving_nodes_to_scip(rule))
    assert check.respected and all(check.respected)
    model.free()


@every_kind
def test_time_limit_ends_a_hard_solve(rule):
    model = knapsack(items=250, rows=30)
    attach(model, rule)
    model.setParam("limits/time", 0.1)
    assert tree(model)[0] == "timelimit"


def with_special_ordered_set(model, x):
    model.addConsSOS1(x)


def with_products(model, x):
    model.addCons(x[0] * x[1] + x[1] * x[2] + x[0] * x[2] <= 0.3)


@every_kind
@pytest.mark.parametrize("restrict", [with_special_ordered_set, with_products])
def test_other_kinds_of_branching_are_left_to_scip(rule, restrict):
    def build():
        model = bare(quiet_model())
        x = [model.addVar(ub=1, obj=-1 - k / 10) for k in range(3)]
        model.addCons(x[0] + 2 * x[1] + 2 * x[2] <= 3.5)
        restrict(model, x)
        model.setParam("constraints/SOS1/autocutsfromsos1", False)
        return model

    plain, model = build(), build()
    plugin = install(model, rule, wrap=lambda selector: selector)
    assert tree(model)[0] == tree(plain)[0] == "optimal"
    assert model.getObjVal() == pytest.approx(plain.getObjVal(), rel=1e-4)
    assert model.getNNodes() > 1 and plugin.node.total == 0


@every_kind
def test_nodes_without_an_lp_are_left_to_scip(rule, problems_with_optima):
    problem, optimum = problems_with_optima[1]
    model = bare(to_model(problem))
    model.setParam("lp/solvefreq", 2)
    assert solved(model, rule).getObjVal() == pytest.approx(optimum)
