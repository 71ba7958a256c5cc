"""The parameters that a right answer depends on when SCIP reuses its tree for another objective."""

from branchlab_rules.scip.library import function, succeed

_STRONG_CONFLICTS = "conflict/usesb"
# SCIP sets the others itself when reoptimisation is enabled.
_GUARDED = (
    *(_STRONG_CONFLICTS, "conflict/useboundlp", "conflict/usepseudo"),
    *("presolving/donotmultaggr", "branching/nodereopt/priority"),
)


def _is_enabled(scip: int) -> bool:
    return bool(function("SCIPisReoptEnabled", "i:p")(scip))


def guarded_parameters(scip: int) -> tuple[str, ...]:
    """Those that a rule must neither set nor take back."""
    return _GUARDED if _is_enabled(scip) else ()


def avoid_objective_conflicts(scip: int) -> None:
    """Strong branching without propagation learns conflicts from children that merely cost too much.

    SCIP would keep them for the next objective, where they cut off the optimum.
    """
    if not _is_enabled(scip):
        return
    name = _STRONG_CONFLICTS.encode()
    was_fixed = function("SCIPisParamFixed", "i:ps")(scip, name)
    succeed(function("SCIPunfixParam", "i:ps")(scip, name))
    succeed(function("SCIPsetBoolParam", "i:psi")(scip, name, False))
    if was_fixed:
        succeed(function("SCIPfixParam", "i:ps")(scip, name))
