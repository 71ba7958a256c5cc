"""Which models are searched on, in which groups, and which are kept for the test."""

import statistics
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pyscipopt

from branchlab.reading import ModelText
from branchlab.solving.instances import Instance
from branchlab.solving.sources import read_by_scip
from branchlab.training.tuning.configuration import NO_CUTS
from branchlab.training.tuning.groups import Group, find_groups, group_of
from branchlab.training.tuning.starts import seen_by_starts
from branchlab_generators import Recipe
from branchlab_rules.features.structure import Structure, structure_of
from branchlab_rules.scip.library import scip_pointer
from branchlab_rules.settings.conditions import failed_conditions

WANTED_TEST_MODELS, _MOST_TEST_MODELS = 20, 50
_TEST_SHARE = 0.4
_GENERATED_SAMPLE = 8


@dataclass(frozen=True)
class TuningSplit:
    train: list[Instance]
    test: list[Instance]
    groups: list[Group]  # Of the training models.
    test_groups: dict[str, str | None]  # By a test model's name; empty if there is one group.


def _shuffled(models: Sequence[Instance], seed: int) -> list[Instance]:
    """By content, so that file names and their order do not matter."""
    ordered = sorted(models, key=lambda model: model.digest)
    return [ordered[k] for k in np.random.RandomState(seed).permutation(len(ordered))]


def split_models(
    models: Sequence[Instance], seed: int, never_test: Collection[str] = ()
) -> tuple[list[Instance], list[Instance]]:
    """Training and test models. What the search's starting points were trained on is the last to test."""
    seen = seen_by_starts()
    shuffled = sorted(_shuffled(models, seed), key=lambda model: model.digest in seen)
    share = min(round(_TEST_SHARE * len(models)), _MOST_TEST_MODELS)
    test = max(share, min(WANTED_TEST_MODELS, len(models) // 2))
    tested = [model for model in shuffled if model.digest not in never_test][:test]
    digests = {model.digest for model in tested}
    return [model for model in shuffled if model.digest not in digests], tested


class Splitter:
    def __init__(self) -> None:
        self._structures: dict[str, Structure] = {}
        self._unmet: dict[str, str] = {}  # By digest: a need of nearly all settings that the model fails.

    def examine(self, text: ModelText, model: pyscipopt.Model) -> None:
        """Called as files are checked, it spares reading them again."""
        self._structures[text.digest] = structure_of(scip_pointer(model))
        if failed := failed_conditions(scip_pointer(model), NO_CUTS):
            self._unmet[text.digest] = next(iter(failed.values()))

    def unmet_need(self, models: Sequence[Instance]) -> str | None:
        """What keeps a rule's settings from most of these models, if anything does."""
        known = self.structures(models, sample=0)
        needs = [self._unmet[digest] for digest in known if digest in self._unmet]
        return statistics.mode(needs) if 2 * len(needs) > len(known) else None

    def split(self, models: Sequence[Instance], seed: int, never_test: Collection[str] = ()) -> TuningSplit:
        """Each formulation is split as a folder of its own would be. Groups come from training models."""
        parts = [split_models(stratum, seed, never_test) for stratum in self._strata(models)]
        train, test = (_interleaved([part[side] for part in parts]) for side in (0, 1))
        return self._grouped(train, test)

    def as_given(self, train: Sequence[Instance], test: Sequence[Instance], seed: int) -> TuningSplit:
        return self._grouped(_shuffled(train, seed), _shuffled(test, seed))

    def structures(self, models: Sequence[Instance], sample: int = _GENERATED_SAMPLE) -> dict[str, Structure]:
        """By digest. Of a generated set, which would have to be built for it, a sample will do."""
        unknown = [model for model in models if model.digest not in self._structures]
        for model in unknown[:sample]:
            self.structure(model)
        return {m.digest: self._structures[m.digest] for m in models if m.digest in self._structures}

    def _grouped(self, train: list[Instance], test: list[Instance]) -> TuningSplit:
        if len(groups := self._groups(train)) == 1:
            return TuningSplit(train, test, groups, {})
        names = {model.name: group_of(self.structure(model), groups) for model in test}
        order = [*(group.name for group in groups), None]
        by_group = [[model for model in test if names[model.name] == name] for name in order]
        return TuningSplit(train, _interleaved(by_group), groups, names)

    def _strata(self, models: Sequence[Instance]) -> list[Sequence[Instance]]:
        groups = self._groups(sorted(models, key=lambda model: model.digest))
        grouped = {model.digest for group in groups for model in group.models}
        rest = [model for model in models if model.digest not in grouped]
        return [group.models for group in groups] + ([rest] if rest else [])

    def _groups(self, models: Sequence[Instance]) -> list[Group]:
        if all(isinstance(model.source, Recipe) and model.group == models[0].group for model in models):
            return [Group("", models)]  # One named set is one formulation, and need not be built to see that.
        return find_groups(models, {model.digest: self.structure(model) for model in models})

    def structure(self, model: Instance) -> Structure:
        if model.digest not in self._structures:
            read_by_scip(model.text(), self.examine)
        return self._structures[model.digest]


def _interleaved(parts: Sequence[Sequence[Instance]]) -> list[Instance]:
    """One of each part first, and then in proportion, as time may run out before the end of the list."""
    placed = [(k / len(part), model) for part in parts for k, model in enumerate(part)]
    return [model for _, model in sorted(placed, key=lambda pair: pair[0])]
