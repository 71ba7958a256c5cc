"""Improving a genome one gene at a time, on only the instances that the gene affects."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from branchlab.training.gga import Costs, Genome

_FIRST_HEAT = 3  # Instances; each further heat doubles their number.
_SLACK = math.log(1.1)  # A challenger that is this far behind the incumbent after a heat leaves.


@dataclass(frozen=True)
class Descent:
    choices: Sequence[int]  # Gene k takes the values 0..choices[k]-1.
    costs: Costs
    affected: Callable[[Genome, int], Sequence[int]]  # The instances on which a gene can matter.
    exhausted: Callable[[], bool]

    def run(self, genome: Genome, genes: Sequence[int], seed: int) -> Genome:
        """Go round the genes until none of them can be improved, or the budget is gone."""
        random, settled = np.random.RandomState(seed), set[int]()
        left = {genome}  # Never gone back to, so that the search ends.
        while len(settled) < len(genes):
            for gene in (gene for gene in genes if gene not in settled):
                if self.exhausted():
                    return genome
                others = [(*genome[:gene], value, *genome[gene + 1 :]) for value in range(self.choices[gene])]
                instances = random.permutation(self.affected(genome, gene)).tolist()
                if winner := self.challenge(genome, [o for o in others if o not in left], instances):
                    genome = winner
                    left.add(winner)
                    settled.clear()
                settled.add(gene)
        return genome

    def challenge(
        self, incumbent: Genome, challengers: list[Genome], instances: Sequence[int]
    ) -> Genome | None:
        """Successive halving. Trees are erratic, so the last one standing must lead by a standard error."""
        size = _FIRST_HEAT
        while challengers and instances:
            logs = np.log(self.costs([incumbent, *challengers], instances[:size]))
            changes = logs[1:] - logs[0]
            means = changes.mean(axis=1)
            ranking = np.argsort(means, kind="stable")
            if size >= len(instances):
                best = ranking[0]
                error = changes[best].std() / math.sqrt(max(len(instances) - 1, 1))
                return challengers[best] if means[best] + error < 0 else None
            challengers = [challengers[k] for k in ranking[: math.ceil(len(means) / 2)] if means[k] < _SLACK]
            size *= 2
        return None
