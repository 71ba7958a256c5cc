"""The compile cache, and what importing the package costs a program."""

import os
import subprocess
import sys
import tempfile

from branchlab_rules.scip import compiler

USE_ONE_ENTRY_POINT = """
import sys
from branchlab_rules.kinds.linear import _score
_score.address
print(_score._native.cache_hits, *{"ray", "mlflow", "sklearn"} & set(sys.modules))
"""


def start(cache):
    environment = os.environ | {"BRANCHLAB_CACHE_DIR": str(cache)}
    command = [sys.executable, "-c", USE_ONE_ENTRY_POINT]
    return subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    )


def outcome(process):
    output, errors = process.communicate()
    assert process.returncode == 0, errors
    return output.split(), "compiling" in errors


def test_only_the_first_of_all_processes_compiles_and_none_imports_the_platforms_libraries(tmp_path):
    compiled, loaded = (["0"], True), (["1"], False)
    together = [start(tmp_path), start(tmp_path)]
    assert sorted(map(outcome, together)) == [compiled, loaded]
    assert outcome(start(tmp_path)) == loaded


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
