"""The SCIP settings that a rule may carry: those that steer the search and cannot change its answer."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator

from branchlab_rules.scip.parameters import checked_parameter
from branchlab_rules.settings.table import LAZY_BOUNDS, is_reversible, is_steering, names_a_file
from branchlab_rules.settings.words import describe_settings
from branchlab_rules.validation import key_error

__all__ = [
    "LAZY_BOUNDS",
    "CheckedParameters",
    "ScipParameters",
    "Settings",
    "describe_settings",
    "is_reversible",
    "is_steering",
    "names_a_file",
    "scips_own",
]

ScipParameters = dict[str, Any]

# Rule files of format 2 may hold these beside the table's. They open, and such an entry is left out.
_ADMITTED_BY_FORMAT_2 = (
    *("branching/", "conflict/", "cutselection/", "estimation/", "heuristics/", "nodeselection/"),
    *("presolving/", "propagating/", "separating/"),
)
_ADMITTED_OF_HANDLERS = (
    *("/sepafreq", "/maxrounds", "/maxroundsroot", "/maxsepacuts", "/maxsepacutsroot", "/maxprerounds"),
)


def _checked(parameters: ScipParameters) -> ScipParameters:
    checked = {}
    for name, value in parameters.items():
        try:
            checked[name] = checked_parameter(name, value)
        except ValueError as error:
            raise key_error(name, str(error)) from None
    return checked


def scips_own(settings: Mapping[str, Any]) -> ScipParameters:
    return {name: value for name, value in settings.items() if name != LAZY_BOUNDS}


def _opens(name: str) -> bool:
    of_handler = name.startswith("constraints/") and name.endswith(_ADMITTED_OF_HANDLERS)
    return is_steering(name) or name.startswith(_ADMITTED_BY_FORMAT_2) or of_handler


def _checked_settings(settings: ScipParameters) -> ScipParameters:
    checked = _checked(scips_own(settings))
    for name in checked:
        if not _opens(name):
            raise key_error(
                name, "a rule carries only settings that cannot change the answer; set this one on the model"
            )
    if type(is_lazy := settings.get(LAZY_BOUNDS, False)) is not bool:
        raise key_error(LAZY_BOUNDS, f"must be true or false, not {is_lazy!r}")
    return dict(sorted((checked | ({LAZY_BOUNDS: True} if is_lazy else {})).items()))


CheckedParameters = Annotated[ScipParameters, AfterValidator(_checked)]
Settings = Annotated[ScipParameters, AfterValidator(_checked_settings)]
