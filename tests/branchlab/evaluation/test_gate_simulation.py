"""How often the gate promotes a rule that is no better.

Run this file with a number of repetitions to print the table in docs/statistics.md.
"""

import sys

import numpy as np
import pandas as pd
import pytest

from branchlab.evaluation import gate
from branchlab.evaluation.grid import NUMBER_COLUMNS

# Seeds, the noise of a trial, and the candidate's effect on an instance; both in log(time + 1).
NO_BETTER = {
    "symmetric noise": (1, lambda r, n: r.normal(0, 0.25, n), lambda r, n: np.zeros(n)),
    "skewed noise": (3, lambda r, n: r.exponential(0.5, n), lambda r, n: np.zeros(n)),
    "instance effects": (5, lambda r, n: r.normal(0, 0.05, n), lambda r, n: r.normal(0, 0.4, n)),
    "skewed instance effects": (
        3,
        lambda r, n: r.normal(0, 0.1, n),
        lambda r, n: r.exponential(0.4, n) - 0.4,
    ),
}
BETTER = {"20% faster": (3, lambda r, n: r.normal(0, 0.25, n), lambda r, n: r.normal(np.log(0.8), 0.1, n))}


def simulated_results(random, instances, seeds, noise, effect):
    hardness = random.uniform(2.5, 5, instances).repeat(seeds)
    logs = np.concatenate([hardness, hardness + effect(random, instances).repeat(seeds)])
    return pd.DataFrame(
        dict.fromkeys(NUMBER_COLUMNS, 1.0)
        | {"status": "optimal", "sense": "minimize", "solution_valid": True, "cpu": "cpu"}
        | {
            "instance": [f"i{block // seeds}" for block in range(instances * seeds)] * 2,
            "seed": np.tile(np.arange(seeds), 2 * instances),
            "rule": np.repeat(["old", "new"], instances * seeds),
            "seconds": np.expm1(logs + noise(random, len(logs))),
        }
    )


def promotion_rate(scenario, instances, repetitions):
    random = np.random.default_rng(instances)
    frames = (simulated_results(random, instances, *scenario) for _ in range(repetitions))
    return np.mean([gate(frame, "new", "old", time_limit=None).passed for frame in frames])


@pytest.mark.parametrize("scenario", NO_BETTER)
def test_a_rule_that_is_no_better_is_seldom_promoted(scenario):
    # A true rate of 5% stays within 5 of 40 in 98% of all samples.
    assert promotion_rate(NO_BETTER[scenario], instances=30, repetitions=40) <= 5 / 40


def test_a_faster_rule_is_usually_promoted():
    assert promotion_rate(BETTER["20% faster"], instances=30, repetitions=20) >= 0.9


if __name__ == "__main__":
    for name, scenario in (NO_BETTER | BETTER).items():
        rates = [promotion_rate(scenario, instances, int(sys.argv[1])) for instances in (10, 30, 100)]
        print(f"| {name} | {scenario[0]} | {' | '.join(f'{rate:.1%}' for rate in rates)} |", flush=True)
