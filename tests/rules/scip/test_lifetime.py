"""A rule lives as long as its solver, and SCIP's teardown runs no Python."""

import gc
import subprocess
import sys
from pathlib import Path

import pyscipopt
import pytest

import rule_models
from branchlab_rules import attach
from rule_models import knapsack, tree

START = f"""
import gc, sys, typing
sys.path.insert(0, {str(Path(rule_models.__file__).parent)!r})
import pyscipopt
from branchlab_rules import attach
from rule_models import knapsack

class Watcher(pyscipopt.Eventhdlr):
    def eventinit(self): pass

def solved(rule, nodes=-1, plugin=False):
    model = knapsack()
    if plugin:
        model.includeEventhdlr(Watcher(), "watcher", "")
    attach(model, rule)
    model.setParam("limits/nodes", nodes)
    model.optimize()
    return model
"""


def run(program):
    ended = subprocess.run([sys.executable, "-c", START + program], capture_output=True, text=True)
    errors = [line for line in ended.stderr.splitlines() if "compiling" not in line]
    return ended.returncode, ended.stdout.split(), errors


def test_a_program_may_end_with_its_models_unfreed():
    program = """
models = [solved("history", nodes, plugin) for nodes in (-1, 5) for plugin in (False, True)]
models.append(solved("scip:pscost"))
typing.Optional[Watcher]  # Its cache keeps this module's variables until late in the shutdown.
print(*(model.getStatus() for model in models))
"""
    assert run(program) == (0, ["optimal", "optimal", "nodelimit", "nodelimit", "optimal"], [])


@pytest.mark.slow
def test_a_solver_may_pass_to_another_wrapper():
    program = """
first = knapsack()
attach(first, "history")
second = pyscipopt.Model.from_ptr(first.to_ptr(give_ownership=True), take_ownership=True)
del first
gc.collect()
second.optimize()
print(second.getNTotalNodes() == solved("history").getNTotalNodes())
"""
    assert run(program) == (0, ["True"], [])


@pytest.mark.parametrize("first", ["history", "scip:mostinf"])
def test_a_rule_attached_through_another_wrapper_replaces_the_first(first):
    model, alone = knapsack(), knapsack()
    attach(pyscipopt.Model.from_ptr(model.to_ptr(False), take_ownership=False), first)
    gc.collect()
    attach(model, "scip:inference")
    attach(alone, "scip:inference")
    assert tree(model) == tree(alone)


@pytest.mark.parametrize("nodes", [-1, 5])
def test_teardown_calls_no_python(nodes):
    model, called = knapsack(), []
    attach(model, "history")
    model.setParam("limits/nodes", nodes)
    model.optimize()
    gc.collect()
    sys.setprofile(lambda frame, event, _: event == "call" and called.append(frame.f_code.co_filename))
    model.free()
    sys.setprofile(None)
    assert not [file for file in called if "branchlab_rules" in file]


@pytest.mark.slow
def test_a_concurrent_solve_says_once_that_it_goes_without_the_rule():
    program = """
for _ in range(2):
    model = knapsack()
    model.setParam("parallel/maxnthreads", 2)
    attach(model, "history")
    model.solveConcurrent()
    print(round(model.getObjVal() - solved("history").getObjVal(), 6) == 0)
"""
    code, output, (message,) = run(program)
    assert (code, output) == (0, ["True", "True"]) and "solveConcurrent" in message
