"""One pipeline for each kind of job."""

from branchlab.campaigns.kinds.collect import CollectPipeline
from branchlab.campaigns.kinds.dash import DashPipeline
from branchlab.campaigns.kinds.evaluate import EvaluatePipeline
from branchlab.campaigns.kinds.evolve import EvolvePipeline
from branchlab.campaigns.kinds.learn import LearnPipeline
from branchlab.campaigns.kinds.tune import TunePipeline
from branchlab.campaigns.pipeline import Pipeline

PIPELINES: dict[str, type[Pipeline]] = {
    "evolve": EvolvePipeline,
    "evaluate": EvaluatePipeline,
    "collect": CollectPipeline,
    "learn": LearnPipeline,
    "dash": DashPipeline,
    "tune": TunePipeline,
}
