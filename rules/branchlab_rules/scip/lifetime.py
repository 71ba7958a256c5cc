"""Python objects that live exactly as long as a solver, whichever wrapper holds it.

SCIP may be freed in the middle of a garbage collection or of the interpreter's shutdown, where no Python
can run safely. So its teardown only sets a flag, and the objects are let go of at the next `attach`.
A callback of the garbage collector would be sooner, but it would swallow the program's Ctrl-C.
"""

import ctypes
import functools
from collections.abc import Callable
from typing import Any, Protocol, TypeVar, cast

import llvmlite.binding as llvm

from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import event_handler, function, succeed

_HANDLER = b"branchlab-lifetime"

# Not a Numba function, so that attaching one of SCIP's own rules needs neither compiler nor cache.
_SET_FLAG = """
define i32 @set_flag(i64 %scip, i64 %handler) {{
  %data_of = inttoptr i64 {data_of} to i64* (i64)*
  %flag = call i64* %data_of(i64 %handler)
  store i64 1, i64* %flag
  ret i32 1
}}
"""


class Companion(Protocol):
    def start_solve(self) -> None: ...

    def start_run(self) -> None:
        """After presolving, and after each restart."""

    def tidy(self) -> None:
        """Give back memory that the solver no longer needs. Any thread may call it at any time."""


Kept = TypeVar("Kept", bound=Companion)


class _Tie:
    def __init__(self, companion: Companion) -> None:
        self.companion, self.freed = companion, ctypes.c_int64()
        self.is_complete = False  # SCIP has all of its callbacks.
        self.start_solve = Hook(lambda *_: companion.start_solve(), 2)
        self.start_run = Hook(lambda *_: companion.start_run(), 2)


def _immortal(value: Any) -> Any:
    """A solver that the program never freed goes after this module's variables do."""
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(value))
    return value


_ties: dict[int, _Tie] = _immortal({})  # By the address of their flag.


def companion_of(scip: int, make: Callable[[], Kept]) -> Kept:
    """The solver's one companion, which `make` creates at the first call."""
    sweep()
    set_flag = _flag_setter()
    if not (handler := function("SCIPfindEventhdlr", "p:ps")(scip, _HANDLER)):
        tie = _Tie(make())
        _ties[ctypes.addressof(tie.freed)] = tie
        handler = event_handler(scip, _HANDLER, set_flag, ctypes.addressof(tie.freed))  # It catches no event.
    tie = _ties[function("SCIPeventhdlrGetData", "p:p")(handler)]
    if not tie.is_complete:  # An interrupt may have ended the first call just here.
        callbacks = {"Free": set_flag, "Init": tie.start_solve.address, "Initsol": tie.start_run.address}
        for event, address in callbacks.items():
            succeed(function(f"SCIPsetEventhdlr{event}", "i:ppp")(scip, handler, address))
        tie.is_complete = True
    return cast(Kept, tie.companion)


def sweep() -> None:
    for flag, tie in _ties.copy().items():
        if tie.freed:
            _ties.pop(flag, None)
        else:
            tie.companion.tidy()


@functools.cache
def _flag_setter() -> int:
    data_of = ctypes.cast(function("SCIPeventhdlrGetData", "p:p"), ctypes.c_void_p).value
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(jit=True)
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(_SET_FLAG.format(data_of=data_of)), machine)
    engine.finalize_object()
    return int(_immortal(engine).get_function_address("set_flag"))
