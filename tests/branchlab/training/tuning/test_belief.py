import numpy as np
import pytest
from scipy import integrate, stats

from branchlab.training.tuning.belief import Belief, Evidence, Observation, Prior, priors_after_surprises


@pytest.mark.parametrize(
    ("mean", "deviation", "bar"), [(0.0, 0.1, 0.0), (0.2, 0.3, -0.01), (-0.1, 0.05, 0.01)]
)
def test_expected_gain_is_the_integral(mean, deviation, bar):
    integral, _ = integrate.quad(lambda x: (bar - x) * stats.norm.pdf(x, mean, deviation), -5, bar)
    assert Belief(mean, deviation).expected_gain(bar) == pytest.approx(integral, rel=1e-6)


def test_the_belief_is_the_posterior_of_a_normal_mean():
    effects, prior, noise = [-0.3, 0.1, -0.2, -0.4], Belief(0.05, 0.2), 0.25
    variance = (3 * np.var(effects, ddof=1) + 4 * noise**2) / 7
    grid = np.linspace(-2, 2, 40_001)
    density = stats.norm.pdf(grid, prior.mean, prior.deviation)
    density *= np.prod([stats.norm.pdf(effect, grid, variance**0.5) for effect in effects], axis=0)
    mean = np.average(grid, weights=density)
    belief = Evidence([Observation(effect, False) for effect in effects]).belief(prior, noise)
    assert belief.mean == pytest.approx(mean)
    assert belief.deviation == pytest.approx(np.average((grid - mean) ** 2, weights=density) ** 0.5)


def test_a_loss_without_cuts_counts_against_other_savings_of_cuts_in_proportion():
    shares = {"no cuts": 1.0, "few rounds": 0.6, "root only": 0.2, "pricing": 0.0}
    priors = {move: Prior(Belief(-0.2, 0.4), {"cuts": share}) for move, share in shares.items()}
    evidence = {move: Evidence() for move in shares} | {"no cuts": Evidence([Observation(0.8, False)])}
    variance = 0.4**2 / 2 + 0.3**2
    benefit = 1.0 * 0.5**2 / (0.5**2 + variance)
    means = [belief.mean for belief in priors_after_surprises(priors, evidence).values()]
    assert means == pytest.approx([-0.2, -0.2 + 0.6 * benefit, -0.2 + 0.2 * benefit, -0.2])
