"""HiGHS as shipped, on one thread and to SCIP's gap of zero. It needs `pip install '.[peers]'`."""

import tempfile
import time
from pathlib import Path

import highspy

from branchlab.solving.instances import Instance
from branchlab.solving.machine import describe_machine
from branchlab.solving.trial import Result

_STATUSES = {"kOptimal": "optimal", "kInfeasible": "infeasible", "kTimeLimit": "timelimit"}


def solve(instance: Instance, time_limit: float) -> Result:
    highs, text = highspy.Highs(), instance.text()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "time_limit": time_limit}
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
    return Result(
        status,
        "maximize" if highs.getObjectiveSense()[1] == highspy.ObjSense.kMaximize else "minimize",
        objective=info.objective_function_value if status == "optimal" else None,
        nodes=info.mip_node_count,
        seconds=seconds,
        **describe_machine(),
    )
