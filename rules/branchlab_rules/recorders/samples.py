"""Strong-branching samples from the tree of another rule."""

from typing import Literal

from pydantic import Field

from branchlab_rules.features.catalogue import FeatureName
from branchlab_rules.learning.sampling import SAMPLE_COLUMNS, Sampler, new_sampler
from branchlab_rules.recorders.recorder import Recorder, Recording
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.node import Node, Selector, random_fraction, select
from branchlab_rules.scoring import UNLIMITED


class SampleRecorder(Recorder):
    """At a share of the nodes, strong branching decides and is recorded; the rule explores at the rest."""

    kind: Literal["samples"] = "samples"
    features: list[FeatureName] = Field(min_length=1)
    probability: float = Field(default=0.25, gt=0, le=1)
    nodes: int = Field(default=50, ge=1, le=10_000)  # The solve stops after so many samples.
    shortlist: int = Field(default=10, ge=2, le=1000)
    iterations: int = Field(default=200, ge=1, le=UNLIMITED)

    def columns(self) -> tuple[str, ...]:
        return (*SAMPLE_COLUMNS, *self.features)

    def wrap(self, inner: Selector) -> Recording:
        # Pseudocosts stay untouched, as the learned rule will not have strong branching behind them.
        sampler = new_sampler(self.features, self.nodes, self.shortlist, self.iterations, False)
        return Collecting(select=_select, inner=inner, sampler=sampler, rows=sampler.rows, settings=self)


class Collecting(Recording):
    sampler: Sampler
    settings: SampleRecorder


@EntryPoint
def _select(state: Collecting, node: Node) -> int:
    sampler = state.sampler
    if sampler.nodes == state.settings.nodes:
        api.check(api.interrupt(node.scip))
    # The root is always sampled: static features are computed when first needed.
    elif node.depth == 0 or random_fraction(node) < state.settings.probability:
        outcome = select(sampler, node)
        state.filled = sampler.filled
        return outcome
    return select(state.inner, node)
