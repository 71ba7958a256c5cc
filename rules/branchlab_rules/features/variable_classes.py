"""Groups of like variables, for the class level of history branching."""

import re
from collections.abc import Hashable, Sequence

from branchlab_rules.scip.variables import Variable


def classify(variables: Sequence[Variable]) -> list[int]:
    """Class numbers by name without its digits, or by structure where names tell nothing.

    Names tell nothing if they put all variables in one class, or most in classes of their own.
    """
    by_name = _number([re.sub(r"\d+", "", variable.name) for variable in variables])
    if 1 < len(set(by_name)) <= len(variables) / 2:
        return by_name
    return _number([(v.objective > 0, v.objective < 0, v.bounds, v.locks) for v in variables])


def _number(keys: Sequence[Hashable]) -> list[int]:
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
