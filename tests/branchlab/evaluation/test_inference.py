import itertools
import math

import numpy as np
import pytest
from scipy import stats

from branchlab.errors import InputError
from branchlab.evaluation import Shifts, shifted_geometric_mean
from branchlab.evaluation.inference import holm, instances_needed, ratio_interval, signed_rank_test


@pytest.mark.parametrize(
    ("values", "shift", "expected"),
    [([1, 7], 1, 3), ([0, 30, 150], 10, 30), ([2, 8], 0, 4), ([0, 8], 0, 0), ([0, 0], 10, 0)],
)
def test_shifted_geometric_mean(values, shift, expected):
    assert shifted_geometric_mean(values, shift) == pytest.approx(expected)


def test_a_larger_shift_moves_the_mean_from_geometric_to_arithmetic():
    for values in np.random.default_rng(1).lognormal(2, 2, (20, 15)):
        means = [shifted_geometric_mean(values, shift) for shift in (0, 1, 10, 100)]
        assert means == sorted(means)
        assert means[0] == pytest.approx(stats.gmean(values))
        assert means[-1] < values.mean()


@pytest.mark.parametrize("shift", [0, -1, math.nan, math.inf])
def test_shifts_must_be_positive(shift):
    with pytest.raises(InputError, match="shift for nodes"):
        Shifts(nodes=shift)


@pytest.mark.parametrize(
    "differences", [[-1, -2, 3, -4, -5, -6, -7.5], [1, 1, -1, 2, 2, 3, 0, 0], [-3, 1, 2, 5, -4]]
)
def test_wilcoxon_matches_the_enumeration_of_all_signs(differences):
    nonzero = np.array([difference for difference in differences if difference], dtype=float)
    ranks = stats.rankdata(abs(nonzero))
    observed = np.sign(nonzero) @ ranks
    sums = np.array(list(itertools.product((-1, 1), repeat=len(ranks)))) @ ranks
    expected = np.mean(abs(sums) >= abs(observed)), np.sign(observed)
    assert signed_rank_test(np.array(differences, dtype=float)) == pytest.approx(expected)


def test_rounding_noise_is_no_difference():
    assert signed_rank_test(np.full(20, -1e-16)) == (1.0, 0)


def test_holm_steps_down_and_skips_missing_tests():
    assert holm([0.01, 0.04, math.nan, 0.03, 0.005]) == pytest.approx(
        [0.03, 0.06, math.nan, 0.06, 0.02], nan_ok=True
    )
    assert holm([0.6, 0.7]) == [1, 1]


@pytest.mark.parametrize("comparisons", [1, 2, 5, 11])
def test_instances_needed_is_the_first_size_that_can_be_significant(comparisons):
    needed = instances_needed(comparisons)
    enough, too_few = (signed_rank_test(np.arange(1.0, n + 1))[0] for n in (needed, needed - 1))
    assert enough * comparisons < 0.05 <= too_few * comparisons


def test_a_small_sample_far_above_the_shift_gets_students_interval():
    baseline, differences = np.array([30.0, 31, 35, 32]), np.array([-0.5, -0.2, -0.4, 0.1])
    expected = np.exp(stats.ttest_1samp(differences, 0).confidence_interval())
    assert ratio_interval(baseline + differences, baseline, np.ones(4)) == pytest.approx(expected)


def test_a_large_sample_agrees_with_scipys_bootstrap():
    random = np.random.default_rng(2)
    theirs = random.lognormal(0, 1, 300)
    mine = theirs * random.lognormal(-0.3, 0.4, 300)

    def ratio(mine, theirs, axis):
        return (stats.gmean(mine + 1, axis=axis) - 1) / (stats.gmean(theirs + 1, axis=axis) - 1)

    expected = stats.bootstrap((mine, theirs), ratio, paired=True, n_resamples=2000, rng=random)
    found = ratio_interval(np.log1p(mine), np.log1p(theirs), np.ones(300))
    assert found == pytest.approx(expected.confidence_interval, abs=0.007)


@pytest.mark.parametrize("hiccup_in_the_baseline", [False, True])
def test_one_hiccup_among_short_solves_does_not_hide_a_large_difference(hiccup_in_the_baseline):
    slow = np.log1p(np.random.default_rng(0).uniform(0.05, 0.12, 12))
    fast = np.log1p([0.125, *[0.005] * 11])
    pair = (slow, fast) if hiccup_in_the_baseline else (fast, slow)
    low, high = ratio_interval(*pair, np.ones(12))
    assert low > 1 if hiccup_in_the_baseline else high < 1


def test_the_interval_covers_the_true_ratio_under_skew():
    random = np.random.default_rng(3)
    truth = np.expm1(2 - 0.3) / np.expm1(2)
    covered = []
    for _ in range(200):
        baseline = random.uniform(1, 3, 25)
        low, high = ratio_interval(baseline - 0.6 + random.exponential(0.3, 25), baseline, np.ones(25))
        covered.append(low <= truth <= high)
    assert 0.91 <= np.mean(covered) <= 0.99


@pytest.mark.parametrize("instances", [6, 12, 48])
@pytest.mark.parametrize("differing", [1, 2])
@pytest.mark.parametrize("change", [-0.5, 0.5])
def test_a_few_differing_instances_leave_room_on_both_sides(instances, differing, change):
    baseline, differences = np.full(instances, 30.0), change * (np.arange(instances) < differing)
    ends = np.log(ratio_interval(baseline + differences, baseline, np.ones(instances)))
    towards_one, away = (np.sign(change) * (ends - differences.mean()) / stats.sem(differences))[
        :: int(np.sign(change))
    ]
    assert towards_one < -1
    assert away == pytest.approx(3 * stats.t.ppf(0.975, instances - 1))
