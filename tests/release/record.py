"""Record a release, once, into a folder of its own. See README.md."""

import argparse
import contextlib
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pyscipopt

import branchlab
from release import answers, archive, campaigns, interface, internals, tuning
from release.command_line import STORE_VARIABLES

RELEASED_CHECKOUT = Path(branchlab.__file__).parents[2]


def record(release, record_store):
    if release.exists():
        raise SystemExit(f"{release} exists, and a release is recorded only once")
    with tempfile.TemporaryDirectory() as site:
        _hide_this_machine(Path(site))
        with internals.running_ray():
            record_store(release)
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


def record_every_campaign(release):
    with _in_empty_folder() as workspace:
        for name in ("jobs", "examples"):
            shutil.copytree(RELEASED_CHECKOUT / name, name)
        campaigns.fill_workspace()
        _pack(workspace, release)
    _record_answers(release, answers.QUESTIONS, answers.JSON_COMMANDS)
    _write(release, "trees", {"scip": pyscipopt.Model().version(), "trees": _answer(release, answers.trees)})


def record_tuning(release):
    with _in_empty_folder() as workspace:
        tuning.fill_workspace()
        _pack(workspace, release)
    _record_answers(release, tuning.QUESTIONS, tuning.JSON_COMMANDS)


def _pack(workspace, release):
    for copies_of_artifacts in (Path("mlruns/branchlab/runs"), Path("state/runs")):
        shutil.rmtree(copies_of_artifacts, ignore_errors=True)
    archive.pack(workspace, release / "workspace")


def _answer(release, question, *arguments):
    with _in_empty_folder() as workspace:
        archive.unpack(release / "workspace", workspace)
        return question(*arguments)


def _record_answers(release, questions, json_commands):
    for name, question in questions.items():
        _write(release, name, _answer(release, question))
    _write(release, "json_keys", _answer(release, answers.json_keys, json_commands))


def record_interface(release):
    for describe in (interface.commands, interface.exports, interface.built_in_rules, interface.solvers):
        _write(release, describe.__name__, describe())


def _write(release, name, document):
    (release / f"{name}.json").write_text(json.dumps(document, indent=1, allow_nan=False) + "\n")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", default=f"v{branchlab.__version__}")
    parser.add_argument("--tuning", action="store_true", help="only what `tune` stores, not every campaign")
    options = parser.parse_args()
    record(
        Path(__file__).resolve().parent / options.folder,
        record_tuning if options.tuning else record_every_campaign,
    )
