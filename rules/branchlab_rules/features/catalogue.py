"""Every candidate feature by name."""

from typing import Annotated

from pydantic import AfterValidator

from branchlab_rules.errors import suggestion
from branchlab_rules.features import candidate, constraints, domain, gomory, history, penalties

GROUPS = (
    *(history.GAINS, history.PURE_GAINS, history.SCIP_SCORES, history.WEIGHTED_INFERENCE),
    history.INFEASIBILITY,
    *(candidate.BASICS, candidate.DUAL_WEIGHTED_ROWS, candidate.KNAPSACK),
    *(constraints.STATIC, constraints.DYNAMIC, gomory.GOMORY, penalties.PENALTIES),
    domain.DOMAIN,
)
GROUP_OF = {name: group for group in GROUPS for name in group.names}
# Unknown to the releases that read only format 1.
FORMAT_2_FEATURES = frozenset((*domain.DOMAIN.names, *history.WEIGHTED_INFERENCE.names))

# The 72 atomic features of Khalil et al., in the order of their Table 1.
KHALIL_FEATURES = (
    *("objective", "objective_positive", "objective_negative", *constraints.STATIC.names),
    *("fractionality", "distance_up", "gain_up", "gain_down", "gain_ratio", "gain_sum", "gain_product"),
    *history.INFEASIBILITY.names,
    *constraints.DYNAMIC.names,
)


def known_feature(name: str) -> str:
    if name not in GROUP_OF:
        hint = suggestion(name, GROUP_OF)
        raise ValueError(f"there is no feature '{name}' (`branchlab rules features` lists them){hint}")
    return name


FeatureName = Annotated[str, AfterValidator(known_feature)]
