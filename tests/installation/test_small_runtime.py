"""The small distribution, alone and beside the full one, in an environment that has only what it asks for."""

import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib import metadata

import pytest
from packaging.requirements import Requirement

from branchlab import __version__
from services import clean_environment
from shared_data import CHECKOUT

SMALL, FULL = (
    tomllib.loads((CHECKOUT / f / "pyproject.toml").read_text())["project"] for f in ("rules", ".")
)
SOLVE = """
import pyscipopt, branchlab_rules
model = pyscipopt.Model()
model.hideOutput()
x = model.addVar(vtype="I", obj=1)
model.addCons(2 * x >= 3)
branchlab_rules.attach(model, {!r})
model.optimize()
print(model.getObjVal(), branchlab_rules.__file__)
"""


def needed(requirements):
    """The distributions that pip would install for them."""
    wanted = [r for r in map(Requirement, requirements) if not r.marker or r.marker.evaluate({"extra": ""})]
    return {name for r in wanted for name in (r.name.lower(), *needed(metadata.requires(r.name) or []))}


class Environment:
    """A virtual environment with links to the small distribution's dependencies, so nothing is fetched."""

    def __init__(self, folder):
        venv.create(folder, symlinks=True)
        self.folder, self.python = folder, folder / "bin" / "python"
        self.site = folder / sysconfig.get_path("purelib", vars={"base": "."})
        for distribution in map(metadata.distribution, needed(SMALL["dependencies"])):
            for top in {file.parts[0] for file in distribution.files} - {"..", "__pycache__"}:
                if not (self.site / top).exists():
                    (self.site / top).symlink_to(distribution.locate_file(top))

    def run(self, *command):
        environment = {name: value for name, value in clean_environment().items() if name != "PYTHONPATH"}
        return subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, text=True)

    def pip(self, *arguments):
        done = self.run(sys.executable, "-m", "pip", "--python", self.python, *arguments)
        assert done.returncode == 0, done.stderr

    def solve(self, rule="scip:pscost"):
        done = self.run(self.python, "-c", SOLVE.format(rule))
        assert done.stdout.startswith("2.0 "), done.stderr
        return done.stdout


def wheel_of(source, folder):
    options = ["--no-index", "--no-deps", "--no-build-isolation", "--quiet", "--wheel-dir", folder]
    subprocess.run([sys.executable, "-m", "pip", "wheel", *options, source], check=True)
    (wheel,) = folder.glob("*.whl")
    return wheel


def test_it_asks_for_what_the_full_one_is_tested_with_and_for_little():
    assert SMALL["version"] == __version__
    small, full = ({*p["dependencies"], *sum(p["optional-dependencies"].values(), [])} for p in (SMALL, FULL))
    assert small < full
    assert not needed(SMALL["dependencies"]) & {"ray", "mlflow", "pandas", "matplotlib", "scipy"}


@pytest.mark.slow
def test_its_wheel_runs_a_shipped_rule_alone_and_says_what_it_lacks(tmp_path):
    small = Environment(tmp_path / "venv")
    small.pip("install", "--no-index", wheel_of(CHECKOUT / "rules", tmp_path))
    assert str(small.site) in small.solve("evolved-mkp")
    for rule, advice in [("plant@champion", "the full branchlab package"), ("sb-ml", "needs scikit-learn")]:
        assert advice in small.run(small.python, "-c", SOLVE.format(rule)).stderr.splitlines()[-1]
    script = "from branchlab_rules import warming; warming.compile_everything()"
    warmed = small.run(small.python, "-c", script)
    assert warmed.returncode == 0, warmed.stderr


@pytest.mark.slow
def test_it_installs_from_a_git_address(tmp_path):
    if not (CHECKOUT / ".git").exists():
        pytest.skip("this copy is not a git checkout")
    small = Environment(tmp_path / "venv")
    small.pip("install", "--no-index", wheel_of(f"git+{CHECKOUT.as_uri()}#subdirectory=rules", tmp_path))
    assert str(small.site) in small.solve()


@pytest.mark.slow
def test_either_can_be_uninstalled_from_beside_the_other(tmp_path):
    small, full = wheel_of(CHECKOUT / "rules", tmp_path / "small"), wheel_of(CHECKOUT, tmp_path / "full")
    both = Environment(tmp_path / "venv")
    of_the_full_one = str(both.site / "branchlab_rules" / "__init__.py")
    both.pip("install", "--no-index", "--no-deps", full, small)
    assert of_the_full_one in both.solve()
    both.pip("uninstall", "--yes", "branchlab-rules")
    assert of_the_full_one in both.solve()
    both.pip("install", "--no-index", small)
    both.pip("uninstall", "--yes", "branchlab")
    assert of_the_full_one not in both.solve()
