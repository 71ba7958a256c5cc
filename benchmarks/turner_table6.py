"""Table 6 of Turner, Berthold, Besançon and Koch: which branching scores are initialised at the root.

Usage: python benchmarks/turner_table6.py [MODELS]

It solves the roots of the models in jobs/turner-table3-5.yaml, or of MODELS, with that job's set-up.
A pair of model and seed is affected if `hybrid` and `hybrid-gmi-last` branch on different variables there.
"""

import sys
from pathlib import Path

import pandas as pd
import pyscipopt
from pyscipopt import SCIP_EVENTTYPE

from branchlab.campaigns.jobs.files import load_job
from branchlab.campaigns.jobs.inputs import Inputs
from branchlab.campaigns.kinds import SCHEMAS
from branchlab.evaluation.csv_files import write_csv
from branchlab.reading import load_into
from branchlab.solving.instances import Instance
from branchlab.solving.optima import known_optimum, optimum_of, solve_exactly
from branchlab.solving.profiles import configure
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Setup, Trial
from branchlab_rules import attach
from branchlab_rules.scip.library import function, scip_pointer
from branchlab_rules.scip.plugin import PRIORITY

JOB = Path(__file__).parents[1] / "jobs" / "turner-table3-5.yaml"
RESULTS = Path(__file__).parent / "results" / "papers" / "turner-table6.csv"
SCORES = ("pseudocost", "conflict", "inference", "cutoff", "gmi")


def has_records(scip: int, variable: int) -> list[bool]:
    """For each score, whether the variable has a record of its own in either direction."""

    def either(name: str, signature: str, *pointers: int) -> bool:
        return any(function(name, signature)(*pointers, side) > 0 for side in range(2))

    return [
        either("SCIPgetVarPseudocostCount", "d:ppi", scip, variable),
        either("SCIPgetVarVSIDS", "d:ppi", scip, variable),
        either("SCIPvarGetInferenceSum", "d:pi", variable),
        either("SCIPvarGetCutoffSum", "d:pi", variable),
        function("SCIPgetVarLastGMIScore", "d:pp")(scip, variable) > 0,
    ]


class Candidates(pyscipopt.Branchrule):
    """Notes them, and leaves the branching to SCIP."""

    def branchexeclp(self, allowaddcons: bool) -> dict:
        variables, _, _, _, count, _ = self.model.getLPBranchCands()
        self.latest = variables[:count]
        return {"result": pyscipopt.SCIP_RESULT.DIDNOTRUN}

    def branchexecps(self, allowaddcons: bool) -> dict:
        self.latest = []
        return {"result": pyscipopt.SCIP_RESULT.DIDNOTRUN}

    branchexecext = branchexecps


class Root(pyscipopt.Eventhdlr):
    """Looks after the branching, so that its strong branching counts. After a restart the new root stands."""

    def __init__(self, candidates: Candidates) -> None:
        self.candidates, self.found = candidates, None

    def eventinit(self) -> None:
        for kind in (SCIP_EVENTTYPE.NODEFOCUSED, SCIP_EVENTTYPE.NODEBRANCHED):
            self.model.catchEvent(kind, self)

    def eventexec(self, event: pyscipopt.scip.Event) -> None:
        if event.getNode().getDepth():
            self.model.interruptSolve()  # A node limit would stop at the first restart.
        elif event.getType() == SCIP_EVENTTYPE.NODEFOCUSED:
            self.found = None
        else:
            self.note_branching()

    def note_branching(self) -> None:
        records = [has_records(scip_pointer(self.model), v.ptr()) for v in self.candidates.latest]
        if records and (branchings := self.model.getChildren()[0].getParentBranchings()):
            shares = pd.DataFrame(records, columns=SCORES).mean().to_dict()
            self.found = {"variable": branchings[0][0].name, "candidates": len(records)} | shares


def root_branching(trial: Trial, rule: str) -> dict | None:
    """None if the root does not branch on a fractional variable within the limits."""
    model, candidates = pyscipopt.Model(), Candidates()
    root = Root(candidates)
    load_into(model, trial.instance.text())
    configure(model, trial)
    attach(model, rule)
    model.includeBranchrule(candidates, "candidates", "", 2 * PRIORITY, 0, 1.0)
    model.includeEventhdlr(root, "root", "")
    model.optimize()
    model.free()
    return root.found


def rows_of(instance: Instance, setup: Setup, seeds: int) -> list[dict]:
    optimum, rows = known_optimum(instance), []
    if optimum is None:
        optimum = optimum_of(solve_exactly([instance], setup, lambda some: list(map(solve_trial, some)))[0])
    for seed in range(seeds if optimum is not None else 0):
        trial = Trial(instance, "", setup, seed, optimum)
        if (plain := root_branching(trial, "hybrid")) and (gmi := root_branching(trial, "hybrid-gmi-last")):
            affected = plain.pop("variable") != gmi["variable"]
            rows.append({"instance": instance.name, "seed": seed, "affected": affected} | plain)
    return rows


def main() -> None:
    job, paths = load_job(JOB, {"instances.test": sys.argv[1]} if sys.argv[1:] else {}, SCHEMAS)
    instances, evaluation = Inputs(paths).split(job.instances).test.instances, job.evaluation
    setup, seeds = evaluation.solver.setup(), evaluation.seeds
    frame = pd.DataFrame([row for instance in instances for row in rows_of(instance, setup, seeds)])
    print(f"{len(frame)} of {len(instances) * seeds} pairs have an optimum and branch within the limit")
    if frame.empty:
        return
    write_csv(frame, RESULTS)
    affected = frame[frame["affected"]]
    for title, rows in (("All", frame), (f"Affected ({len(affected) / len(frame):.1%})", affected)):
        print(f"\n{title}\n{rows[list(SCORES)].agg(['median', 'mean']).round(3)}")


if __name__ == "__main__":
    main()
