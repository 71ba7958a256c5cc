"""Resident memory of the driver and its actors, from 2,000 to 20,000 real solves.

Usage: python benchmarks/memory.py

As in an evolution, each generation brings new compiled rules to the same small knapsacks.
"""

import numpy as np
import psutil  # type: ignore[import-untyped]

from branchlab.solving.sources import generated
from branchlab.solving.trial import Setup, Trial
from branchlab.training.evolution import Search
from branchlab.training.space import SearchSpace
from branchlab_rules import load_rule
from dispatch import campaign_runner

RULES, INSTANCES = 20, 25  # A generation's.
CHECKPOINTS = (2000, 5000, 10_000, 15_000, 20_000)
SETUP = Setup("oracle", (("separating/maxroundsroot", 0), ("presolving/maxrounds", 0)), node_limit=5)


def megabytes() -> list[float]:
    """Of the driver, then of each actor."""
    driver = psutil.Process()
    children = driver.children(recursive=True)
    actors = [child for child in children if "".join(child.cmdline()).startswith("ray::Worker")]
    return [process.memory_info().rss / 2**20 for process in (driver, *actors)]


def main() -> None:
    instances = list(generated("mkp-train", range(INSTANCES), {"items": 10, "resources": 3}))
    space, chance = SearchSpace(load_rule("penalty"), Search().parameters), np.random.RandomState(0)
    solves = branched = 0
    print("solves  branched  driver MB  actors MB")
    with campaign_runner() as runner:
        while solves < CHECKPOINTS[-1]:
            rules = [space.rule(chance.randn(len(space))).behaviour() for _ in range(RULES)]
            results = runner.solve([Trial(instance, rule, SETUP) for instance in instances for rule in rules])
            solves += len(results)
            branched += sum(result.branching_calls > 0 for result in results)
            if solves in CHECKPOINTS:
                driver, *actors = megabytes()
                print(f"{solves:6}  {branched:8}  {driver:9.1f}  {', '.join(f'{mb:.1f}' for mb in actors)}")


if __name__ == "__main__":
    main()
