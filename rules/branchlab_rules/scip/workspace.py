"""Scratch arrays whose sizes only compiled code can tell."""

from typing import Any

from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import compiled
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Callback, Ints, Struct, sized

LINES, CELLS = range(2)  # For vectors, and for matrices.


def per_line() -> Any:
    return sized(str(LINES))


def per_cell() -> Any:
    return sized(str(CELLS))


class Workspace(Struct):
    """Python is called back only when the arrays have to grow."""

    grow: Callback
    capacities: Ints

    def __init__(self, **values: Any) -> None:
        super().__init__(grow=Hook(self._grow, 2), capacities=[0, 0], **values)

    def make_room(self, size: int) -> None:
        """In every array, which is zeroed."""
        for dimension in (LINES, CELLS):
            self._grow(dimension, size)

    def release(self) -> None:
        self.make_room(0)

    def _grow(self, dimension: int, size: int) -> None:
        self.capacities[dimension] = size + size // 2
        self.resize_own(str(dimension), self.capacities[dimension], keep=False)


@compiled
def reserve(workspace: Workspace, dimension: int, size: int) -> None:
    """What the arrays of that dimension held may be lost."""
    if size > workspace.capacities[dimension]:
        api.check(call(workspace.grow, dimension, size))
