"""Subsets of the blocks. Each treats all rules alike, so that choosing it favours none."""

import pandas as pd

from branchlab.evaluation.grid import Grid

BRACKET_SECONDS = (1, 10, 100, 1000)


def subsets(grid: Grid) -> dict[str, pd.Series]:
    solved_by_one = grid.solved.any(axis=1)
    chosen = {
        "all": pd.Series(True, index=grid.solved.index),
        "solved by all": grid.solved.all(axis=1),
        "solved by one": solved_by_one,
    }
    if len(grid.rules) > 1:
        differences = [affected(grid, rule, grid.rules[0]) for rule in grid.rules[1:]]
        chosen["affected"] = pd.concat(differences, axis=1).any(axis=1)
    # Hardness by the baseline's time would collect the baseline's bad luck.
    slowest = grid["time"].max(axis=1)
    for seconds in BRACKET_SECONDS:
        if (bracket := solved_by_one & (slowest >= seconds)).any():
            chosen[f"at least {seconds} s"] = bracket
    return chosen


def affected(grid: Grid, rule: str, other: str) -> pd.Series:
    """Blocks that only one of the two solved, or that they solved by different paths."""
    nodes, iterations = grid["nodes"], grid["iterations"]
    paths_differ = (nodes[rule] != nodes[other]) | (iterations[rule] != iterations[other])
    return (grid.solved[rule] != grid.solved[other]) | (grid.solved_by_both(rule, other) & paths_differ)


def too_easy(grid: Grid, min_nodes: int) -> pd.Series:
    """The blocks of instances that every rule solves in fewer nodes, with every seed."""
    easy = (grid.solved & (grid["nodes"] < min_nodes)).all(axis=1)
    return easy.groupby(level="instance").transform("all")
