"""One module or folder for each kind of job, with its schema, pipeline and report sections."""

# Importing a kind registers it.
from branchlab.campaigns.kinds import collect, dash, evaluate, evolve, learn, tune  # noqa: F401
from branchlab.campaigns.pipeline import Pipeline

PIPELINES = Pipeline.kinds
SCHEMAS = {kind: pipeline.schema for kind, pipeline in PIPELINES.items()}
