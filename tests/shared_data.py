"""Third-party test data is read in place, from beside the checkout or from BRANCHLAB_TEST_DATA."""

import os
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("BRANCHLAB_TEST_DATA", CHECKOUT.parent / "shared" / "data"))


def data_path(relative):
    path = DATA / relative
    if not path.exists():
        pytest.skip(f"test data {relative} is not in {DATA}")
    return path
