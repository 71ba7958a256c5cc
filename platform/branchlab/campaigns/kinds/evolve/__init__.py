"""`evolve`: evolving the numbers of a rule."""

from branchlab.campaigns.kinds.evolve.pipeline import EvolvePipeline

__all__ = ["EvolvePipeline"]
