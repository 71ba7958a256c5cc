"""What a rule remembers of its training models. It is only ever a hint, and SCIP checks what comes of it."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from branchlab_rules.validation import Document, key_error

_LEAST_SHARED = 0.9  # Of the integer variables, on either side, for two models to count as one that recurs.
_WHOLE_NUMBERS = re.compile(r"-?[0-9]{1,15}(?: -?[0-9]{1,15})*")


class PastSolution(Document):
    model: str = ""  # The content hash of the training model that it solves.
    values: str  # Whole numbers between single blanks, one for each variable.

    @classmethod
    def of(cls, model: str, variables: Sequence[str], values: Mapping[str, int]) -> Self:
        return cls(model=model, values=" ".join(str(values.get(name, 0)) for name in variables))


class Hints(Document):
    variables: list[str] = Field(min_length=1)  # The plain names of the integer variables.
    solutions: list[PastSolution] = []
    lazy_rows: list[str] = []  # The plain names of rows that never bound.

    @model_validator(mode="after")
    def _one_value_for_each_variable(self) -> Self:
        if len(set(self.variables)) < len(self.variables):
            raise key_error("variables", "a name is listed twice")
        for number, solution in enumerate(self.solutions):
            is_complete = solution.values.count(" ") + 1 == len(self.variables)
            if not (is_complete and _WHOLE_NUMBERS.fullmatch(solution.values)):
                raise key_error(
                    f"solutions.{number}.values",
                    f"must be {len(self.variables)} whole numbers with blanks between, one for each variable",
                )
        return self

    def values(self) -> NDArray[np.float64]:
        """A row for each solution."""
        return np.array([solution.values.split() for solution in self.solutions], dtype=float)

    def formula(self) -> str:
        lines = [f"hints, for a model with the same {len(self.variables):,} integer variables:"]
        if self.solutions:
            lines.append(f"  at the root, try the nearest of {len(self.solutions)} past solutions")
        if self.lazy_rows:
            lines.append(f"  keep {len(self.lazy_rows):,} rows out of the LP until they are violated")
        return "\n".join(lines)


def are_the_same_variables(these: Collection[str], those: Collection[str]) -> bool:
    return len(set(these).intersection(those)) >= _LEAST_SHARED * max(len(these), len(those), 1)
