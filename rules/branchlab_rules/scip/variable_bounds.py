"""Variable bounds such as x <= 10 y. They are often most of a model's rows, and few of them are tight."""

from branchlab_rules.scip.lazy_rows import LazyRows
from branchlab_rules.scip.library import function
from branchlab_rules.scip.plugin_times import plugins

_HANDLER = "varbound"  # Presolving hands such linear constraints to it.
_FEW_VALUES, _HUGE_BOUND = 100, 1e6


def variable_bound_share(scip: int) -> float:
    """Of the constraints that presolving left."""
    count = function("SCIPconshdlrGetStartNActiveConss", "i:p")
    counts = {name: count(handler) for name, handler in plugins(scip, "Conshdlr")}
    return counts.get(_HANDLER, 0) / max(sum(counts.values()), 1)


def lazy_bounds(scip: int) -> LazyRows:
    return LazyRows(scip, _HANDLER, lambda rows: [row for row in rows if _has_bounded_variables(scip, row)])


def _has_bounded_variables(scip: int, constraint: int) -> bool:
    """Whether the LP is still of use without the row. SCIP may branch before it adds the row back.

    Huge bounds are as bad as none. So is a bounding variable with many values, as branching on it never ends
    in the few cases that the row stands for.
    """
    bounded, bounding = (
        function(f"SCIPget{role}Varbound", "p:pp")(scip, constraint) for role in ("Var", "Vbdvar")
    )
    lower, upper = (function(f"SCIPvarGet{end}Global", "d:p") for end in ("Lb", "Ub"))
    has_few_values = (
        function("SCIPvarIsIntegral", "i:p")(bounding) and upper(bounding) - lower(bounding) < _FEW_VALUES
    )
    return bool(has_few_values) and max(-lower(bounded), upper(bounded)) < _HUGE_BOUND
