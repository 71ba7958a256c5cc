import os
from pathlib import Path

import psutil
import ray

from branchlab.cluster.connection import cluster_address, embedded_environment


def test_the_embedded_ray_has_a_home_of_its_own_and_stays_on_loopback(shared_ray):
    (gcs,) = [child for child in psutil.Process().children() if child.name() == "gcs_server"]
    variables = gcs.environ()
    assert variables["HOME"] != os.environ["HOME"]
    assert (Path(variables["HOME"]) / "ray_bootstrap_config.yaml").read_text() == "{}"
    assert [node["NodeManagerAddress"] for node in ray.nodes()] == ["127.0.0.1"]
    assert {c.laddr.ip.removeprefix("::ffff:") for c in gcs.net_connections()} <= {"127.0.0.1", "::1"}


def test_its_settings_switch_off_each_outside_contact(tmp_path):
    variables = embedded_environment(tmp_path)
    assert variables["RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER"] == variables["RAY_USAGE_STATS_ENABLED"] == "0"
    assert variables["RAY_USAGE_STATS_REPORT_URL"].startswith("http://127.0.0.1:")
    assert variables["HOME"] == str(tmp_path)


def test_rays_own_word_for_a_new_local_cluster_means_the_embedded_one(monkeypatch):
    monkeypatch.setenv("RAY_ADDRESS", "local")
    assert cluster_address() is None
