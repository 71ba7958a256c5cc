"""The pairwise ranking SVM of Khalil et al., "Learning to Branch in Mixed Integer Programming".

Rows are candidates; `groups` numbers their nodes, and the rows of a node are adjacent.
"""

import threading
import warnings
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from branchlab_rules.features.table import LEAST_RELATIVE_RANGE

Array = NDArray[np.float64]
_MOST_PASSES = 300
_fitting = threading.Lock()  # LIBLINEAR has one random stream for all threads.


class Ranking(NamedTuple):
    weights: Array
    interactions: Array  # In the layout of the `ranker` kind.


def group_starts(groups: NDArray) -> NDArray[np.intp]:
    return np.flatnonzero(np.r_[True, groups[1:] != groups[:-1]]) if len(groups) else np.zeros(0, np.intp)


def per_group(reduction: np.ufunc, values: Array, groups: NDArray) -> Array:
    """For each row, the reduction over the rows of its node."""
    starts = group_starts(groups)
    return np.repeat(reduction.reduceat(values, starts), np.diff(np.r_[starts, len(groups)]), axis=0)


def scale_by_node(features: Array, groups: NDArray) -> Array:
    """The `range` transform, as compiled rules apply it."""
    low, high = per_group(np.minimum, features, groups), per_group(np.maximum, features, groups)
    constant = high - low <= LEAST_RELATIVE_RANGE * np.maximum(np.abs(low), np.abs(high))
    return (features - low) / np.where(constant, np.inf, high - low)


def label(scores: Array, groups: NDArray, alpha: float) -> NDArray[np.bool_]:
    """Good is a score of at least (1 - α) times the node's best (equation 3)."""
    return scores >= (1 - alpha) * per_group(np.maximum, scores, groups)


def ordered_pairs(good: NDArray[np.bool_], groups: NDArray) -> tuple[NDArray, NDArray, Array]:
    """Row numbers of each (good, bad) pair within a node, and its weight 1/|P|."""
    better, worse, weights = [np.zeros(0, np.intp)], [np.zeros(0, np.intp)], [np.zeros(0)]
    for rows in np.split(np.arange(len(groups)), group_starts(groups)[1:]):
        first, second = np.meshgrid(rows[good[rows]], rows[~good[rows]], indexing="ij")
        better.append(first.ravel())
        worse.append(second.ravel())
        weights.append(np.full(first.size, 1 / max(first.size, 1)))
    return np.concatenate(better), np.concatenate(worse), np.concatenate(weights)


def with_interactions(features: Array) -> Array:
    """The explicit map of the kernel (x·y + 1)², without its constant."""
    first, second = np.triu_indices(features.shape[1])
    products = features[:, first] * features[:, second] * _kernel_factors(features.shape[1])
    return np.hstack([np.sqrt(2) * features, products])


def _kernel_factors(size: int) -> Array:
    first, second = np.triu_indices(size)
    return np.where(first == second, 1.0, np.sqrt(2))


def fit_ranking(
    scaled: Array, good: NDArray[np.bool_], groups: NDArray, c: float, quadratic: bool
) -> Ranking | None:
    """Minimises ½‖w‖² + c Σ_nodes (the mean hinge loss of the node's pairs); SVM^rank's C is c × nodes.

    None where no node has both a good and a bad candidate, or no feature tells them apart.
    """
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.svm import LinearSVC

    better, worse, weights = ordered_pairs(good, groups)
    used = np.flatnonzero(scaled.any(axis=0))  # Constant features would only add columns of zeros.
    if not len(better) or not len(used):
        return None
    mapped = with_interactions(scaled[:, used]) if quadratic else scaled[:, used]
    if len(better) == 1:
        better, worse, weights = np.repeat(better, 2), np.repeat(worse, 2), np.repeat(weights / 2, 2)
    # The loss is symmetric, so turning every other pair round gives the two classes that it needs.
    signs = np.resize([1.0, -1.0], len(better))
    differences = mapped[np.where(signs > 0, better, worse)]
    differences -= mapped[np.where(signs > 0, worse, better)]
    svm = LinearSVC(
        C=c, loss="hinge", dual=True, fit_intercept=False, tol=1e-2, max_iter=_MOST_PASSES, random_state=0
    )
    with _fitting, warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)  # A ranking needs no last digits.
        svm.fit(differences, signs, sample_weight=weights)
    return _spread(svm.coef_[0], used, scaled.shape[1], quadratic)


def _spread(coefficients: Array, used: NDArray, size: int, quadratic: bool) -> Ranking:
    """From the columns that were fitted back to weights on all the features."""
    weights, matrix = np.zeros(size), np.zeros((size, size))
    weights[used] = coefficients[: len(used)]
    if not quadratic:
        return Ranking(weights, np.zeros(0))
    first, second = np.triu_indices(len(used))
    matrix[used[first], used[second]] = coefficients[len(used) :] * _kernel_factors(len(used))
    return Ranking(np.sqrt(2) * weights, matrix[np.triu_indices(size)])
