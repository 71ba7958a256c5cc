import contextlib

import pytest

from branchlab.campaigns.engine.journal import Journal
from branchlab.campaigns.engine.runner import Runner
from branchlab.solving.sources import generated
from branchlab.solving.store import Store


class UnmirroredRun:
    def __init__(self, run_id):
        self.id = run_id


@pytest.fixture
def new_runner(tmp_path):
    """Runners of one result store."""
    with contextlib.closing(Store(tmp_path / "results.db")) as store:
        yield lambda pool, run_id="run": Runner(
            Journal(store, UnmirroredRun(run_id), mirrored=False), lambda: pool, tmp_path / "trials.csv"
        )


@pytest.fixture(scope="session")
def knapsack():
    return next(generated("mkp-train", range(1), {"items": 20, "resources": 5, "max_weight": 99}))
