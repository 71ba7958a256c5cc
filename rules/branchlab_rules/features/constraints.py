"""Statistics over the rows that hold a candidate.

Table 1 of Khalil, Le Bodic, Song, Nemhauser and Dilkina, "Learning to Branch in Mixed Integer
Programming". Static features describe the root LP; dynamic ones the node's sub-problem, in which
fixed variables have moved to the sides of their rows.
"""

import numpy as np

from branchlab_rules.features import moments
from branchlab_rules.features.group import Block, Group
from branchlab_rules.features.moments import COUNT, MAX, MEAN, MIN, SUMMARY, add, summarise
from branchlab_rules.scip import api, lp
from branchlab_rules.scip.compiler import EntryPoint, compiled
from branchlab_rules.scip.node import Node
from branchlab_rules.scip.structs import Floats, Matrix

_SIGNS = ("positive", "negative")
_WEIGHTINGS = ("unit", "row", "candidate", "dual")
_STATIC_NAMES = (
    "root_rows",
    *(f"root_degree_{part}" for part in SUMMARY),
    *(f"{sign}_coefficient_{part}" for sign in _SIGNS for part in ("count", *SUMMARY)),
)
_DYNAMIC_NAMES = (
    *(f"degree_{part}" for part in SUMMARY),
    *(f"degree_{part}_ratio" for part in ("mean", "min", "max")),
    *(f"{sign}_side_ratio_{end}" for sign in _SIGNS for end in ("min", "max")),
    *(f"{own}_to_{others}_{end}" for own in _SIGNS for others in _SIGNS for end in ("min", "max")),
    *(f"active_{weighting}_{part}" for weighting in _WEIGHTINGS for part in ("sum", *SUMMARY, "count")),
)
_STATIC_WIDTH = len(_STATIC_NAMES)
_ROOT_DEGREE_MEAN, _ROOT_DEGREE_MIN, _ROOT_DEGREE_MAX = 1, 3, 4

# Columns of the table of rows. A degree of 0 marks a row that has not been measured at this node.
_DEGREE, _POSITIVE_SUM, _NEGATIVE_SUM, _CANDIDATE_SUM, _FIXED_PART, _ACTIVE = range(6)
# Rows of the moments of one candidate: two side ratios, four one-to-all ratios, four weightings twice.
_DEGREES, _SIDE_RATIOS, _ONE_TO_ALL, _WEIGHTED, _WEIGHTS, _MOMENTS = 0, 1, 3, 7, 11, 15
# What a column is at the node.
_OPEN, _FIXED, _CANDIDATE = 0.0, 1.0, 2.0


@compiled
def _remember_root(block: Block, node: Node) -> None:
    if block.run == node.run:
        return
    block.run = node.run
    stats = moments.new_moments(3)
    for column in lp.columns(node.scip):
        if not api.column_is_integral(column):
            continue
        moments.clear(stats)
        rows, coefficients = lp.column_entries(column)
        for k in range(len(rows)):
            add(stats, _DEGREES, float(api.row_length(rows[k])))
            add(stats, 1 if coefficients[k] > 0 else 2, coefficients[k])
        index = int(api.index(api.column_variable(column)))
        for kind in range(3):
            block.memory[index, 5 * kind] = stats[kind, COUNT]
            summarise(stats, kind, block.memory, index, 5 * kind + 1)


@EntryPoint
def _static(block: Block, node: Node, first: int, stop: int) -> int:
    _remember_root(block, node)
    for i in range(first, stop):
        index = api.index(node.variables[i])
        for k in range(_STATIC_WIDTH):
            block.values[i, k] = block.memory[index, k]
    return api.OKAY


@compiled
def _column_roles(node: Node) -> Floats:
    columns = lp.columns(node.scip)
    roles = np.empty(len(columns))
    for position in range(len(columns)):
        roles[position] = _FIXED if lp.is_fixed(columns[position]) else _OPEN
    for i in range(node.total):
        roles[api.column_position(api.column_of(node.variables[i]))] = _CANDIDATE
    return roles


