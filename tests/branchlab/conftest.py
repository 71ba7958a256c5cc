import pytest


@pytest.fixture(scope="session")
def shared_ray():
    """One embedded Ray for all tests that need any, as it takes seconds to start."""
    from branchlab.cluster.connection import connected

    with connected():
        yield


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    """An empty current folder, and so an empty store."""
    for name in ("MLFLOW_TRACKING_URI", "BRANCHLAB_STATE_DIR", "MLFLOW_EXPERIMENT_NAME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(tmp_path)
    return tmp_path
