"""Numba decorators, and a compile cache that notices every source edit."""

import ctypes
import functools
import hashlib
import os
import sys
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast, get_type_hints

import numba
from filelock import FileLock

from branchlab_rules.scip.structs import numba_type

Function = TypeVar("Function", bound=Callable[..., Any])

_PACKAGE = Path(__file__).parent.parent
_compiling = threading.RLock()


def compiled(function: Function) -> Function:
    """A function that other compiled code may call. Division by zero gives inf or nan, as in C."""
    options = {"error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    dispatcher = numba.njit(**options)(function)
    template_for = dispatcher.get_call_template
    dispatcher.get_call_template = lambda kinds, keywords: template_for(tuple(map(_widened, kinds)), keywords)
    return cast(Function, dispatcher)


def _widened(kind: Any) -> Any:
    """Numba would compile a function anew for a C int, and for each constant that it is called with."""
    return numba.int64 if isinstance(kind, numba.types.Integer) else kind


class EntryPoint:
    """A function with a C address, compiled or loaded from the cache when first asked for.

    Its annotations are its signature. It returns 0 if it raises, so 0 must mean failure.
    """

    def __init__(self, function: Callable[..., int], cache: bool = True) -> None:
        self._function, self._cache = function, cache
        self._native: Any = None

    @property
    def address(self) -> int:
        with _compiling:
            if self._native is None:
                self._native = self._load() if self._cache else self._compile(cache=False)
        return int(self._native.address)

    def __call__(self, *arguments: Any) -> int:
        """Call it from Python, with integers and structs."""
        prototype = ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int64] * len(arguments))
        return int(prototype(self.address)(*(getattr(value, "address", value) for value in arguments)))

    def _compile(self, cache: bool) -> Any:
        hints = get_type_hints(self._function)
        signature = numba_type(hints.pop("return"))(*map(numba_type, hints.values()))
        return numba.cfunc(signature, cache=cache, error_model="numpy")(self._function)

    def _load(self) -> Any:
        folder = cache_folder()
        name = f"{self._function.__module__}.{self._function.__name__}"
        with FileLock(folder / f"{name}.lock"):
            done = folder / f"{name}.done"
            if not done.exists():
                _announce_compiling()
            # Numba reads the folder from its global settings; the host program's value is put back.
            previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
            try:
                native = self._compile(cache=True)
            finally:
                numba.config.CACHE_DIR = previous
            done.touch()
        return native


@functools.cache
def _announce_compiling() -> None:
    print("branchlab: compiling rule code on first use; this takes under a minute", file=sys.stderr)


@functools.cache
def source_digest() -> str:
    """Changes with any edit of this package; Numba alone misses edits to a callee in another file."""
    digest = hashlib.sha256()
    for path in sorted(_PACKAGE.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def cache_root() -> Path:
    """BRANCHLAB_CACHE_DIR, else the user's cache folder, else a private temporary one."""
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "branchlab"
    wanted = Path(os.environ.get("BRANCHLAB_CACHE_DIR") or user_cache)
    for root in (wanted, Path(tempfile.gettempdir()) / f"branchlab-cache-{os.getuid()}"):
        try:
            root.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError:
            continue
        # The cache holds machine code, so a folder that another user put in /tmp is not trusted.
        if os.access(root, os.W_OK) and (root == wanted or root.stat().st_uid == os.getuid()):
            return root.resolve()
    return Path(tempfile.mkdtemp(prefix="branchlab-cache-"))


@functools.cache
def cache_folder() -> Path:
    checked = "-checked" if numba.config.BOUNDSCHECK else ""
    python = f"py{sys.version_info.major}{sys.version_info.minor}"
    folder = cache_root() / f"{source_digest()}-{python}-numba{numba.__version__}{checked}"
    folder.mkdir(exist_ok=True)
    return folder
