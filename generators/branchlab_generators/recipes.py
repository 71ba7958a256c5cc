"""A recipe: the few values that determine one model."""

from dataclasses import asdict, dataclass

from branchlab_generators.families import family_named
from branchlab_generators.family import Family, Value
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import checked_seed, model_stream


@dataclass(frozen=True)
class Recipe:
    """Small enough to send to a worker in place of the model, and checked before it is sent.

    Parameters are completed with the family's defaults and sorted, so their order and spelling
    (5 or 5.0) do not affect equality.
    """

    family: str
    parameters: tuple[tuple[str, Value], ...]
    seed: int

    def __post_init__(self) -> None:
        object.__setattr__(self, "parameters", tuple(sorted(asdict(self._configured()).items())))
        object.__setattr__(self, "seed", checked_seed(self.seed))

    def build(self) -> Problem:
        family = self._configured()
        return family.build(model_stream(self.family, family.stream, self.seed))

    def _configured(self) -> Family:
        return family_named(self.family).configure(dict(self.parameters))
