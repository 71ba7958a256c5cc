"""A problem family of your own: `branchlab generate my_generator.py:packing --out models`."""

import numpy as np

from branchlab_generators import Problem


def packing(seed, items=25, resources=5):
    random = np.random.RandomState(seed)
    weights = random.randint(1, 100, (resources, items))
    profits = weights.mean(axis=0).round() + random.randint(0, 50, items)
    capacities = weights.sum(axis=1) // 2
    return Problem(profits, weights, row_upper=capacities, upper=1, integer=True, sense="maximize")
