"""Parts of a report that only some evaluations have."""

import itertools
from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import stats

from branchlab.campaigns.verdict.measurement import Measured
from branchlab.evaluation import Section, Shifts, Table, analyse
from branchlab_rules.kinds.online import OnlineRule

_GROUP_COLUMNS = {
    "solved": "Solved",
    "nodes_mean": "Mean nodes",
    "iterations_mean": "Mean iterations",
    "time_sgm": "Time",
    "time_ratio": "Time ratio",
    "time_ratio_worst": "Worst",
    "p_value": "p",
}
_MOST_WEIGHT_VECTORS = 200


def by_group(measured: Measured) -> list[Section]:
    """The main figures for each instance set on its own."""
    evidence, labels = measured.evidence, list(measured.results)
    groups = evidence.frame["instance"].map(
        {trial.instance.name: trial.instance.group for trial in measured.trials}
    )
    if groups.nunique() < 2:
        return []
    rows = []
    for group, frame in evidence.frame.groupby(groups, sort=False):
        summary = analyse(
            frame, labels, time_limit=evidence.time_limit, shifts=Shifts(**evidence.shifts)
        ).summary
        rows += [
            {"Set": group, "Rule": label}
            | {title: summary[label][key] for key, title in _GROUP_COLUMNS.items()}
            for label in labels
        ]
    return [
        Section("By instance set", tables=[Table("by_set", "Figures by instance set", pd.DataFrame(rows))])
    ]


def mean_rank_correlation(vectors: Sequence[np.ndarray]) -> float:
    """Spearman's coefficient between the absolute weights, averaged over all pairs."""
    correlations = np.corrcoef(stats.rankdata(np.abs(vectors), axis=1))
    return float(np.mean([correlations[pair] for pair in itertools.combinations(range(len(vectors)), 2)]))


def learned_weights(measured: Measured) -> list[Section]:
    """How alike the functions are that an on-the-fly rule learned on different instances."""
    rows = []
    for entrant in measured.entrants:
        pairs = zip(measured.trials, measured.results[entrant.label], strict=True)
        vectors = [result.noted(1)[:, 0] for trial, result in pairs if trial.seed == 0 and result.notes]
        if isinstance(entrant.rule, OnlineRule) and len(vectors) > 1:
            correlation = mean_rank_correlation(vectors[:_MOST_WEIGHT_VECTORS])
            rows.append(
                {"Rule": entrant.label, "Instances": len(vectors), "Mean rank correlation": correlation}
            )
    note = (
        "Spearman's coefficient of the absolute weights, "
        "over all pairs of instances that reached the training, at seed 0."
    )
    table = Table("weight_correlation", "Likeness of the learned weights", pd.DataFrame(rows), note)
    return [Section("Learning on the fly", tables=[table])] if rows else []
