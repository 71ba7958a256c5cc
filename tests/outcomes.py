"""Looking into what a campaign left behind."""

from pathlib import Path

import pandas as pd

from branchlab.references import open_registry


def table(outcome, key):
    return pd.read_csv(Path(outcome.report).parent / "tables" / f"{key}.csv")


def children(outcome, kind):
    mlflow = open_registry().connection
    query = f"tags.`mlflow.parentRunId` = '{outcome.run_id}' and tags.`branchlab.kind` = '{kind}'"
    return mlflow.search_runs([mlflow.get_run(outcome.run_id).info.experiment_id], query)
