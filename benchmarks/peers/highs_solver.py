"""HiGHS as shipped, on one thread and to the same gap as SCIP. It needs `pip install '.[peers]'`."""

import math
import tempfile
import time
from pathlib import Path

import highspy

from branchlab.solving.instances import Instance
from branchlab.solving.machine import describe_machine
from branchlab.solving.trial import Result

_STATUSES = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kTimeLimit": "timelimit"}


def solve(instance: Instance, time_limit: float, gap: float = 0.0) -> Result:
    highs, text = highspy.Highs(), instance.text()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": gap, "time_limit": time_limit}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"model.{text.format}"
        path.write_bytes(text.content)
        highs.readModel(str(path))
    began = time.process_time()
    highs.run()
    seconds, info = time.process_time() - began, highs.getInfo()
    status = _STATUSES.get(highs.getModelStatus().name, "error")
    primal, dual = info.objective_function_value, info.mip_dual_bound
    has_bounds = status in ("optimal", "timelimit") and math.isfinite(primal - dual)
    return Result(
        "gaplimit" if status == "optimal" and gap else status,
        "maximize" if highs.getObjectiveSense()[1] == highspy.ObjSense.kMaximize else "minimize",
        objective=primal if has_bounds else None,
        dual_bound=dual if has_bounds else None,
        gap=abs(primal - dual) / max(abs(primal), abs(dual), 1e-9) if has_bounds else None,
        nodes=info.mip_node_count,
        seconds=seconds,
        **describe_machine(),
    )
