"""`dash`: switching between the heuristics of a portfolio."""

from branchlab.campaigns.kinds.dash.pipeline import DashPipeline

__all__ = ["DashPipeline"]
