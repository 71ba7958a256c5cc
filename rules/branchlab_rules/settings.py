"""The SCIP settings that a rule may carry: those that steer the search and cannot change its answer."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator

from branchlab_rules.scip.parameters import checked_parameter, default_value
from branchlab_rules.validation import key_error

ScipParameters = dict[str, Any]
LAZY_BOUNDS = "branchlab/lazyvarbounds"  # The one setting that SCIP has no parameter for.

# A list of what is allowed, as tolerances, limits and the LP's safety checks are spread over many names.
_STEERING = re.compile(
    r"(branching|conflict|cutselection|estimation|heuristics|nodeselection|presolving|propagating|separating)/.+"
    r"|constraints/\w+/(sepafreq|maxrounds|maxroundsroot|maxsepacuts|maxsepacutsroot|maxprerounds)"
    r"|constraints/\w+/(presolpairwise|implications)"
    r"|constraints/(linear|knapsack|logicor|setppc|varbound)/propfreq"
    r"|lp/(pricing|initalgorithm|resolvealgorithm|scaling|presolving|solutionpolishing|rowrepswitch)"
    r"|lp/(refactorinterval|colagelimit|rowagelimit|cleanup(cols|rows)(root)?)"
    r"|misc/usesymmetry"
)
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


def _checked(parameters: ScipParameters) -> ScipParameters:
    checked = {}
    for name, value in parameters.items():
        try:
            checked[name] = checked_parameter(name, value)
        except ValueError as error:
            raise key_error(name, str(error)) from None
    return checked


def is_steering(name: str) -> bool:
    return bool(_STEERING.fullmatch(name))


def scips_own(settings: Mapping[str, Any]) -> ScipParameters:
    return {name: value for name, value in settings.items() if name != LAZY_BOUNDS}


def _checked_settings(settings: ScipParameters) -> ScipParameters:
    checked = _checked(scips_own(settings))
    for name in checked:
        if not is_steering(name):
            raise key_error(
                name, "a rule carries only settings that cannot change the answer; set this one on the model"
            )
    if type(is_lazy := settings.get(LAZY_BOUNDS, False)) is not bool:
        raise key_error(LAZY_BOUNDS, f"must be true or false, not {is_lazy!r}")
    return dict(sorted((checked | ({LAZY_BOUNDS: True} if is_lazy else {})).items()))


CheckedParameters = Annotated[ScipParameters, AfterValidator(_checked)]
Settings = Annotated[ScipParameters, AfterValidator(_checked_settings)]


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
