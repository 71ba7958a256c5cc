"""`tune`: models in, best rule out."""

from branchlab.campaigns.kinds.tune.pipeline import TunePipeline

__all__ = ["TunePipeline"]
