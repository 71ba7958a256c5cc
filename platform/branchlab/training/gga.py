"""A genetic tuner in the manner of Ansótegui, Sellmann and Tierney's GGA.

Half of the population competes in races and earns the right to mate; the other half is never
evaluated, and keeps the gene pool diverse.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from branchlab_rules.validation import Document

Genome = tuple[int, ...]
Costs = Callable[[Sequence[Genome], Sequence[int]], Sequence[Sequence[float]]]  # By genome, then instance.

_LIFETIME = 3
_WINNERS = 0.25
_FROM_WINNER = 0.7  # Of a child's genes; the other parent was never selected for anything.
_MUTATION = 0.1
_HEATS = 3
_CAP_SLACK = 1.15  # Between heats, a genome stays in while within this factor of the last winner's place.


class Tuner(Document):
    population: int = Field(default=24, ge=4)
    generations: int = Field(default=8, ge=0)
    first_instances: int = Field(default=6, ge=1)  # The race grows from so many to all of them.


@dataclass
class _Individual:
    genome: Genome
    competitive: bool
    age: int


def race(
    genomes: Sequence[Genome], instances: Sequence[int], costs: Costs, winners: int
) -> list[tuple[float, Genome]]:
    """The best by geometric mean cost. Those that fall behind are capped: they solve no more."""
    logs: dict[Genome, list[float]] = {genome: [] for genome in genomes}
    for heat in np.array_split(instances, min(_HEATS, len(instances))):
        for genome, row in zip(list(logs), costs(list(logs), heat.tolist()), strict=True):
            logs[genome] += np.log(row).tolist()
        ranking = sorted((math.exp(np.mean(row)), genome) for genome, row in logs.items())
        bar = _CAP_SLACK * ranking[:winners][-1][0]
        logs = {genome: logs[genome] for cost, genome in ranking if cost <= bar}
    return ranking[:winners]


def tune(
    choices: Sequence[int],
    starts: Sequence[Genome],
    instances: int,
    costs: Costs,
    tuner: Tuner,
    seed: int,
    report: Callable[[int, float], None] = lambda generation, cost: None,
) -> tuple[float, Genome]:
    """Gene k takes the values 0..choices[k]-1. The `starts` run in the last race too, or in the only one."""
    random = np.random.RandomState(seed)
    order = random.permutation(instances).tolist()
    if not tuner.generations:
        return race(starts, order, costs, 1)[0]
    strangers = [
        tuple(random.randint(choices).tolist()) for _ in range(max(tuner.population - len(starts), 2))
    ]
    population = [_Individual(genome, True, 0) for genome in starts]
    population += [
        _Individual(genome, k % 2 == 1, random.randint(_LIFETIME)) for k, genome in enumerate(strangers)
    ]
    sizes = np.linspace(instances, min(tuner.first_instances, instances), tuner.generations).round()[::-1]
    for generation, size in enumerate(sizes.astype(int), start=1):
        entrants = [individual.genome for individual in population if individual.competitive]
        entrants += starts if generation == tuner.generations else []
        winners = race(entrants, order[:size], costs, math.ceil(_WINNERS * len(set(entrants))))
        report(generation, winners[0][0])
        population = _next_generation(
            population, [genome for _, genome in winners], choices, tuner.population, random
        )
    return winners[0]


def _next_generation(
    population: list[_Individual],
    winners: list[Genome],
    choices: Sequence[int],
    size: int,
    random: np.random.RandomState,
) -> list[_Individual]:
    mates = [individual.genome for individual in population if not individual.competitive] or winners
    aged = [_Individual(old.genome, old.competitive, old.age + 1) for old in population]
    survivors = [one for one in aged if one.age < _LIFETIME or (one.competitive and one.genome == winners[0])]
    for child in range(max(size - len(survivors), 2)):
        winner, mate = winners[child % len(winners)], mates[random.randint(len(mates))]
        genes = np.where(random.rand(len(choices)) < _FROM_WINNER, winner, mate)
        genes = np.where(random.rand(len(choices)) < _MUTATION, random.randint(choices), genes)
        few_compete = 2 * sum(one.competitive for one in survivors) <= len(survivors)
        survivors.append(_Individual(tuple(genes.tolist()), few_compete, 0))
    return survivors
