import json
from pathlib import Path

import pytest

from release import archive, internals
from release.command_line import STORE_VARIABLES

RELEASES = ("v0.1.0",)


@pytest.fixture(params=RELEASES)
def release(request):
    return Path(__file__).parent / request.param


@pytest.fixture
def recorded(release):
    return lambda name: json.loads((release / f"{name}.json").read_text())


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    for name in STORE_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def released_workspace(release, tmp_path):
    """The current folder, as the release left it."""
    archive.unpack(release / "workspace", tmp_path)


@pytest.fixture(scope="session")
def shared_ray():
    with internals.running_ray():
        yield
