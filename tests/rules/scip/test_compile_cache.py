"""The compile cache, and what importing the package costs a program."""

import os
import subprocess
import sys
import tempfile

import pytest

from branchlab_rules.scip import compiler

USE_ONE_ENTRY_POINT = """
from branchlab_rules.kinds.linear import _score
assert _score.address and not {"ray", "mlflow", "sklearn"} & set(sys.modules)
"""
WARM_ONE_ENTRY_POINT = """
from branchlab_rules import warming
from branchlab_rules.kinds.linear import _score
warming._entry_points = lambda: [_score]
warming.main()
"""
# Tests may run as root, who can write anywhere, and on a machine whose users all have a home.
NOWHERE_TO_WRITE = """
import errno, pwd
def refuse(event, arguments):
    if event == "os.mkdir" or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)):
        raise OSError(errno.EROFS, "Read-only file system")
sys.addaudithook(refuse)
os.environ.pop("HOME", None)
pwd.getpwuid = {}.__getitem__
"""
ANOTHER_PROCESSOR = """
from branchlab_rules.scip import machine_code
family = machine_code.processors()[1]
machine_code.processors = lambda: (machine_code.Processor("generic", "+sse2"), family)
"""


def start(folder, program=USE_ONE_ENTRY_POINT, cache=True):
    """In a Python environment whose own cache is under `folder` too."""
    environment = {
        name: v for name, v in os.environ.items() if not name.endswith(("CACHE_DIR", "CACHE_HOME"))
    }
    environment |= {"BRANCHLAB_CACHE_DIR": str(folder / "cache")} if cache else {}
    setup = f"import os, sys; sys.prefix = {str(folder)!r}"
    command = [sys.executable, "-c", f"{setup}\n{program}"]
    return subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True)


def compiles(process):
    _, errors = process.communicate()
    assert process.returncode == 0, errors
    return "compiling" in errors


def test_only_the_first_of_all_processes_compiles_and_none_imports_the_platforms_libraries(tmp_path):
    together = [start(tmp_path), start(tmp_path)]
    assert sorted(map(compiles, together)) == [False, True]
    assert not compiles(start(tmp_path))


@pytest.mark.slow
def test_a_damaged_file_is_compiled_again(tmp_path):
    assert compiles(start(tmp_path))
    (stored,) = tmp_path.rglob("*.o")
    stored.write_bytes(stored.read_bytes()[:-100])
    assert [compiles(start(tmp_path)) for _ in range(2)] == [True, False]


@pytest.mark.slow
def test_warmed_code_serves_without_a_home_or_a_writable_folder_and_on_another_processor(tmp_path):
    confined = NOWHERE_TO_WRITE + USE_ONE_ENTRY_POINT
    assert compiles(start(tmp_path, confined, cache=False))
    compiles(start(tmp_path, WARM_ONE_ENTRY_POINT, cache=False))
    assert not compiles(start(tmp_path, confined, cache=False))
    assert not compiles(start(tmp_path, ANOTHER_PROCESSOR + confined, cache=False))


@pytest.mark.slow
def test_the_programs_own_numba_code_may_share_functions_with_ours(tmp_path):
    program = """
import gc, numba, numpy as np
from branchlab_rules.features.gomory import _efficacies
_efficacies.address
own = numba.njit(lambda size, x: max(min(x, 2.0), np.zeros(size)[0]))
assert own(3, 7.0) == 2.0 and gc.isenabled()
"""
    assert compiles(start(tmp_path, program))


def test_an_unwritable_cache_folder_gives_way_to_a_temporary_one(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BRANCHLAB_CACHE_DIR", str(tmp_path / "file" / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    root = compiler.cache_root()
    assert root.parent == tmp_path.resolve() and os.access(root, os.W_OK) and root == compiler.cache_root()


def test_an_edit_to_any_source_file_changes_the_caches_key(tmp_path, monkeypatch):
    monkeypatch.setattr(compiler, "_PACKAGE", tmp_path)
    (tmp_path / "features").mkdir()
    digests = set()
    for text in ("LIMIT = 1", "LIMIT = 2", "LIMIT = 1"):
        (tmp_path / "features" / "callee.py").write_text(text)
        digests.add(compiler.source_digest.__wrapped__())
    assert len(digests) == 2
