"""Screens data/miplib2017 with SCIP as shipped, and cuts it into a training and a test half.

Usage: python benchmarks/miplib_halves.py [--data FOLDER] [--screen]

Screening takes about 15 minutes. Without it, this writes the lists in benchmarks/miplib/ from the
screening that is kept there.
A new screening would move models between the halves, so the shipped rules would have to be trained again.
"""

import argparse
import csv
import hashlib
import multiprocessing
import re
from collections import defaultdict
from pathlib import Path

from branchlab.solving import sources
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import SOLVED, Setup, Trial
from branchlab_rules import load_rule

FOLDER = Path(__file__).parent / "miplib"
LIMIT, SEED, TEST_SHARE = 20.0, 100, 0.6  # No test uses this seed. Of the models not solved at the root.
# Models of one origin stay together.
SIBLINGS = re.compile(
    r"eil|j30|cl_08|c[12]0400|n[57]-3|trd|supportcase1|nug08|qap10|neos-(555|9120|1171|1445|122|82[67]|93)"
)
SAME_ORIGIN = {"c20400": "c10400", "n7-3": "n5-3", "qap10": "nug08", "neos-827": "neos-826"}
# `quick-strong` was tried on these before there were halves.
SEEN = ("eil", "neos-9120", "neos17", "neos-3381206-awhea")


def screen_one(path: Path) -> dict[str, object]:
    model = sources.from_files([path], "").instances[0]
    result = solve_trial(Trial(model, load_rule("default").behaviour(), Setup(time_limit=LIMIT), SEED))
    return row_of(model.name, result.figures(), LIMIT)


def row_of(name: str, figures: dict, limit: float) -> dict[str, object]:
    times = {key: round(figures[key], 2) for key in ("seconds", "root_seconds", "branching_seconds")}
    counts = {key: figures[key] for key in ("status", "nodes", "branching_calls")}
    return {"instance": name, "limit": limit, **counts, **times}


def write_screening(rows: list[dict[str, object]]) -> None:
    with (FOLDER / "screening.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(sorted(rows, key=lambda row: str(row["instance"])))


def origin(name: str) -> str:
    stem = match.group() if (match := SIBLINGS.match(name)) else name
    return SAME_ORIGIN.get(stem, stem)


def stratum(row: dict[str, str]) -> tuple[bool, bool]:
    return row["status"] in SOLVED, int(row["branching_calls"]) > 0


def test_half(rows: list[dict[str, str]]) -> list[dict[str, str]]:
    """Origins in the order of their hashes, while their strata have room. Root solves test no rule."""
    families, room, chosen = defaultdict(list), defaultdict[tuple[bool, bool], float](float), []
    for row in rows:
        families[origin(row["instance"])].append(row)
        room[stratum(row)] += 0 if stratum(row) == (True, False) else TEST_SHARE
    for name in sorted(families, key=lambda name: hashlib.sha256(name.encode()).digest()):
        if name not in SEEN and sum(room[stratum(row)] > 0.5 for row in families[name]) * 2 > len(
            families[name]
        ):
            chosen += families[name]
            for row in families[name]:
                room[stratum(row)] -= 1
    return chosen


def write_list(name: str, rows: list[dict[str, str]]) -> None:
    ordered = sorted(
        rows, key=lambda row: (not all(stratum(row)), not stratum(row)[1], float(row["seconds"]))
    )
    lines = [f"data/miplib2017/{row['instance']}.mps.gz\n" for row in ordered]
    heading = (
        "# From miplib_halves.py. Those that SCIP solves by branching come first, the quickest on top.\n"
    )
    (FOLDER / f"{name}.test").write_text(heading + "".join(lines))


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--data", type=Path, default=Path("data"))
    parser.add_argument("--screen", action="store_true")
    options = parser.parse_args()
    if options.screen:
        with multiprocessing.get_context("spawn").Pool() as pool:
            write_screening(pool.map(screen_one, sources.model_files(str(options.data / "miplib2017")), 1))
    with (FOLDER / "screening.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    test = test_half(rows)
    write_list("test", test)
    write_list("training", [row for row in rows if row not in test])
    print(f"{len(test)} of {len(rows)} models are for the test")


if __name__ == "__main__":
    main()
