"""The problem families, one module each."""

from branchlab_generators.errors import unknown_name
from branchlab_generators.families.cauctions import CombinatorialAuction
from branchlab_generators.families.facilities import FacilityLocation
from branchlab_generators.families.fcnf import FixedChargeNetworkFlow
from branchlab_generators.families.gap import GeneralisedAssignment
from branchlab_generators.families.indset import IndependentSet
from branchlab_generators.families.lotsizing import LotSizing
from branchlab_generators.families.mkp import MultidimensionalKnapsack
from branchlab_generators.families.setcover import SetCover
from branchlab_generators.family import Family

_ALL: tuple[type[Family], ...] = (
    MultidimensionalKnapsack,
    SetCover,
    CombinatorialAuction,
    FacilityLocation,
    IndependentSet,
    GeneralisedAssignment,
    LotSizing,
    FixedChargeNetworkFlow,
)
FAMILIES = {family.name: family for family in _ALL}


def family_named(name: str) -> type[Family]:
    if name not in FAMILIES:
        raise unknown_name("problem family", name, FAMILIES)
    return FAMILIES[name]
