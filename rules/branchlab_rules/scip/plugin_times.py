"""Where SCIP's own statistics say that the time of a solve went, plugin by plugin."""

import ctypes
from collections.abc import Iterator

import pyscipopt

from branchlab_rules.scip.library import function, scip_pointer

# SCIP's name for a sort of plugin, one of its clocks, and the parameter that switches that work off.
_CLOCKS = (
    ("Sepa", "Time", "separating/{}/freq"),
    ("Heur", "Time", "heuristics/{}/freq"),
    ("Presol", "Time", "presolving/{}/maxrounds"),
    ("Prop", "Time", "propagating/{}/freq"),
    ("Prop", "PresolTime", "propagating/{}/maxprerounds"),
    ("Conshdlr", "SepaTime", "constraints/{}/sepafreq"),
    ("Conshdlr", "PropTime", "constraints/{}/propfreq"),
    ("Conshdlr", "PresolTime", "constraints/{}/maxprerounds"),
)


def plugins(scip: int, sort: str) -> Iterator[tuple[str, int]]:
    """The name and address of each plugin of a sort, such as `Heur` or `Branchrule`."""
    count = function(f"SCIPgetN{sort}s", "i:p")(scip)
    for plugin in (ctypes.c_int64 * count).from_address(function(f"SCIPget{sort}s", "p:p")(scip)):
        yield function(f"SCIP{sort.lower()}GetName", "s:p")(plugin).decode(), plugin


def plugin_seconds(model: pyscipopt.Model) -> dict[str, float]:
    """By the parameter that switches the plugin off. They are seconds of the wall clock."""
    return {
        switch.format(name): function(f"SCIP{sort.lower()}Get{clock}", "d:p")(plugin)
        for sort, clock, switch in _CLOCKS
        for name, plugin in plugins(scip_pointer(model), sort)
    }


def successful_heuristics(model: pyscipopt.Model) -> list[str]:
    """Those that improved the incumbent."""
    improvements = function("SCIPheurGetNBestSolsFound", "l:p")
    return [name for name, heuristic in plugins(scip_pointer(model), "Heur") if improvements(heuristic)]
