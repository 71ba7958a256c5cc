"""`attach` under an interrupt, and beside a fork."""

import itertools
import os
import sys
import threading
import time

import pytest

from branchlab_rules import attach, load_rule
from branchlab_rules.scip.compiler import fork_lock
from rule_models import knapsack, tree

RULE = load_rule(
    {
        "kind": "history",
        "settings": {"lp/pricing": "d", "heuristics/rens/freq": -1, "branchlab/lazyvarbounds": True},
        "guards": {"work": 100},
    }
)
CHANGES_THE_SOLVER = ("attachment/", "plugin.py", "lifetime.py", "library.py", "starts.py", "bounds.py")


def is_interrupted(model, at_line):
    """Attaches, with a Ctrl-C before the so-manieth different line that may change the solver."""
    lines = set()

    def trace(frame, event, _):
        if not any(part in frame.f_code.co_filename for part in CHANGES_THE_SOLVER):
            return None
        if event == "line" and frame.f_code.co_name not in ("attach", "install", "sweep", "tidy"):
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            if len(lines) > at_line:
                raise KeyboardInterrupt
        return trace

    sys.settrace(trace)
    try:
        attach(model, RULE)
    except KeyboardInterrupt:
        return True
    finally:
        sys.settrace(None)
    return False


def test_after_an_interrupt_anywhere_the_model_solves_and_takes_the_rule():
    attach(model := knapsack(items=12), RULE)
    expected, optimum = tree(model), model.getObjVal()
    for line in itertools.count():
        if not is_interrupted(model := knapsack(items=12), line):
            break
        if line % 2:
            attach(model, RULE)
            assert tree(model) == expected and model.getParam("lp/pricing") == "d"
        else:
            model.optimize()
            assert model.getObjVal() == pytest.approx(optimum)
        model.free()
    assert line > 100 and expected[1] > 1


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_waits_for_a_thread_that_is_attaching():
    has_begun, steps = threading.Event(), []

    def attach_slowly():
        with fork_lock:
            has_begun.set()
            time.sleep(0.2)
            steps.append(attach(knapsack(), RULE))

    (thread := threading.Thread(target=attach_slowly)).start()
    has_begun.wait()
    if (child := os.fork()) == 0:
        try:
            if steps and fork_lock.acquire(timeout=5):
                attach(model := knapsack(items=12), RULE)
                os._exit(tree(model)[0] != "optimal")
        finally:
            os._exit(1)
    thread.join()
    assert os.waitpid(child, 0)[1] == 0
