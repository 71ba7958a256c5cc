import numpy as np
import pandas as pd
import pytest
from scipy import stats

from branchlab.training import gga
from branchlab.training.clustering import absorb_small, anderson_darling, g_means, information_gain, nearest
from branchlab.training.dash import Scaling
from branchlab.training.survey import sample_vectors


@pytest.mark.parametrize(("clusters", "seed"), [(1, 0), (2, 1), (3, 2), (5, 3), (8, 4)])
def test_g_means_recovers_a_gaussian_mixture(clusters, seed):
    random = np.random.RandomState(seed)
    truth = random.uniform(-30, 30, (clusters, 6))
    points = np.vstack([centre + random.randn(200, 6) * random.uniform(0.5, 1.5, 6) for centre in truth])
    centres = g_means(points, least_size=20, most_clusters=30, seed=seed)
    assert len(centres) == clusters
    assert np.abs(centres[nearest(truth, centres)] - truth).max() < 0.5


def test_g_means_stops_at_its_limit_and_on_equal_points():
    assert len(g_means(np.random.RandomState(0).rand(3000, 2) ** 3, 1, 4, seed=0)) == 4
    assert len(g_means(np.ones((50, 3)), 1, 4, seed=0)) == 1


def test_anderson_darling_agrees_with_scipy():
    values = np.random.RandomState(0).exponential(size=40)
    plain = stats.goodness_of_fit(stats.norm, values, statistic="ad", n_mc_samples=1, rng=0).statistic
    assert anderson_darling(values) == pytest.approx(plain * (1 + 4 / 40 - 25 / 1600))


def test_small_clusters_go_to_their_nearest_neighbour():
    points = np.array([[0.0]] * 5 + [[10.0]] * 5 + [[16.0]])
    assert absorb_small(points, np.array([[0.0], [10.0], [16.0]]), 3).tolist() == [[0.0], [11.0]]


def test_information_gain():
    labels = np.array([0, 0, 1, 1] * 2)
    points = np.column_stack([labels * 3.0, [0, 1] * 4, np.ones(8)])
    assert information_gain(points, labels) == pytest.approx([np.log(2), 0, 0])


def test_scaling_spans_minus_one_to_one_and_drops_constants():
    frame = pd.DataFrame({"a": [2.0, 4.0, 10.0], "b": 1.0})
    assert Scaling.of(frame, ["a", "b"])(frame).tolist() == [[-1.0], [-0.5], [1.0]]


def test_sampling_keeps_the_top_and_a_deep_vector_of_each_heuristic():
    depths = [0, 1, 1, *[5] * 50]
    vectors = pd.DataFrame(
        [(c, h, d) for c in range(3) for h in range(2) for d in depths],
        columns=["case", "heuristic", "depth"],
    )
    sample = sample_vectors(vectors, 21, seed=0)
    assert sample["depth"].value_counts().to_dict() == {0: 3, 1: 12, 5: 6}
    assert len(sample[sample["depth"] == 5].drop_duplicates()) == 6


def distance_costs(target, log):
    def costs(genomes, instances):
        log.extend((genome, instance) for genome in genomes for instance in instances)
        return [
            [1 + sum(a != b for a, b in zip(genome, target, strict=True))] * len(instances)
            for genome in genomes
        ]

    return costs


def test_race_caps_those_that_fall_behind():
    log = []
    winners = gga.race([(0, 0), (1, 0), (1, 1)], range(9), distance_costs((1, 1), log), winners=1)
    assert winners == [(1.0, (1, 1))]
    assert len(log) == 9 + 3 + 3


@pytest.mark.parametrize("seed", range(3))
def test_tuner_finds_the_assignment_on_growing_instance_sets(seed):
    target, log = (2, 0, 3, 1, 2), []
    tuner = gga.Tuner(population=40, generations=25, first_instances=3)
    assert gga.tune([4] * 5, [(0,) * 5], 12, distance_costs(target, log), tuner, seed) == (1.0, target)
    assert len({instance for _, instance in log[:20]}) <= 3
    assert len({instance for _, instance in log}) == 12


def test_tuner_never_ends_worse_than_a_start():
    tuner = gga.Tuner(population=4, generations=5)
    assert gga.tune([9] * 8, [(0,) * 8, (5,) * 8], 4, distance_costs((5,) * 8, []), tuner, 0)[1] == (5,) * 8
