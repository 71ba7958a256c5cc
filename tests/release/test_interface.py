"""Scripts and programs written for a release still work."""

import os
import subprocess
import sys

import pytest

from release import answers, interface
from release.compatibility import breaks


@pytest.mark.parametrize("describe", [interface.commands, interface.exports, interface.built_in_rules])
def test_the_interface_has_only_grown(recorded, describe):
    assert breaks(recorded(describe.__name__), describe()) == []


@pytest.mark.usefixtures("shared_ray", "released_workspace")
def test_json_output_keeps_its_keys(recorded):
    promised = recorded("json_keys")
    assert breaks(promised, answers.json_keys(promised)) == []


def test_the_warming_module_fills_the_compile_cache():
    command = [sys.executable, "-m", "branchlab_rules.warming"]
    log = subprocess.check_output(command, env=os.environ | {"NUMBA_DEBUG_CACHE": "1"}, text=True)
    assert "[cache] data saved" in log or "[cache] data loaded" in log
