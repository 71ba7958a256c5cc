"""The named instance sets."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from branchlab_generators.errors import GeneratorError, unknown_name
from branchlab_generators.families import family_named
from branchlab_generators.randomness import choices, draw_parameters
from branchlab_generators.recipes import Recipe


@dataclass(frozen=True)
class InstanceSet:
    """A family, its parameters (each a value, or a list to draw from) and the usual number of instances."""

    family: str
    parameters: Mapping[str, Any]
    count: int = 30


def _knapsacks(count: int = 1000, **changes: Any) -> InstanceSet:
    """Test set 1 of Pétursson and Runarsson's Tables II and III, with another set's changes."""
    first_set = {
        "items": tuple(range(30, 50, 2)),
        "resources": (5, 6, 7, 8),
        "tightness": (0.65, 0.70, 0.75, 0.80, 0.85),
        "profit_noise": (0.40, 0.45, 0.50, 0.55, 0.60),
        "max_weight": 9,
    }
    return InstanceSet("mkp", first_set | changes, count)


SETS: Mapping[str, InstanceSet] = MappingProxyType(
    {
        # Set 1's distribution on another stream, so that no seed trains on a test instance.
        "mkp-train": _knapsacks(stream=1),
        "mkp-set1": _knapsacks(),
        "mkp-set2": _knapsacks(max_weight=999),
        "mkp-set3": _knapsacks(items=tuple(range(40, 60, 2)), general_integers=True),
        "mkp-set4": _knapsacks(items=tuple(range(90, 110, 2)), resources=(7, 8, 9, 10)),
        "mkp-set5": _knapsacks(
            count=540,
            items=(100, 250, 500),
            resources=(5, 10, 15, 20, 25, 30),
            tightness=(0.25, 0.50, 0.75),
            profit_noise=0.5,
        ),
        "setcover-small": InstanceSet(
            "setcover", {"rows": 250, "columns": 80, "density": 0.15, "max_cost": 5}
        ),
        "setcover-easy": InstanceSet("setcover", {"rows": 500, "columns": 1000}),
        "setcover-medium": InstanceSet("setcover", {"rows": 1000, "columns": 1000}),
        "setcover-hard": InstanceSet("setcover", {"rows": 2000, "columns": 1000}),
        "cauctions-small": InstanceSet("cauctions", {"items": 50, "bids": 150}),
        "cauctions-easy": InstanceSet("cauctions", {"items": 100, "bids": 500}),
        "cauctions-medium": InstanceSet("cauctions", {"items": 200, "bids": 1000}),
        "cauctions-hard": InstanceSet("cauctions", {"items": 300, "bids": 1500}),
        "facilities-small": InstanceSet(
            "facilities", {"customers": 15, "facilities": 25, "capacity_ratio": 3, "transport_cost": 40}
        ),
        "facilities-easy": InstanceSet("facilities", {"customers": 100, "facilities": 100}),
        "facilities-medium": InstanceSet("facilities", {"customers": 200, "facilities": 100}),
        "facilities-hard": InstanceSet("facilities", {"customers": 400, "facilities": 100}),
        "indset-small": InstanceSet("indset", {"nodes": 100, "affinity": 8}),
        "indset-easy": InstanceSet("indset", {"nodes": 500}),
        "indset-medium": InstanceSet("indset", {"nodes": 1000}),
        "indset-hard": InstanceSet("indset", {"nodes": 1500}),
        "gap-small": InstanceSet("gap", {"agents": 3, "jobs": 15}),
        "gap-easy": InstanceSet("gap", {"agents": 4, "jobs": 30}),
        "lotsizing-small": InstanceSet("lotsizing", {"products": 3, "periods": 8}),
        "lotsizing-easy": InstanceSet("lotsizing", {"products": 6, "periods": 10}),
        "fcnf-small": InstanceSet(
            "fcnf", {"nodes": 12, "arcs": 40, "commodities": 12, "max_capacity": 25, "fixed_cost_ratio": 150}
        ),
        "fcnf-easy": InstanceSet(
            "fcnf", {"nodes": 14, "arcs": 60, "commodities": 14, "max_capacity": 25, "fixed_cost_ratio": 100}
        ),
    }
)


def recipe(set_name: str, seed: int, overrides: Mapping[str, Any] | None = None) -> Recipe:
    """The recipe of a named set's instance. An override is a value or a list to draw from."""
    if set_name not in SETS:
        raise unknown_name("instance set", set_name, SETS)
    if not isinstance(overrides, Mapping | None):
        raise GeneratorError(f"Overrides must map parameter names to values, not be {overrides!r}.")
    instance_set = SETS[set_name]
    # Every choice is checked, not just the drawn one, so that a bad list fails on any seed.
    for name, value in (overrides or {}).items():
        for choice in choices(name, value):
            family_named(instance_set.family).checked(name, choice)
    drawn = draw_parameters({**instance_set.parameters, **(overrides or {})}, seed)
    return Recipe(instance_set.family, tuple(drawn.items()), seed)
