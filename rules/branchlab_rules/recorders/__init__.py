"""Selectors that wrap a rule's own, in order to take notes during a solve."""

from branchlab_rules.recorders.quality import QualityRecorder
from branchlab_rules.recorders.recorder import Recorder
from branchlab_rules.recorders.samples import SampleRecorder
from branchlab_rules.recorders.subproblems import SubproblemRecorder

RECORDERS: dict[str, type[Recorder]] = {
    "quality": QualityRecorder,
    "samples": SampleRecorder,
    "subproblems": SubproblemRecorder,
}

__all__ = ["RECORDERS", "QualityRecorder", "Recorder", "SampleRecorder", "SubproblemRecorder"]
