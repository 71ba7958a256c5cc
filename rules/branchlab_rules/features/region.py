"""A set of models that are built alike, by the features of `structure.py`."""

from typing import Annotated

from pydantic import Field, field_validator

from branchlab_rules.errors import suggestion
from branchlab_rules.features.structure import STRUCTURE_FEATURES, Structure, describe, distance
from branchlab_rules.validation import Document, key_error


class Region(Document):
    centre: dict[str, Annotated[float, Field(ge=0, le=1)]]
    radius: float = Field(ge=0)
    nonzeros: list[Annotated[int, Field(ge=0)]] | None = None  # The least and the most.

    @field_validator("centre")
    @classmethod
    def _known_features(cls, centre: dict[str, float]) -> dict[str, float]:
        for name in centre:
            if name not in STRUCTURE_FEATURES:
                raise key_error(name, f"there is no such feature{suggestion(name, STRUCTURE_FEATURES)}")
        return centre

    @field_validator("nonzeros")
    @classmethod
    def _ordered(cls, ends: list[int] | None) -> list[int] | None:
        if ends is not None and (len(ends) != 2 or ends[0] > ends[1]):
            raise ValueError("must be [least, most]")
        return ends

    def holds(self, model: Structure) -> bool:
        fits = self.nonzeros is None or self.nonzeros[0] <= model.nonzeros <= self.nonzeros[1]
        return fits and distance(model.features, self.centre) <= self.radius

    def in_words(self) -> str:
        size = "; {:,} to {:,} nonzeros".format(*self.nonzeros) if self.nonzeros else ""
        return f"within {self.radius:g} of: {describe(self.centre)}{size}"
