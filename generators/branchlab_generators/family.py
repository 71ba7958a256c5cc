"""What a problem family is: typed, bounded parameters and a way to build a model from them."""

import math
from abc import ABC, abstractmethod
from dataclasses import MISSING, Field, dataclass, field, fields
from numbers import Integral, Real
from typing import Any, ClassVar

import numpy as np
from numpy.random import RandomState

from branchlab_generators.errors import GeneratorError, unknown_name
from branchlab_generators.problem import Problem

Value = bool | int | float

# Keeps sums and products of parameters far inside 64-bit integers.
_LARGEST_VALUE = 10**9


def parameter(default: Any = MISSING, *, minimum: float = 0, maximum: float = _LARGEST_VALUE) -> Any:
    """Declare a family's parameter and its range, both ends included."""
    return field(default=default, metadata={"minimum": minimum, "maximum": maximum})


@dataclass(frozen=True, kw_only=True)
class Family(ABC):
    """A subclass's fields are its parameters. ``stream`` picks one of many unrelated series of models."""

    name: ClassVar[str]

    stream: int = parameter(0)

    @abstractmethod
    def build(self, random: RandomState) -> Problem: ...

    def conflict(self) -> str | None:
        """Why these parameters, each valid by itself, cannot go together; None if they can."""
        return None

    @classmethod
    def configure(cls, parameters: dict[str, Any]) -> "Family":
        values = {name: cls.checked(name, value) for name, value in parameters.items()}
        for declared in fields(cls):
            if declared.default is MISSING and declared.name not in values:
                raise GeneratorError(f"The {cls.name} parameter {declared.name!r} needs a value.")
        family = cls(**values)
        if conflict := family.conflict():
            raise GeneratorError(f"Impossible {cls.name} parameters: {conflict}.")
        return family

    @classmethod
    def checked(cls, name: str, value: Any) -> Any:
        """The value as the parameter's own Python type, so that 5 and 5.0 give one recipe."""
        declared = {each.name: each for each in fields(cls)}
        if name not in declared:
            raise unknown_name(f"{cls.name} parameter", name, declared)
        if requirement := _unmet_requirement(declared[name], value):
            raise GeneratorError(f"The {cls.name} parameter {name!r} must be {requirement}, not {value!r}.")
        convert: Any = declared[name].type
        return convert(value)


def _unmet_requirement(declared: Field[Any], value: Any) -> str | None:
    is_flag = isinstance(value, bool | np.bool_)
    if declared.type is bool:
        return None if is_flag else "true or false"
    if is_flag or not isinstance(value, Integral if declared.type is int else Real):
        return "a whole number" if declared.type is int else "a number"
    minimum, maximum = declared.metadata["minimum"], declared.metadata["maximum"]
    if value < minimum:
        return f"at least {minimum}"
    if value > maximum:
        return f"at most {maximum}"
    return "a number" if math.isnan(value) else None
