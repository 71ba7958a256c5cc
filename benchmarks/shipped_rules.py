"""The shipped rules against SCIP, on instances that they never saw. About 80 minutes on two cores.

Usage: python benchmarks/shipped_rules.py [--stored] [NAME ...]

Each comparison replaces its file in benchmarks/results/. `--stored` prints the tables from those
files, and solves nothing. A NAME is the start of a comparison's name, such as `root-cuts`.
"""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import branchlab
from branchlab.evaluation import Analysis, analyse, read_results
from branchlab.evaluation.comparison import compare
from branchlab.evaluation.csv_files import write_csv

RESULTS = Path(__file__).parent / "results"
MKNAPCB1 = Path("data/orlib/mknapcb1")
FAMILIES = ("setcover", "cauctions", "indset", "facilities", "mkp")
SCIPS_OTHERS = ("scip:pscost", "scip:inference", "scip:mostinf", "scip:fullstrong", "scip:gomory")
UNTRAINED = "quick-strong"  # What the shipped rules were evolved from.
FIRST_VALIDATION_SEED = 1_000_000


@dataclass(frozen=True)
class Comparison:
    name: str
    source: dict[str, Any]
    rules: tuple[str, ...]  # Beside `default`; the last is the one that the table is about.
    profile: str = "root-cuts"
    time_limit: float = 300.0

    @property
    def file(self) -> Path:
        return RESULTS / f"{self.name}.csv"

    def run(self) -> None:
        solver = {"profile": self.profile, "time_limit": self.time_limit}
        evaluation = {"rules": ["default", *self.rules], "solver": solver}
        job = {"kind": "evaluate", "name": self.name, "instances": {"test": self.source}}
        outcome = branchlab.run(job | {"evaluation": evaluation})
        write_csv(read_results(outcome.results).drop(columns="node"), self.file)

    def analysis(self) -> Analysis:
        return analyse(read_results(self.file), ["default", *self.rules], time_limit=self.time_limit)


def comparisons_of(family: str) -> list[Comparison]:
    easy, shipped = "mkp-set4" if family == "mkp" else f"{family}-easy", f"evolved-{family}"
    slow = family == "facilities"
    rivals = ("scip:pscost",) if slow else ("scip:pscost", UNTRAINED)
    if family == "indset":  # There it leads SCIP's rules on the validation instances below.
        rivals = ("scip:inference", *rivals)
    planned = [
        Comparison(f"root-cuts-{easy}", {"from": easy, "count": 15 if slow else 30}, (*rivals, shipped)),
        Comparison(f"default-{easy}", {"from": easy, "count": 4 if slow else 10}, (shipped,), "default"),
    ]
    if family != "mkp":
        medium = {"from": f"{family}-medium", "count": 2 if slow else 3}
        planned.append(Comparison(f"larger-{family}-medium", medium, (shipped,), time_limit=180.0))
    elif MKNAPCB1.exists() or (RESULTS / "larger-mknapcb1.csv").exists():
        planned.append(Comparison("larger-mknapcb1", {"from": str(MKNAPCB1)}, (shipped,)))
    if not slow:  # Which of SCIP's rules is worth a place in the first table.
        unused = {"from": easy, "count": 2, "seed": FIRST_VALIDATION_SEED}
        planned.append(Comparison(f"scip-{easy}", unused, SCIPS_OTHERS[::-1], time_limit=20.0))
    return planned


def print_row(comparison: Comparison) -> None:
    analysis, rule = comparison.analysis(), comparison.rules[-1]
    summary, ours = analysis.summary, analysis.summary[rule]
    best = min(
        (r for r in summary if r == "default" or r.startswith("scip:")), key=lambda r: summary[r]["time_sgm"]
    )
    against_best, default = compare(analysis.grid, "time", rule, best), summary["default"]
    root_time = analysis.grid.sgm("root_time", "default")
    print(
        f"{comparison.name}, {ours['instances']} instances: {rule} takes {ours['time_ratio']:.3f} "
        f"({ours['time_ratio_low']:.2f}-{ours['time_ratio_high']:.2f}) of default's time, "
        f"{against_best.ratio:.3f} ({against_best.low:.2f}-{against_best.high:.2f}) of {best}'s; "
        f"floor {root_time / default['time_sgm']:.2f}"
    )
    if UNTRAINED in summary:
        gain = compare(analysis.grid, "time", rule, UNTRAINED)
        print(f"  {gain.ratio:.2f} ({gain.low:.2f}-{gain.high:.2f}) of {UNTRAINED}'s, p = {gain.p_value:.2g}")
    for label, figures in summary.items():
        time = f"{figures['time_sgm']:8.2f} s{figures['time_ratio']:6.2f}"
        nodes = "".join(f"{figures[f'{key}_sgm'] or 0:8.0f} {key}" for key in ("nodes", "fair_nodes"))
        print(f"  {label:20}{time}{nodes}{figures['solved']:4} solved")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=[""])
    parser.add_argument("--stored", action="store_true")
    options = parser.parse_args()
    planned = sorted((c for family in FAMILIES for c in comparisons_of(family)), key=lambda c: c.name)
    for comparison in (c for name in options.names for c in planned if c.name.startswith(name)):
        if not options.stored and (comparison.source["from"] != str(MKNAPCB1) or MKNAPCB1.exists()):
            comparison.run()
        if comparison.file.exists():
            print_row(comparison)
        else:
            print(f"{comparison.name}: no trials are stored")


if __name__ == "__main__":
    main()
