"""The product as users get it: installed, and run from a folder outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from shared_data import CHECKOUT
from tiny_jobs import evolve_job

pytestmark = pytest.mark.slow


def run(command, folder, **environment):
    inherited = {
        name: value
        for name, value in os.environ.items()
        if name not in ("RAY_ADDRESS", "MLFLOW_TRACKING_URI")
    }
    done = subprocess.run(command, cwd=folder, env=inherited | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def built_wheel(folder):
    run([sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder], CHECKOUT)
    (wheel,) = folder.glob("branchlab-*-py3-none-any.whl")
    return wheel


def git_address(_):
    if not (CHECKOUT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize("distribution", [built_wheel, git_address])
def test_an_installation_runs_a_campaign(tmp_path, distribution):
    site, work = tmp_path / "site", tmp_path / "work"
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    run(
        [sys.executable, "-m", "pip", "install", *offline, "--target", site, distribution(tmp_path)], tmp_path
    )
    work.mkdir()
    (work / "job.yaml").write_text(yaml.safe_dump(evolve_job()))
    script = (
        "import branchlab as a, branchlab_rules as b, branchlab_generators as c; print(a.__file__, "
        "b.__file__, c.__file__)"
    )
    assert run([sys.executable, "-c", script], work, PYTHONPATH=str(site)).count(str(site)) == 3
    printed = json.loads(
        run([site / "bin" / "branchlab", "run", "job.yaml", "--json"], work, PYTHONPATH=str(site))
    )
    assert printed["rule"] == "tiny/1"
    assert Path(printed["report"]).is_file() and (work / "mlruns" / "mlflow.db").is_file()
    shown = run([site / "bin" / "branchlab", "rules", "show", "evolved-mkp"], work, PYTHONPATH=str(site))
    assert "quick probes" in shown
    script = "import branchlab_rules; print(branchlab_rules.load_rule('tiny/1').provenance.run_id)"
    assert run([sys.executable, "-c", script], work, PYTHONPATH=str(site)).strip() == printed["run_id"]


def test_the_tutorials_commands_work(tmp_path):
    tutorial = (CHECKOUT / "docs" / "tutorial.md").read_text()
    shutil.copytree(CHECKOUT / "examples", tmp_path / "examples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    printed = ""
    for language, code in re.findall(r"```(sh|python)\n(.*?)```", tutorial, re.DOTALL):
        printed += run(
            ["bash", "-ec", code] if language == "sh" else [sys.executable, "-c", code], tmp_path, PATH=path
        )
    assert "mine/1" in printed and "plant/1" in printed and printed.count("optimal") >= 2
    example = (CHECKOUT / "examples" / "my_rule.py").read_text()
    assert example in tutorial and len(example.splitlines()) < 20
