"""g-means (Hamerly and Elkan, "Learning the k in k-means") and information-gain filtering."""

import numpy as np
from numpy.typing import NDArray
from scipy import stats
from scipy.spatial.distance import cdist
from sklearn.cluster import KMeans
from sklearn.metrics import mutual_info_score

Array = NDArray[np.float64]
_CRITICAL_VALUE = 1.8692  # Of the corrected Anderson-Darling statistic, at a level of 0.0001.
_LEAST_TO_TEST = 8
_BINS = 4


def nearest(points: Array, centres: Array) -> NDArray[np.intp]:
    return cdist(points, centres, "sqeuclidean").argmin(axis=1)


def anderson_darling(values: Array) -> float:
    """A² against a normal distribution, corrected for its mean and variance being estimated."""
    size, z = len(values), np.sort(stats.zscore(values, ddof=1))
    weights = 2 * np.arange(1, size + 1) - 1
    statistic = -size - np.mean(weights * (stats.norm.logcdf(z) + stats.norm.logsf(z[::-1])))
    return float(statistic * (1 + 4 / size - 25 / size**2))


def _split(points: Array, seed: int) -> Array | None:
    """Two centres, unless the points look Gaussian along the line between those."""
    if len(points) < _LEAST_TO_TEST or np.ptp(points, axis=0).max(initial=0.0) < 1e-9:
        return None
    halves = KMeans(2, n_init=3, random_state=seed).fit(points).cluster_centers_
    return halves if anderson_darling(points @ (halves[0] - halves[1])) > _CRITICAL_VALUE else None


def g_means(points: Array, least_size: int, most_clusters: int, seed: int) -> Array:
    """The centres. Real sub-problems are rarely Gaussian, so splitting also stops at `most_clusters`."""
    centres = points.mean(axis=0, keepdims=True)
    for _ in range(most_clusters):
        members, room = nearest(points, centres), most_clusters - len(centres)
        refined = []
        for cluster in np.argsort(-np.bincount(members, minlength=len(centres)), kind="stable"):
            halves = _split(points[members == cluster], seed) if room else None
            refined += [centres[cluster]] if halves is None else list(halves)
            room -= halves is not None
        if len(refined) == len(centres):
            break
        centres = KMeans(len(refined), init=np.array(refined), n_init=1).fit(points).cluster_centers_
    return absorb_small(points, centres, least_size)


def absorb_small(points: Array, centres: Array, least_size: int) -> Array:
    """Beginning with the smallest, hand the points of small clusters to their nearest other centres."""
    while len(centres) > 1:
        sizes = np.bincount(nearest(points, centres), minlength=len(centres))
        if sizes.min() >= least_size:
            break
        centres = np.delete(centres, sizes.argmin(), axis=0)
        members = nearest(points, centres)
        centres = np.array([points[members == cluster].mean(axis=0) for cluster in np.unique(members)])
    return centres


def information_gain(points: Array, labels: NDArray) -> Array:
    """For each feature, in nats: what its quartile tells of the label."""
    edges = np.quantile(points, np.arange(1, _BINS) / _BINS, axis=0)
    bins = [np.searchsorted(edges[:, k], points[:, k]) for k in range(points.shape[1])]
    return np.array([mutual_info_score(labels, column) for column in bins])
