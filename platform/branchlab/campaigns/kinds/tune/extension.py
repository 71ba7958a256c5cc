"""Giving a finished search more budget: a new run replays its journal, and searches on."""

import json
from collections.abc import Sequence

from branchlab.campaigns.engine.campaign import INPUTS_ARTIFACT, KIND_TAG, Campaign, require_same_job
from branchlab.campaigns.engine.journal import Journal
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.errors import InputError
from branchlab.references import open_registry
from branchlab.tracking.runs import Run

SEARCH_IS_OVER = "the search is over"  # A key of the journal.


class Extension:
    def __init__(self, run_id: str) -> None:
        self._run = Run(open_registry().connection, run_id)
        if self._run.tags.get(KIND_TAG) != "tune":
            raise InputError(f"run {run_id} is no run of tune, so it cannot be extended")
        if self._run.finished_at is None:
            raise InputError(f"run {run_id} has not finished; go on with --resume {run_id} first")

    def aliases(self) -> dict[str, str]:
        """As they were then: the run may itself have moved the champion that it started from."""
        return dict(json.loads(self._run.read(INPUTS_ARTIFACT))["aliases"])

    def require_same(self, job: TuneJob, contents: Sequence[str]) -> None:
        """The replay needs the same models, options and code."""
        advice = "To tune on from its rule instead, use --start."
        require_same_job(self._run, job, contents, "extend it", but_for=("budget", "extends"), advice=advice)


def earlier_journals(campaign: Campaign, run_id: str | None) -> list[Journal]:
    """Of the runs that this one extends, the first run first."""
    campaign.journal.note("extends", run_id)
    journals: list[Journal] = []
    while run_id:
        journals.insert(0, campaign.journal.of_another(Run(campaign.registry.connection, run_id)))
        if not journals[0].recall(SEARCH_IS_OVER):
            raise InputError(f"the journal of run {run_id} was pruned; tune on from its rule with --start")
        run_id = journals[0].recall("extends")
    return journals
