"""Counting solutions, with `Model.count`."""

import ctypes

from branchlab_rules.scip.library import function, succeed

# SCIP sets these to 0 as it begins to count. With a restart it fails, and with symmetries it counts too few.
PARAMETERS_OF_COUNTING = ("presolving/maxrestarts", "misc/usesymmetry")


def is_counting(scip: int) -> bool:
    if not function("SCIPfindConshdlr", "p:ps")(scip, b"countsols"):
        return False
    is_active, get = ctypes.c_uint(), function("SCIPgetBoolParam", "i:psp")
    succeed(get(scip, b"constraints/countsols/active", ctypes.addressof(is_active)))
    return bool(is_active.value)
