"""Features of a candidate's own value and column."""

import numpy as np

from branchlab_rules.features.group import Block, Group
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.api import DOWN, UP
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node, random_fraction


@EntryPoint
def _basics(block: Block, node: Node, first: int, stop: int) -> int:
    values, wanted = block.values, block.wanted
    for i in range(first, stop):
        variable, down, up = node.variables[i], node.distances[i, DOWN], node.distances[i, UP]
        cost = api.objective(variable)
        values[i, 0], values[i, 1], values[i, 2] = min(down, up), down, up
        values[i, 3], values[i, 4], values[i, 5] = cost, max(cost, 0.0), max(-cost, 0.0)
        values[i, 6] = api.column_length(api.column_of(variable)) if wanted[6] else 0
        values[i, 7] = api.locks_down(variable) if wanted[7] else 0
        values[i, 8] = api.locks_up(variable) if wanted[8] else 0
        values[i, 9] = random_fraction(node) if wanted[9] else 0.0
        values[i, 10] = node.depth
    return api.OKAY


@EntryPoint
def _dual_weighted_rows(block: Block, node: Node, first: int, stop: int) -> int:
    values = block.values
    for i in range(first, stop):
        rows, coefficients = lp.column_entries(api.column_of(node.variables[i]))
        count, total, squares = 0, 0.0, 0.0
        for k in range(len(rows)):
            weight = abs(api.row_dual(rows[k]) * coefficients[k])
            if weight > api.EPSILON:
                count, total, squares = count + 1, total + weight, squares + weight * weight
        values[i, 0], values[i, 1], values[i, 2] = count, total, np.sqrt(squares)
    return api.OKAY


@compiled
def _add_scarce_use(block: Block, row: int, sign: float, capacity: float) -> None:
    """Fréville and Plateau weigh a resource by its scarcity, (demand - capacity) / demand."""
    columns, coefficients = lp.row_entries(row)
    demand = 0.0
    for coefficient in coefficients:
        demand += max(sign * coefficient, 0.0)
    if demand > max(capacity, 0.0):
        for k in range(len(columns)):
            use = max(sign * coefficients[k], 0.0) * (demand - capacity) / demand
            block.memory[api.index(api.column_variable(columns[k])), 1] += use


@compiled
def _measure_model_rows(block: Block, scip: int) -> None:
    model_rows = 0
    for row in lp.rows(scip):
        if not api.row_is_cut(row):
            model_rows += 1
            left, right = lp.row_sides(row)
            _add_scarce_use(block, row, 1.0, right)
            _add_scarce_use(block, row, -1.0, -left)
            for column in lp.row_entries(row)[0]:
                block.memory[api.index(api.column_variable(column)), 0] += 1
    for index in range(len(block.memory)):
        block.memory[index, 0] /= max(model_rows, 1)


@EntryPoint
def _knapsack(block: Block, node: Node, first: int, stop: int) -> int:
    if block.run != node.run:
        block.run = node.run
        _measure_model_rows(block, node.scip)
    for i in range(first, stop):
        index = api.index(node.variables[i])
        use = block.memory[index, 1]
        block.values[i, 0] = block.memory[index, 0]
        block.values[i, 1] = abs(api.objective(node.variables[i])) / use if use > 0 else 0.0
    return api.OKAY


BASICS = Group(
    (
        *("fractionality", "distance_down", "distance_up"),
        *("objective", "objective_positive", "objective_negative"),
        *("column_length", "locks_down", "locks_up", "random", "depth"),
    ),
    _basics,
)
DUAL_WEIGHTED_ROWS = Group(("dual_rows", "dual_sum", "dual_norm"), _dual_weighted_rows)
KNAPSACK = Group(("row_share", "efficiency"), _knapsack, memory=2)
