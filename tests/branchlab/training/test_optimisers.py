import numpy as np
import pytest
from scipy.stats import ortho_group

from branchlab.training.optimisers import Cma, OnePlusOne

SIZE = 6
ROTATION = ortho_group.rvs(SIZE, random_state=1)
AXES = 10.0 ** np.linspace(0, 4, SIZE)


def sphere(x):
    return float(np.sum((x - 1) ** 2))


def rotated_ellipsoid(x):
    return float(np.sum(AXES * (ROTATION @ (x - 1)) ** 2))


def minimise(optimiser, function, steps):
    for _ in range(steps):
        optimiser.tell([function(point) for point in optimiser.ask()])
    return function(optimiser.incumbent())


@pytest.mark.parametrize(("function", "steps"), [(sphere, 900), (rotated_ellipsoid, 2500)])
def test_one_plus_one_converges(function, steps):
    assert minimise(OnePlusOne(SIZE, 0.1, seed=0), function, steps) < 1e-10


def test_the_ellipsoid_needs_the_covariance_update(monkeypatch):
    monkeypatch.setattr(OnePlusOne, "_update_factor", lambda self: None)
    assert minimise(OnePlusOne(SIZE, 0.1, seed=0), rotated_ellipsoid, 2500) > 1e-3


@pytest.mark.parametrize("seed", range(3))
def test_factor_and_inverse_stay_inverses(seed):
    optimiser = OnePlusOne(SIZE, 0.1, seed)
    for _ in range(15):
        minimise(optimiser, rotated_ellipsoid, 100)
        assert optimiser.factor @ optimiser.inverse == pytest.approx(np.eye(SIZE), abs=1e-9)
    assert np.linalg.cond(optimiser.factor) > 10


@pytest.mark.parametrize("success", [2 / 11, 0.9])
def test_one_success_is_the_rank_one_update_of_suttorp(success):
    optimiser = OnePlusOne(3, 0.5, seed=4)
    optimiser.success = success
    parent, child = optimiser.ask()
    optimiser.tell([1.0, 0.0])
    step, c, c_cov, rate = (child - parent) / 0.5, 2 / 5, 2 / 15, success * 11 / 12 + 1 / 12
    news = np.outer(step, step) if rate < 0.44 else np.eye(3)
    assert optimiser.factor @ optimiser.factor.T == pytest.approx(
        (1 - c_cov) * np.eye(3) + c_cov * c * (2 - c) * news
    )
    assert optimiser.sigma == pytest.approx(0.5 * np.exp((rate - 2 / 11) / (2.5 * 9 / 11)))
    assert optimiser.incumbent() == pytest.approx(child)


def test_cma_converges_and_repeats_without_global_state_or_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = np.random.get_state()[1].copy()  # noqa: NPY002
    first, second = (minimise(Cma(SIZE, 0.5, None, seed=0), sphere, 120) for _ in range(2))
    assert first == second < 1e-6
    assert (np.random.get_state()[1] == before).all()  # noqa: NPY002
    assert not list(tmp_path.iterdir())


def test_cma_in_one_dimension():
    assert minimise(Cma(1, 0.5, None, seed=0), sphere, 60) < 1e-6
