"""The MLflow UI on the store that campaigns write to."""

import os
import subprocess
import sys

from branchlab.errors import CampaignError, InputError
from branchlab.progress import say
from branchlab.tracking.location import locate

_EXPERIMENTS = (
    "#/experiments?workflowType=machine_learning"  # The UI would open on its pages for language models.
)


def ui(port: int = 5000) -> None:
    """Serve the UI on this machine until interrupted. With a tracking server, just name its address."""
    location = locate()
    if location.database is None:
        say(f"Your runs are on the MLflow server: open {location.uri}")
        return
    if not location.exists:
        raise InputError(f"there is no store at {location.database}; run a campaign here first")
    say(f"Open http://127.0.0.1:{port}/{_EXPERIMENTS} and choose 'branchlab'. Ctrl-C ends the server.")
    options = [
        "--backend-store-uri",
        location.uri,
        "--host",
        "127.0.0.1",
        "--port",
        str(port),
        "--workers",
        "1",
    ]
    environment = {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false", **os.environ}  # No idle job runners.
    server = subprocess.Popen([sys.executable, "-m", "mlflow", "server", *options], env=environment)
    try:
        if server.wait():
            raise CampaignError(
                f"the MLflow server ended with an error; if port {port} is taken, pass --port"
            )
    finally:
        server.terminate()
        server.wait()
