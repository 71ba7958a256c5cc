"""Reading and running the source text that the `python` and `branchrule` kinds carry."""

import functools
import inspect
import linecache
import sys
import tokenize
import types
from pathlib import Path
from typing import Any

from branchlab_rules.errors import RuleError, suggestion


def read_source(path: Path) -> str:
    try:
        if path.read_bytes()[:2] in (b"\xff\xfe", b"\xfe\xff"):
            return path.read_text("utf-16")
        with tokenize.open(path) as file:
            return file.read()
    except (OSError, SyntaxError, UnicodeError) as error:
        raise RuleError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None


@functools.cache
def run_source(source: str, file: str, name: str) -> Any:
    """Run a user's module and return one of its functions or classes. Callers must have their consent."""
    linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
    module = types.ModuleType(f"branchlab_user_{Path(file).stem}")
    module.__file__, sys.modules[module.__name__] = file, module
    exec(compile(source, file, "exec"), vars(module))
    names = [
        key for key, value in vars(module).items() if inspect.isfunction(value) or inspect.isclass(value)
    ]
    if name not in names:
        raise RuleError(f"{file} has no function or class '{name}'{suggestion(name, names)}")
    return getattr(module, name)
