"""Settings in words, for people."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from branchlab_rules.scip.parameters import default_value
from branchlab_rules.settings.table import LAZY_BOUNDS

_PLUGINS = {
    "separating": "separators",
    "heuristics": "heuristics",
    "propagating": "propagators",
    "presolving": "presolvers",
}
_PRICING = {"a": "automatic", "f": "full", "p": "partial", "s": "steepest edge", "d": "devex"}
_PRICING |= {"q": "quick-start steepest edge", "l": "the LP solver's own"}
_CHILDREN = {"d": "the down child", "u": "the up child", "p": "the child that pseudocosts favour"}
_CHILDREN |= {"i": "the child with more inferences", "l": "the child nearer to the LP value"}
_CHILDREN |= {"r": "the child that leads away from the root's LP value", "h": "SCIP's usual child"}
_SPECIAL_VALUES: dict[tuple[str, Any], str] = {
    ("separating/maxrounds", 0): "no cuts below the root",
    ("separating/maxroundsroot", 0): "no cuts at the root",
    ("presolving/maxrounds", 0): "no presolving",
    ("presolving/maxrestarts", 0): "no restarts at the root",
    ("estimation/restarts/restartpolicy", "n"): "no restarts in the tree",
    ("conflict/enable", False): "no conflict analysis",
    ("misc/usesymmetry", 0): "no symmetry handling",
    (LAZY_BOUNDS, True): "variable bounds enter the LP only when violated",
    **{("lp/pricing", letter): f"LP pricing: {words}" for letter, words in _PRICING.items()},
    **{("nodeselection/childsel", letter): f"dive into {words}" for letter, words in _CHILDREN.items()},
}
_ANY_VALUE = {
    "separating/maxroundsroot": "cut rounds at the root: at most {}",
    "separating/maxstallroundsroot": "cut rounds at the root without progress: at most {}",
    "separating/maxcutsroot": "cuts a round at the root: at most {}",
    "propagating/maxrounds": "propagation rounds a node: at most {}",
}


def describe_settings(settings: Mapping[str, Any]) -> list[str]:
    """A line for each change, with the plugins that are switched off gathered by their sort."""
    lines, switched_off = [], defaultdict(list)
    for name, value in settings.items():
        if plugin := _switched_off(name, value):
            switched_off[plugin[0]].append(plugin[1])
        else:
            lines.append(_in_words(name, value))
    return lines + [f"{sort} off: {', '.join(names)}" for sort, names in switched_off.items()]


def _switched_off(name: str, value: Any) -> tuple[str, str] | None:
    match [*name.split("/"), value]:
        case ["separating" | "heuristics" | "propagating" as group, plugin, "freq", -1]:
            return _PLUGINS[group], plugin
        case ["presolving", plugin, "maxrounds", 0] | [_, plugin, "maxprerounds", 0]:
            return "presolvers", plugin
        case ["constraints", handler, "sepafreq", -1]:
            return "cuts of constraint types", handler
        case ["constraints", handler, "propfreq", -1]:
            return "propagation of constraint types", handler
    return None


def _in_words(name: str, value: Any) -> str:
    if (name, value) in _SPECIAL_VALUES:
        return _SPECIAL_VALUES[name, value]
    if name in _ANY_VALUE and value >= 0:
        return _ANY_VALUE[name].format(value)
    match [*name.split("/"), value]:
        case ["separating" | "heuristics" | "propagating" as group, plugin, "freq", 0]:
            return f"{_PLUGINS[group].removesuffix('s')} {plugin} only at the root"
        case ["nodeselection", selector, "stdpriority", _] if value > default_value(
            "nodeselection/estimate/stdpriority"
        ):
            return f"node selection: {selector}"
    return f"{name} = {value} (as shipped: {default_value(name)})"
