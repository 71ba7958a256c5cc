"""The features that one rule uses, computed group by group and transformed."""

from collections.abc import Sequence
from typing import Literal, get_args

import numpy as np

from branchlab_rules.features.catalogue import GROUP_OF
from branchlab_rules.features.group import Block, Group
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Callback, Floats, Ints, Matrix, Struct, per_variable

Transform = Literal["raw", "log", "mean", "range"]
_RAW, _LOG, _MEAN, _RANGE = range(4)
LOG_FLOOR = 1e-6
LEAST_RELATIVE_RANGE = 1e-9  # Below it, candidates differ by rounding alone.

# What `update_table` does.
EVERYTHING, AFTER_PROBES, AFTER_ONE_PROBE = range(3)


class FeatureTable(Struct):
    """`values[candidate, k]` is feature k after its transform."""

    update: Callback
    values: Matrix
    blocks: list[Block]
    block_of: Ints
    column_of: Ints
    transforms: Ints
    offsets: Floats
    scales: Floats


def new_table(features: Sequence[str], transforms: Sequence[Transform]) -> FeatureTable:
    groups = list(dict.fromkeys(GROUP_OF[name] for name in features))
    return FeatureTable(
        update=update_table,
        values=per_variable(len(features)),
        blocks=[_new_block(group, features, "mean" in transforms) for group in groups],
        block_of=[groups.index(GROUP_OF[name]) for name in features],
        column_of=[GROUP_OF[name].names.index(name) for name in features],
        transforms=[get_args(Transform).index(transform) for transform in transforms],
        offsets=np.zeros(len(features)),
        scales=np.zeros(len(features)),
    )


def _new_block(group: Group, features: Sequence[str], wants_means: bool) -> Block:
    return Block(
        compute=group.compute,
        values=per_variable(len(group.names)),
        wanted=[name in features for name in group.names],
        means=np.zeros(len(group.names)),
        memory=per_variable(group.memory),
        follows_probes=group.follows_probes,
        wants_means=wants_means,
    )


@compiled
def _fit_scale(table: FeatureTable, k: int, count: int) -> None:
    block, column = table.blocks[table.block_of[k]], table.column_of[k]
    low, high, total = np.inf, -np.inf, 0.0
    for i in range(count):
        value = block.values[i, column]
        low, high, total = min(low, value), max(high, value), total + abs(value)
    if table.transforms[k] == _MEAN:
        table.scales[k] = block.means[column] if block.means[column] > 0 else max(total / count, api.EPSILON)
    else:
        constant = high - low <= LEAST_RELATIVE_RANGE * max(abs(low), abs(high))
        table.offsets[k], table.scales[k] = low, np.inf if constant else high - low


@compiled
def _transform(table: FeatureTable, k: int, first: int, stop: int) -> None:
    source, column = table.blocks[table.block_of[k]].values, table.column_of[k]
    values, transform, offset, scale = table.values, table.transforms[k], table.offsets[k], table.scales[k]
    for i in range(first, stop):
        value = source[i, column]
        if transform == _LOG:
            value = np.log(abs(value) + LOG_FLOOR)
        elif transform == _MEAN:
            value = value / (abs(value) + scale)  # SCIP's 1 - 1/(1 + x/mean), for either sign.
        elif transform == _RANGE:
            value = (value - offset) / scale
        values[i, k] = value


@EntryPoint
def update_table(table: FeatureTable, node: Node, first: int, stop: int, mode: int) -> int:
    """After one probe the scales stay as they were, so that scores remain comparable."""
    for block in table.blocks:
        if mode == EVERYTHING or block.follows_probes:
            api.check(call(block.compute, block, node, first, stop))
    for k in range(len(table.transforms)):
        if mode == EVERYTHING or table.blocks[table.block_of[k]].follows_probes:
            if table.transforms[k] >= _MEAN and mode != AFTER_ONE_PROBE:
                _fit_scale(table, k, node.count)
            _transform(table, k, first, stop)
    return api.OKAY


@compiled
def update(table: FeatureTable, node: Node, first: int, stop: int, mode: int) -> None:
    api.check(call(table.update, table, node, first, stop, mode))
