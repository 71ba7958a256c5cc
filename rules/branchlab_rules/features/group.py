"""What a module provides to add features."""

from dataclasses import dataclass

from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.structs import Callback, Floats, Ints, Matrix, Struct


class Block(Struct):
    """The values of one group's features, indexed [candidate, feature]."""

    compute: Callback
    values: Matrix
    wanted: Ints  # By feature; a group may skip the others.
    means: Floats  # SCIP's own mean over all variables, where it keeps one; else 0.
    memory: Matrix  # By variable index, for what is computed once a run.
    run: int  # The run that `memory` is of.
    follows_probes: bool
    wants_means: bool


@dataclass(frozen=True)
class Group:
    names: tuple[str, ...]
    compute: EntryPoint  # (block, node, first, stop) fills the rows first..stop-1 of `block.values`.
    memory: int = 0  # Columns of `block.memory`.
    follows_probes: bool = False  # Whether strong branching at the node changes the values.
