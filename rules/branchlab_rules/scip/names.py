"""The names by which recurring models share their variables and rows."""

import ctypes
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from branchlab_rules.scip.library import function, succeed

_PUNCTUATION = re.compile(r"[^A-Za-z0-9]")


def plain_name(name: str) -> str:
    """File formats rewrite punctuation, so x[1,2] must still be x(1,2)."""
    return _PUNCTUATION.sub("_", name)


def variables_of(scip: int, sort: str) -> list[int]:
    """`sort` is `OrigVars` for those of the author's model, or `Vars` for those that presolving left."""
    return listed(scip, sort)


def constraints_of(scip: int) -> list[int]:
    """Those of the author's model."""
    return listed(scip, "OrigConss")


def listed(scip: int, sort: str) -> list[int]:
    """The addresses in one of SCIP's arrays."""
    count = function(f"SCIPgetN{sort}", "i:p")(scip)
    return (
        list((ctypes.c_int64 * count).from_address(function(f"SCIPget{sort}", "p:p")(scip))) if count else []
    )


def origin_of(variable: int) -> tuple[int, float, float]:
    """An original x, or 0 if there is none, with a factor and a shift: variable = factor × x + shift."""
    original, factor, shift = ctypes.c_int64(variable), ctypes.c_double(1), ctypes.c_double(0)
    outputs = ctypes.addressof(original), ctypes.addressof(factor), ctypes.addressof(shift)
    succeed(function("SCIPvarGetOrigvarSum", "i:ppp")(*outputs))
    return original.value, factor.value, shift.value


def variable_name(variable: int) -> str:
    return str(function("SCIPvarGetName", "s:p")(variable).decode(errors="replace"))


def constraint_name(constraint: int) -> str:
    return str(function("SCIPconsGetName", "s:p")(constraint).decode(errors="replace"))


def with_unique_names(names: Sequence[str], things: Iterable[int]) -> dict[str, int]:
    """By plain name. Those that share one are left out."""
    plain = list(map(plain_name, names))
    uses = Counter(plain)
    return {name: thing for name, thing in zip(plain, things, strict=True) if uses[name] == 1}


def named_integers(scip: int) -> dict[str, int]:
    """The integer variables of the author's model."""
    integers = list(filter(function("SCIPvarIsIntegral", "i:p"), variables_of(scip, "OrigVars")))
    return with_unique_names(list(map(variable_name, integers)), integers)
