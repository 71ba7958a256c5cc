import os

import pytest

from branchlab.errors import InputError
from branchlab.tracking.location import locate


@pytest.fixture(autouse=True)
def environment(monkeypatch, tmp_path):
    monkeypatch.setattr(os, "environ", {})
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("written", "meant"),
    [("plain", "plain"), ("a%2Fb%40c", "a/b@c"), ("a/b#c?d", "a/b#c?d"), ("a@b:c[d", "a@b:c[d")],
)
def test_a_password_moves_out_of_the_uri(written, meant):
    os.environ["MLFLOW_TRACKING_URI"] = f"https://ada:{written}@mlflow.example:5000/lab/"
    assert locate().uri == locate().uri == "https://mlflow.example:5000/lab"
    assert {name: value for name, value in os.environ.items() if name.startswith("MLFLOW")} == {
        "MLFLOW_TRACKING_URI": "https://mlflow.example:5000/lab",
        "MLFLOW_TRACKING_USERNAME": "ada",
        "MLFLOW_TRACKING_PASSWORD": meant,
    }


def test_a_refused_uri_is_not_quoted():
    os.environ["MLFLOW_TRACKING_URI"] = "postgresql://ada:hunter2@database.example/mlflow"
    with pytest.raises(InputError) as refusal:
        locate()
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize(
    "uri",
    [
        "",
        "sqlite:///mlruns/mlflow.db",
        "sqlite:///:memory:",
        "sqlite:////tmp/ray/session_latest/runtime_resources/working_dir_files/_ray_pkg_1/mlflow.db",
    ],
)
def test_a_submitted_job_needs_a_store_that_outlives_it(uri):
    os.environ.update(MLFLOW_TRACKING_URI=uri, RAY_JOB_CONFIG_JSON_ENV_VAR="{}")
    with pytest.raises(InputError, match="would be lost"):
        locate()


def test_a_submitted_job_may_use_a_file_on_the_head(tmp_path):
    os.environ.update(MLFLOW_TRACKING_URI=f"sqlite:///{tmp_path}/lab.db", RAY_JOB_CONFIG_JSON_ENV_VAR="{}")
    assert locate().database == tmp_path / "lab.db"
