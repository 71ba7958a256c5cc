"""The `branchlab` command in this process, which spares each call the imports and a Ray of its own."""

import contextlib
import io
import json
import shlex
import sys
from unittest import mock

from branchlab.cli import main

STORE_VARIABLES = ("MLFLOW_TRACKING_URI", "BRANCHLAB_STATE_DIR", "MLFLOW_EXPERIMENT_NAME")


def printed(arguments):
    """The standard output of a command, which must succeed."""
    output = io.StringIO()
    with mock.patch.object(sys, "argv", ["branchlab", *shlex.split(arguments)]):
        try:
            with contextlib.redirect_stdout(output):
                main()
        except SystemExit as ended:
            assert not ended.code, f"`branchlab {arguments}` exited with {ended.code}: {output.getvalue()}"
    return output.getvalue()


def printed_json(arguments):
    return json.loads(printed(f"{arguments} --json"))
