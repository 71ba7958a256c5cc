"""Builders of result frames."""

import numpy as np
import pandas as pd
import pytest

SOLVED_TRIAL = {
    "status": "optimal",
    "sense": "minimize",
    "objective": 100.0,
    "dual_bound": 100.0,
    "gap": 0.0,
    "primal_dual_integral": 5.0,
    "nodes": 50,
    "fair_nodes": 60,
    "lp_iterations": 700,
    "strong_iterations": 200,
    "seconds": 2.0,
    "branching_seconds": 0.0,
    "branching_calls": 25,
    "root_seconds": 0.0,
    "solution_valid": True,
    "cpu": "cpu A",
    "node": "host",
    "error": "",
}
TIMEOUT = {"status": "timelimit", "dual_bound": 80.0, "gap": 0.25}
CRASH = dict.fromkeys(SOLVED_TRIAL, 0) | {
    "status": "crashed",
    "sense": "minimize",
    "objective": np.nan,
    "solution_valid": True,
    "cpu": "",
    "node": "",
    "error": "the worker died",
}


def build_frame(trials_by_rule, seeds=1):
    """Each rule's trials in block order: seconds, "timeout", "crash", or a dict of columns."""
    rows = []
    for rule, trials in trials_by_rule.items():
        for block, trial in enumerate(trials):
            if isinstance(trial, str):
                trial = {"timeout": TIMEOUT, "crash": CRASH}[trial]
            columns = trial if isinstance(trial, dict) else {"seconds": float(trial)}
            key = {"instance": f"i{block // seeds:03}", "rule": rule, "seed": block % seeds}
            rows.append(key | SOLVED_TRIAL | columns)
    return pd.DataFrame(rows)


@pytest.fixture(scope="session")
def results():
    return build_frame


@pytest.fixture(scope="session")
def table():
    def records(analysis, key):
        return next(table for table in analysis.tables if table.key == key).frame.to_dict("records")

    return records
