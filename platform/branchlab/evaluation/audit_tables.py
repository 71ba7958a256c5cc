"""Tables that account for wrong answers and for everything left out or charged."""

from collections import Counter
from collections.abc import Mapping, Sequence

import pandas as pd

from branchlab.evaluation.content import Table
from branchlab.evaluation.correctness import WrongAnswer
from branchlab.evaluation.formatting import counted
from branchlab.evaluation.grid import FAILED, Grid


def wrong_answer_table(wrong_answers: Sequence[WrongAnswer]) -> Table:
    rows = [(wrong.instance, ", ".join(wrong.rules), wrong.message) for wrong in wrong_answers]
    return Table(
        "wrong_answers", "Wrong answers", pd.DataFrame(rows, columns=["Instance", "Rules", "Finding"])
    )


def accounting_table(grid: Grid, excluded: Mapping[str, str]) -> Table:
    rows = [("instances evaluated", grid.instances, f"{counted(len(grid), 'trial')} for each rule")]
    rows += [("instances excluded", count, reason) for reason, count in Counter(excluded.values()).items()]
    special_cases = [
        ("instance-seed pairs not timed", ~grid.same_cpu, "left out of times if their processors differ"),
        ("trials unsolved", ~grid.solved & ~grid.failed, "kept, and charged the full time"),
        ("trials failed", grid.failed, "kept, and charged the full time and the worst counters"),
    ]
    rows += [(what, int(cases.to_numpy().sum()), how) for what, cases, how in special_cases]
    return Table("accounting", "What was counted", pd.DataFrame(rows, columns=["What", "Count", "Remark"]))


def excluded_table(excluded: Mapping[str, str]) -> Table:
    frame = pd.DataFrame(sorted(excluded.items()), columns=["Instance", "Reason"])
    return Table("excluded", "Excluded instances", frame)


def failure_table(frame: pd.DataFrame) -> Table:
    failures = frame[frame["status"].isin(FAILED)].reindex(
        columns=["instance", "rule", "seed", "status", "error"]
    )
    return Table("failures", "Failed trials", failures.rename(columns=str.capitalize))
