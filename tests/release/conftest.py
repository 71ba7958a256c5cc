import json

import pytest

from release import archive, internals
from release.command_line import STORE_VARIABLES
from release.releases import WITH_EVERY_CAMPAIGN, folder_name


@pytest.fixture(params=WITH_EVERY_CAMPAIGN, ids=folder_name)
def release(request):
    """Unless a test names other releases."""
    return request.param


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
