import json
import re
import socket
import sys

import pytest
import requests

import branchlab
from branchlab.tracking.connection import Connection
from branchlab.tracking.runs import Run
from services import Service, clean_environment, free_port

pytestmark = pytest.mark.usefixtures("workspace")


@pytest.mark.slow
def test_the_address_works_at_once_and_names_a_view_with_the_ratio(workspace):
    Run.start(Connection(), "first", {})
    command = [sys.executable, "-m", "branchlab", "ui", "--port", free_port()]
    with Service(command, clean_environment(), workspace / "ui.log") as ui:
        pattern = r"(http://\S+)/#/experiments/(\d+)/runs\?\S*viewStateShareKey=(\w+)"
        server, experiment, key = ui.wait_until(lambda: re.search(pattern, ui.log.read_text()), "it").groups()
        found = requests.get(
            f"{server}/api/2.0/mlflow/experiments/get?experiment_id={experiment}", timeout=60
        )
    tags = {tag["key"]: tag["value"] for tag in found.json()["experiment"]["tags"]}
    assert "metrics.`time_ratio`" in json.loads(tags[f"mlflow.sharedViewState.{key}"])["selectedColumns"]


def test_a_taken_port_is_named_and_no_address_is_given(capsys):
    Connection()
    with (
        socket.create_server(("127.0.0.1", 0)) as other,
        pytest.raises(branchlab.CampaignError, match="taken"),
    ):
        branchlab.ui(other.getsockname()[1])
    assert "http" not in capsys.readouterr().err
