"""A fair share of the cluster's cores for each campaign, with no coordinator.

Actors are named after their campaign, and Ray lists those that wait for a core too. So every
campaign can see what the others want, and all of them compute the same division.
"""

from collections import Counter
from collections.abc import Mapping

import ray

NAMESPACE = "branchlab"


def actor_name(campaign: str, number: int) -> str:
    return f"{campaign}/{number}"


def demands() -> Counter[str]:
    actors = ray.util.list_named_actors(all_namespaces=True)
    return Counter(actor["name"].partition("/")[0] for actor in actors if actor["namespace"] == NAMESPACE)


def fair_shares(cores: int, wanted: Mapping[str, int]) -> dict[str, int]:
    """Max-min fairness: equal shares, and what a modest campaign leaves goes to the others.

    With more campaigns than cores no core is anybody's own, and the campaigns take turns.
    """
    if len(wanted) > cores:
        return dict.fromkeys(wanted, 0)
    shares = {}
    for served, campaign in enumerate(sorted(wanted, key=lambda name: (wanted[name], name))):
        shares[campaign] = min(wanted[campaign], cores // (len(wanted) - served))
        cores -= shares[campaign]
    return shares
