"""Forking from compiled code, to look at a node without disturbing the solver."""

from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.library import bind
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Struct

_fork = bind("fork", "i:")
_wait = bind("waitpid", "i:ipi")
_exit = bind("_exit", "v:i")


@compiled
def run_in_copy(entry_point: int, state: Struct, node: Struct) -> None:
    """Call `entry_point(state, node)` in a copy of this process. Only shared memory survives it."""
    copy = _fork()
    if copy == 0:
        call(entry_point, state, node)
        _exit(0)
    elif copy > 0:
        _wait(copy, 0, 0)
