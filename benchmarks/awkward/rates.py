"""How often each contender disagrees with plain SCIP, and whether that is more often than the control does.

The test is McNemar's, exact and one-sided, on the models that both finished. It needs independent pairs, so
a row takes at most one solve of each model, and a pooled row takes its members in turn. Holm's method keeps
the chance of any false alarm at LEVEL, half of it for the rules and pools, and half for the many moves.
"""

from collections.abc import Iterator

import pandas as pd
from scipy.stats import binom

from awkward.contenders import IN_TURN, TUNED
from awkward.judging import CONTROL, HIGHS, PLAIN
from awkward.referees import FAULTS
from awkward.solving import CRASH, ERROR, FINISHED, HANG
from branchlab.evaluation.inference import holm

LEVEL = 0.05
POOLS = {"pooled: tuned rules": TUNED, "pooled: evolved rules of the families": IN_TURN}


def mcnemar(only_contender: int, only_control: int) -> float:
    """The chance of so many disagreements of the contender alone, if each is as likely the control's."""
    return float(binom.sf(only_contender - 1, only_contender + only_control, 0.5))


def _figures(solves: pd.DataFrame) -> dict[str, float]:
    finished = solves[solves["status"].isin(FINISHED)]
    paired = finished[finished["control_disagrees"].notna()]
    mine, controls = paired["disagrees"], paired["control_disagrees"].astype(bool)
    failures = solves["status"].isin([CRASH, HANG, ERROR])
    return {
        "models": len(solves),
        "branched": solves["branched"].sum(),
        "disagrees": mine.sum(),
        "control": controls.sum(),
        "plain was wrong": (mine & paired["plain_is_wrong"] & (paired["fault"] == "")).sum(),
        **{fault: (finished["fault"] == fault).sum() for fault in FAULTS},
        "time-outs": len(solves) - len(finished) - failures.sum(),
        "errors": (solves["status"] == ERROR).sum(),
        "crashes": solves["status"].isin([CRASH, HANG]).sum(),
        "p": mcnemar((mine & ~controls).sum(), (controls & ~mine).sum()),
    }


def _one_solve_a_model(solves: pd.DataFrame) -> pd.DataFrame:
    models = solves.groupby("seed")["seed"]
    return solves[models.cumcount() == solves["seed"] % models.transform("size")]


def _rules_and_pools(solves: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    yield from solves.groupby("solver")
    for name, members in POOLS.items():
        if solves["solver"].isin(members).any():
            yield name, solves[solves["solver"].isin(members)]


def _tested(rows: dict[str, pd.DataFrame]) -> pd.DataFrame:
    table = pd.DataFrame.from_dict(
        {name: _figures(_one_solve_a_model(s)) for name, s in rows.items()}, "index"
    )
    if rows:
        table["adjusted p"] = [min(2 * p, 1.0) for p in holm(table["p"])]
    return table


def rate_tables(records: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A row for each solver and pool, and a row for each move, whether it was made alone or in a pile."""
    control = records[(records["solver"] == CONTROL) & records["status"].isin(FINISHED)]
    wrong = records[(records["solver"] == PLAIN) & (records["fault"] != "")]
    solves = records.assign(
        control_disagrees=records["seed"].map(control.set_index("seed")["disagrees"]),
        plain_is_wrong=records["seed"].isin(wrong["seed"]),
    )
    references = {name: _figures(solves[solves["solver"] == name]) for name in (PLAIN, CONTROL, HIGHS)}
    untested = pd.DataFrame.from_dict(references, "index").drop(columns="p")
    contenders = solves[~solves["solver"].isin(references)]
    by_move = contenders.explode("moves", ignore_index=True).groupby("moves")
    return pd.concat([untested, _tested(dict(_rules_and_pools(contenders)))]), _tested(dict(iter(by_move)))


def significantly_worse(*tables: pd.DataFrame) -> list[str]:
    return [
        name for table in tables if "adjusted p" in table for name in table.index[table["adjusted p"] < LEVEL]
    ]


def disagreements_by_shape(records: pd.DataFrame) -> pd.DataFrame:
    compared = records[~records["solver"].isin([PLAIN, HIGHS])]
    return compared.pivot_table("disagrees", "solver", "shape", aggfunc="sum", fill_value=0)
