"""One solve by SCIP or by HiGHS, and a process to make it in whose crash or hang ends nothing else."""

import math
import multiprocessing
import os
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

import pyscipopt
from scipy.optimize import Bounds, LinearConstraint, milp

from branchlab_generators import Problem
from branchlab_rules import Rule, attach
from branchlab_rules.debugging import debug_solution
from branchlab_rules.scip.statistics import branching_statistics

FINISHED = ("optimal", "infeasible", "unbounded", "inforunbd")
CRASH, ERROR, HANG = "crash", "error", "hang"


@dataclass(frozen=True)
class Answer:
    status: str
    objective: float | None = None  # Of an optimum.
    point: Sequence[float] = ()
    branched: bool = False
    seconds: float = 0.0
    message: str = ""
    steps_checked: int = 0  # Against the debug solution.
    wrong_step: str = ""  # The first that cut it off.

    @property
    def finished(self) -> bool:
        return self.status in FINISHED


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def scip_model(problem: Problem) -> tuple[pyscipopt.Model, list[pyscipopt.Variable]]:
    model = pyscipopt.Model()
    model.hideOutput()
    columns = zip(
        problem.names, problem.integer, problem.lower, problem.upper, problem.objective, strict=True
    )
    x = [
        model.addVar(
            name, "C" if not whole else "B" if (low, up) == (0, 1) else "I", _finite(low), _finite(up), cost
        )
        for name, whole, low, up, cost in columns
    ]
    matrix = problem.matrix
    for row, (lower, upper) in enumerate(zip(problem.row_lower, problem.row_upper, strict=True)):
        entries = range(matrix.indptr[row], matrix.indptr[row + 1])
        activity = pyscipopt.quicksum(float(matrix.data[k]) * x[matrix.indices[k]] for k in entries)
        model.addCons(pyscipopt.ExprCons(activity, _finite(lower), _finite(upper)))
    return model, x


@dataclass(frozen=True)
class Task:
    problem: Problem
    parameters: Mapping[str, Any]
    objective_limit: float | None = None
    rule: Rule | None = None
    debug_point: Sequence[float] = ()


def solve_by_scip(task: Task) -> Answer:
    began = time.process_time()
    model, x = scip_model(task.problem)
    try:
        model.setParams(task.parameters)
        if task.objective_limit is not None:
            model.setObjlimit(task.objective_limit)
        if task.rule:
            attach(model, task.rule)
        known = dict(zip(task.problem.names, task.debug_point, strict=False))
        watch = debug_solution(model, known) if known else None
        model.optimize()
        is_optimal = model.getStatus() == "optimal"
        return Answer(
            model.getStatus(),
            model.getObjVal() if is_optimal else None,
            [model.getVal(variable) for variable in x] if is_optimal else (),
            branched=branching_statistics(model).calls > 0,
            seconds=time.process_time() - began,
            steps_checked=watch.checked if watch else 0,
            wrong_step=str(watch.first_cut or "") if watch else "",
        )
    finally:
        model.free()


def solve_by_highs(problem: Problem, limits: Mapping[str, float]) -> Answer:
    """Only its solution counts, and only once it has been completed exactly."""
    began = time.process_time()
    result = milp(
        problem.objective,
        integrality=problem.integer,
        bounds=Bounds(problem.lower, problem.upper),
        constraints=LinearConstraint(problem.matrix, problem.row_lower, problem.row_upper),
        options={"mip_rel_gap": 0.0, **limits},
    )
    status = {0: "optimal", 1: "timelimit", 2: "infeasible", 3: "unbounded"}.get(result.status, ERROR)
    point = () if result.x is None else result.x.tolist()
    return Answer(
        status, result.fun if status == "optimal" else None, point, seconds=time.process_time() - began
    )


class Sandbox:
    """A forked process, which inherits the compiled rules and is replaced when it dies or hangs."""

    def __init__(self) -> None:
        self._start()

    def _start(self) -> None:
        self._pipe, far_end = multiprocessing.Pipe()
        self._process = multiprocessing.get_context("fork").Process(
            target=_serve, args=(far_end, self._pipe), daemon=True
        )
        self._process.start()
        far_end.close()

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()

    def solve(self, patience: float, solver: Callable[..., Answer], *arguments: Any) -> Answer:
        self._pipe.send((solver, arguments))
        try:
            if self._pipe.poll(patience):
                return self._pipe.recv()
            status = HANG
        except (EOFError, ConnectionError):
            status = CRASH
        self.close()
        self._start()
        return Answer(status)


def _serve(pipe: Connection, parents_end: Connection) -> None:
    parents_end.close()  # Or this process would outlive a parent that is killed.
    for stream in (1, 2):  # SoPlex and HiGHS write there whatever their options say.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    while True:
        solver, arguments = pipe.recv()
        try:
            answer = solver(*arguments)
        except Exception as error:  # PySCIPOpt raises SCIP's errors as plain `Exception`.
            answer = Answer(ERROR, message=f"{type(error).__name__}: {error}")
        pipe.send(answer)
