"""Record a release, once, into a folder named after its version. See README.md."""

import contextlib
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pyscipopt

import branchlab
from release import answers, archive, campaigns, interface, internals
from release.command_line import STORE_VARIABLES

RELEASED_CHECKOUT = Path(branchlab.__file__).parents[2]


def record(release):
    if release.exists():
        raise SystemExit(f"{release} exists, and a release is recorded only once")
    with tempfile.TemporaryDirectory() as site:
        _hide_this_machine(Path(site))
        with internals.running_ray():
            record_workspace(release)
            record_answers(release)
    record_interface(release)


def _hide_this_machine(site):
    """Runs and moves hold the user's name, and results the name of the worker's host."""
    os.environ["MLFLOW_TRACKING_USERNAME"] = "recorder"
    (site / "sitecustomize.py").write_text("import platform\nplatform.node = lambda: 'recording-host'\n")
    os.environ["PYTHONPATH"] = os.pathsep.join([str(site), *sys.path])  # Absolute, unlike the variable.


@contextlib.contextmanager
def _in_empty_folder():
    for name in STORE_VARIABLES:  # Each time, as MLflow notes the store that it last opened there.
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        yield Path.cwd()


def record_workspace(release):
    with _in_empty_folder() as workspace:
        for name in ("jobs", "examples"):
            shutil.copytree(RELEASED_CHECKOUT / name, name)
        campaigns.fill_workspace()
        for state in ("mlruns/branchlab", "state"):
            shutil.rmtree(f"{state}/runs")  # Local copies of the artifacts.
        archive.pack(workspace, release / "workspace")


def record_answers(release):
    def answer(question, *arguments):
        with _in_empty_folder() as workspace:
            archive.unpack(release / "workspace", workspace)
            return question(*arguments)

    for name, question in answers.QUESTIONS.items():
        _write(release, name, answer(question))
    _write(release, "trees", {"scip": pyscipopt.Model().version(), "trees": answer(answers.trees)})
    _write(release, "json_keys", answer(answers.json_keys, answers.JSON_COMMANDS))


def record_interface(release):
    for describe in (interface.commands, interface.exports, interface.built_in_rules):
        _write(release, describe.__name__, describe())


def _write(release, name, document):
    (release / f"{name}.json").write_text(json.dumps(document, indent=1, allow_nan=False) + "\n")


if __name__ == "__main__":
    record(Path(__file__).resolve().parent / f"v{branchlab.__version__}")
