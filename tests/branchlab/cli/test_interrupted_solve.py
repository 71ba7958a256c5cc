"""Ctrl-C in `solve` keeps the best solution so far, and is not taken for success."""

import json
import subprocess
import sys

import pytest

from rule_models import knapsack_problem, to_model

# The signal comes from inside the solve, so that it cannot be early or late.
PRESS_CTRL_C = """
import os, signal, sys
from branchlab.solving.solver import Solve
Solve.reach_first_branching = lambda _: os.kill(os.getpid(), signal.SIGINT)
"""


@pytest.fixture
def run(tmp_path):
    def run(program, *arguments):
        command = [sys.executable, "-c", PRESS_CTRL_C + program, *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    to_model(knapsack_problem(items=40, rows=5)).writeProblem(str(tmp_path / "model.lp"), verbose=False)
    return run


def test_the_command_prints_the_best_so_far_and_exits_130(run, tmp_path):
    command = "solve", "model.lp", "--json", "--solution", "best.sol"
    ended = run("from branchlab.cli import main; main()", *command)
    figures = json.loads(ended.stdout)
    assert (ended.returncode, figures["status"]) == (130, "userinterrupt") and "Traceback" not in ended.stderr
    assert 0 < figures["objective"] < figures["dual_bound"]
    assert f"objective value: {figures['objective']!r}" in (tmp_path / "best.sol").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("profile", ["default", "oracle"])
def test_the_function_raises_with_the_figures(run, profile):
    program = """
import branchlab
try:
    branchlab.solve("model.lp", profile=sys.argv[1])
except KeyboardInterrupt as interrupt:
    sys.exit(interrupt.figures["status"])
"""
    assert run(program, profile).stderr.endswith("userinterrupt\n")