@compiled
def _measure_row(scip: int, row: int, roles: Floats, out: Floats) -> None:
    columns, coefficients = lp.row_entries(row)
    degree, positive, negative, candidates, fixed = 0, 0.0, 0.0, 0.0, 0.0
    for k in range(len(columns)):
        role, value = roles[api.column_position(columns[k])], coefficients[k]
        if role == _FIXED:
            fixed += value * api.column_lower(columns[k])
        else:
            degree, positive, negative = degree + 1, positive + max(value, 0.0), negative + max(-value, 0.0)
            candidates += abs(value) if role == _CANDIDATE else 0.0
    out[_DEGREE], out[_POSITIVE_SUM], out[_NEGATIVE_SUM] = degree, positive, negative
    out[_CANDIDATE_SUM], out[_FIXED_PART] = candidates, fixed
    activity = api.row_activity(scip, row)
    slack = min(abs(activity - api.row_left(row)), abs(api.row_right(row) - activity))
    out[_ACTIVE] = slack <= api.FEASIBILITY_TOLERANCE * max(abs(activity), 1.0)


@compiled
def _add_ratios(stats: Matrix, row: int, measured: Floats, coefficient: float) -> None:
    for side in lp.row_sides(row):
        remaining = side - measured[_FIXED_PART]
        if api.EPSILON < abs(remaining) < np.inf:
            add(stats, _SIDE_RATIOS + (remaining < 0), coefficient / remaining)
    own = 0 if coefficient > 0 else 1
    for others in range(2):
        total = measured[_POSITIVE_SUM + others]
        rest = total - abs(coefficient) if others == own else total
        if rest > api.EPSILON * max(total, 1.0):
            add(stats, _ONE_TO_ALL + 2 * own + others, abs(coefficient) / rest)


@compiled
def _add_active(stats: Matrix, row: int, measured: Floats, coefficient: float) -> None:
    row_sum = measured[_POSITIVE_SUM] + measured[_NEGATIVE_SUM]
    weights = (1.0, 1.0 / row_sum, 1.0 / measured[_CANDIDATE_SUM], abs(api.row_dual(row)))
    for scheme in range(4):
        add(stats, _WEIGHTED + scheme, weights[scheme] * abs(coefficient))
        add(stats, _WEIGHTS + scheme, weights[scheme])


@compiled
def _write_dynamic(stats: Matrix, root: Floats, out: Matrix, i: int) -> None:
    summarise(stats, _DEGREES, out, i, 0)
    out[i, 4] = root[_ROOT_DEGREE_MEAN] / max(stats[_DEGREES, MEAN], 1.0)
    out[i, 5] = root[_ROOT_DEGREE_MIN] / max(stats[_DEGREES, MIN], 1.0)
    out[i, 6] = root[_ROOT_DEGREE_MAX] / max(stats[_DEGREES, MAX], 1.0)
    for k in range(6):
        out[i, 7 + 2 * k], out[i, 8 + 2 * k] = stats[_SIDE_RATIOS + k, MIN], stats[_SIDE_RATIOS + k, MAX]
    for scheme in range(4):
        column, count = 19 + 6 * scheme, stats[_WEIGHTED + scheme, COUNT]
        out[i, column] = count * stats[_WEIGHTED + scheme, MEAN]
        summarise(stats, _WEIGHTED + scheme, out, i, column + 1)
        out[i, column + 5] = count * stats[_WEIGHTS + scheme, MEAN]


@EntryPoint
def _dynamic(block: Block, node: Node, first: int, stop: int) -> int:
    _remember_root(block, node)
    roles, stats = _column_roles(node), moments.new_moments(_MOMENTS)
    table = np.zeros((int(api.lp_row_count(node.scip)), 6))
    for i in range(first, stop):
        moments.clear(stats)
        rows, coefficients = lp.column_entries(api.column_of(node.variables[i]))
        for k in range(len(rows)):
            measured = table[api.row_position(rows[k])]
            if measured[_DEGREE] == 0:
                _measure_row(node.scip, rows[k], roles, measured)
            add(stats, _DEGREES, measured[_DEGREE])
            _add_ratios(stats, rows[k], measured, coefficients[k])
            if measured[_ACTIVE]:
                _add_active(stats, rows[k], measured, coefficients[k])
        _write_dynamic(stats, block.memory[api.index(node.variables[i])], block.values, i)
    return api.OKAY


STATIC = Group(_STATIC_NAMES, _static, memory=_STATIC_WIDTH)
DYNAMIC = Group(_DYNAMIC_NAMES, _dynamic, memory=_STATIC_WIDTH)
