"""Tests and intervals. The unit of every sample here is the instance, never the seed."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import stats

Floats = NDArray[np.float64]

ALPHA = 0.05
RESAMPLES = 2000
RESAMPLED_VALUES_PER_BATCH = 50_000
FEWEST_TO_RESAMPLE = 6
MOST_TIMES_STUDENT = 3
NEGLIGIBLE = 1e-12


def instances_needed(comparisons: int = 1) -> int:
    """Winning all n instances gives p = 2 / 2ⁿ, which Holm multiplies by the number of comparisons."""
    return math.floor(math.log2(2 * comparisons / ALPHA)) + 1


def untied(differences: Floats) -> Floats:
    """The differences that are not zero, freed of the rounding noise that would break ties."""
    rounded = differences.round(12)
    return rounded[rounded != 0]


def signed_rank_test(differences: Floats) -> tuple[float, int]:
    """Wilcoxon's two-sided p-value, and the sign of the side that holds the larger rank sum."""
    differences = untied(differences)
    if len(differences) == 0:
        return 1.0, 0
    direction = np.sign(np.sign(differences) @ stats.rankdata(np.abs(differences)))
    return float(stats.wilcoxon(differences).pvalue), int(direction)


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's step-down adjustment. A NaN is a test that was not made, and stays NaN."""
    raw = np.asarray(p_values, dtype=float)
    order = np.argsort(raw)[: np.isfinite(raw).sum()]
    adjusted = np.full(len(raw), np.nan)
    adjusted[order] = np.maximum.accumulate(raw[order] * np.arange(len(order), 0, -1)).clip(max=1)
    return adjusted.tolist()


def ratio_interval(sums: Floats, baseline_sums: Floats, counts: Floats) -> tuple[float, float]:
    """The 95% interval of a ratio of shifted geometric means.

    Each instance brings its number of trials and each rule's sum of log(1 + value / shift).
    The bootstrap is studentised, which SciPy does not offer: percentile and BCa intervals are too
    short on a few dozen skewed values.
    """
    if len(counts) < 2 or not sums.any() or not baseline_sums.any():
        return math.nan, math.nan
    sample = np.stack([sums, baseline_sums, counts])
    estimate, error = _log_ratio_and_error(sample)
    if error < NEGLIGIBLE:
        return math.exp(estimate), math.exp(estimate)
    tails = [1 - ALPHA / 2, ALPHA / 2]
    student = stats.t.ppf(tails, len(counts) - 1)
    ends = estimate - student * error
    if len(counts) >= FEWEST_TO_RESAMPLE:
        # Resamples that miss a lone outlier have little or no spread, and their pivots grow without bound.
        estimates, pivots = _resampled(sample, float(estimate))
        widest = MOST_TIMES_STUDENT * student[0]
        least, most = min(ends[0], estimates.min()), max(ends[1], estimates.max())
        ends = estimate - np.quantile(pivots.clip(-widest, widest), tails) * error
        # Nor may that outlier alone carry the end that faces 1 past Student's, and past every resample.
        ends = ends.clip(max=most) if estimate < 0 else ends.clip(min=least)
    with np.errstate(over="ignore"):
        low, high = np.exp(ends)
    return float(low), float(high)


def _log_ratio_and_error(sample: Floats) -> tuple[Floats, Floats]:
    """The logarithm of the ratio and its delta-method standard error, along the last axis."""
    logs, counts = sample[:2], sample[2]
    trials, instances = counts.sum(axis=-1, keepdims=True), counts.shape[-1]
    means = logs.sum(axis=-1, keepdims=True) / trials
    with np.errstate(divide="ignore", invalid="ignore"):
        influence = (logs - means * counts) / (-np.expm1(-means) * trials)
        variance = np.square(influence[0] - influence[1]).sum(axis=-1) * instances / (instances - 1)
        return np.log(np.expm1(means[0]) / np.expm1(means[1]))[..., 0], np.sqrt(variance)


def _resampled(sample: Floats, estimate: float) -> tuple[Floats, Floats]:
    """The logarithms of the resamples' ratios, and their pivots."""
    # A fixed seed: the same results always lead to the same decision.
    random = np.random.default_rng(0)
    instances = sample.shape[1]
    batch = max(1, RESAMPLED_VALUES_PER_BATCH // instances)
    ratios, pivots = [], []
    for done in range(0, RESAMPLES, batch):
        drawn = random.integers(instances, size=(min(batch, RESAMPLES - done), instances))
        estimates, errors = _log_ratio_and_error(sample.take(drawn, axis=1))
        # Those without spread are a whole tail: leaving them out would pull one end onto the estimate.
        defined = np.isfinite(errors)
        ratios.append(estimates[defined])
        pivots.append((estimates[defined] - estimate) / errors[defined].clip(NEGLIGIBLE))
    return np.concatenate(ratios), np.concatenate(pivots)
