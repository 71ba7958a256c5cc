"""Small minimisation models with the numbers that practitioners write and solvers dislike.

Each shape has one awkward number, such as its big M, which ranges from harmless to extreme.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

from branchlab_generators import Problem
from branchlab_generators.builder import ProblemBuilder, Variables

_SHARE_WITH_OBJECTIVE_LIMIT = 0.25
_LIMIT_MARGINS = (2e-8, 1e-6, 1e-4)  # Relative to the optimum.


@dataclass(frozen=True)
class AwkwardModel:
    seed: int
    shape: str
    number: float
    problem: Problem
    limit_margin: float | None  # How far above the optimum its objective limit lies, if it has one.


def _in_digits(values: NDArray, digits: int = 7) -> NDArray:
    """As a spreadsheet or an MPS file keeps them."""
    return np.vectorize(lambda value: float(f"{value:.{digits}g}"))(values)


def _every_row(variables: Variables, rows: int) -> Variables:
    return np.tile(variables, (rows, 1))


def lot_sizing(random: RandomState, big_m: float) -> Problem:
    """Items share a machine, and production <= M * setup."""
    size = items, _ = random.randint(2, 5), random.randint(4, 8)
    demand = random.randint(10, 100, size) * (random.rand(*size) < 0.85) * random.choice([1, 1, 0.1, 10])
    model = ProblemBuilder()
    made = model.add_variables("made", random.randint(0, 4, size))
    stock = model.add_variables("stock", random.randint(1, 6, size))
    setup = model.add_binaries("setup", random.randint(60, 300, size) * random.choice([1, 10, 100]))
    model.add_rows((1, made[:, 0]), (-1, stock[:, 0]), lower=demand[:, 0], upper=demand[:, 0])
    later = demand[:, 1:].ravel()
    balance = (1, stock[:, :-1].ravel()), (1, made[:, 1:].ravel()), (-1, stock[:, 1:].ravel())
    model.add_rows(*balance, lower=later, upper=later)
    model.add_rows((1, made.ravel()), (-big_m, setup.ravel()), upper=0)
    if random.rand() < 0.8:
        model.add_rows(
            (1, made.T), upper=np.ceil(random.uniform(1.1, 1.8) * demand.sum(axis=0).max() + items)
        )
    return model.build("minimize")


def fixed_charge_flow(random: RandomState, big_m: float) -> Problem:
    """Plants ship to customers, and flow <= M * opened on each lane."""
    size = plants, customers = 3, random.randint(4, 6)
    demand = random.randint(5, 60, customers) + random.randint(0, 100, customers) / 100
    shares = random.dirichlet(np.full(plants, 6.0))
    model = ProblemBuilder()
    flow = model.add_variables("flow", random.randint(10, 60, size) / 10)
    opened = model.add_binaries("opened", random.randint(100, 400, size))
    model.add_rows((1, flow.T), lower=demand, upper=demand)
    model.add_rows((1, flow), upper=np.ceil(random.uniform(1.02, 1.2) * shares * demand.sum()))
    model.add_rows((1, flow.ravel()), (-big_m, opened.ravel()), upper=0)
    return model.build("minimize")


def sequencing(random: RandomState, big_m: float) -> Problem:
    """Weighted tardiness on one machine, with a pair of big-M rows for each pair of jobs."""
    jobs = 4
    lasts = random.randint(10, 200, jobs) / 10
    first, second = np.triu_indices(jobs, 1)
    model = ProblemBuilder()
    start = model.add_variables("start", np.zeros(jobs), upper=random.choice([np.inf, 200]))
    late = model.add_variables("late", random.randint(1, 10, jobs))
    before = model.add_binaries("before", np.zeros(len(first)))
    model.add_rows((1, start[first]), (-1, start[second]), (big_m, before), upper=big_m - lasts[first])
    model.add_rows((1, start[second]), (-1, start[first]), (-big_m, before), upper=-lasts[second])
    model.add_rows((1, start), (-1, late), upper=np.round(random.uniform(0, 0.4, jobs) * lasts.sum()))
    return model.build("minimize")


def facility_location(random: RandomState, penalty: float) -> Problem:
    """Most rows are variable bounds, and demand that is not served costs a penalty."""
    size = sites, customers = random.randint(4, 6), random.randint(5, 8)
    demand = _in_digits(random.randint(15, 100, customers) / 3)
    capacity = np.round(random.uniform(1.3, 3.0, sites) * demand.sum() / sites)
    model = ProblemBuilder()
    share = model.add_variables("share", _in_digits(random.uniform(1, 4, size) * demand), upper=1)
    opened = model.add_binaries("opened", np.round(random.uniform(4, 6, sites) * capacity))
    unserved = model.add_variables("unserved", np.full(customers, penalty))
    model.add_rows((1, share.T), (1, unserved), lower=1, upper=1)
    model.add_rows((demand, share), (-capacity, opened), upper=0)
    model.add_rows((1, share.ravel()), (-1, opened.repeat(customers)), upper=0)
    return model.build("minimize")


def _rounded_rows(random: RandomState, digits: float, equalities: int) -> Problem:
    """Thirds, sevenths and the like. Before rounding, a planted point meets each row exactly."""
    rows, items, most = random.randint(2, 4), random.randint(10, 14), random.randint(1, 4)
    weights = random.randint(1, 40, (rows, items)) / random.choice([3, 7, 9, 11, 12], (rows, 1))
    sides = _in_digits(weights @ random.randint(0, most + 1, items), int(digits))
    profits = np.round(40 * (weights / weights.mean(axis=1, keepdims=True)).mean(axis=0))
    return Problem(
        -(profits + random.randint(0, 30, items)),
        _in_digits(weights, int(digits)),
        row_lower=np.where(np.arange(rows) < equalities, sides, -np.inf),
        row_upper=sides,
        upper=most,
        integer=True,
    )


def rounded_knapsack(random: RandomState, digits: float) -> Problem:
    return _rounded_rows(random, digits, equalities=0)


def rounded_equalities(random: RandomState, digits: float) -> Problem:
    return _rounded_rows(random, digits, equalities=1)


def soft_targets(random: RandomState, penalty: float) -> Problem:
    """Projects and unbounded purchases should meet targets, and each unit of deviation is penalised."""
    rows, projects, purchases = random.randint(2, 4), random.randint(7, 11), random.randint(2, 4)
    unit = random.choice([1, 1, 10, 3])
    yields = _in_digits(random.randint(1, 30, (rows, projects)) / unit)
    bought = random.randint(-4, 9, (rows, purchases))
    targets = _in_digits(yields @ random.randint(0, 2, projects) + bought @ random.randint(0, 4, purchases))
    model = ProblemBuilder()
    chosen = model.add_binaries(
        "chosen", random.randint(10, 100, projects) * random.choice([1, 0.01], projects)
    )
    amount = model.add_variables("amount", random.randint(1, 20, purchases), integer=True)
    short, over = (model.add_variables(name, np.full(rows, penalty)) for name in ("short", "over"))
    terms = (yields, _every_row(chosen, rows)), (bought, _every_row(amount, rows)), (1, short), (-1, over)
    model.add_rows(*terms, lower=targets, upper=targets)
    return model.build("minimize")


def staffing(random: RandomState, penalty: float) -> Problem:
    """Shifts should meet each day's need. Any number of people are hired or sent home, at a penalty."""
    size = days, shifts = random.randint(3, 5), random.randint(11, 16)
    covers = random.randint(1, 100, size) * (random.rand(*size) < 0.7) / 10
    covers[1:] = np.ceil(covers[1:])  # Only the first day has part-time shifts.
    needs = _in_digits(covers @ random.randint(0, 2, shifts) + random.randint(-1, 2, days))
    model = ProblemBuilder()
    worked = model.add_binaries("worked", random.randint(10, 100, shifts) / random.choice([1, 100], shifts))
    penalties = penalty / random.choice([1, 10], days)
    by_the_head = np.arange(days) < days - 1  # On the last day, by the hour.
    hired, sent = (model.add_variables(name, penalties, integer=by_the_head) for name in ("hired", "sent"))
    overtime = model.add_variables("overtime", random.randint(5, 30, 2), upper=1.5)
    present = (covers, _every_row(worked, days)), (~by_the_head[:, None], _every_row(overtime, days))
    model.add_rows(*present, (1, hired), (-1, sent), lower=needs, upper=needs)
    model.add_rows(([1, 2], overtime[None]), (-1, worked[None, :3]), upper=0)
    return model.build("minimize")


def integer_fit(random: RandomState, bound: float) -> Problem:
    """Whole coefficients of least absolute error. A huge bound stands for "free"."""
    terms = random.randint(3, 6)
    points = terms + random.randint(1, 4)
    data, observed = (
        random.randint(-90, 91, (points, terms)) / 10,
        random.randint(-9000, 9001, points) / random.choice([100, 1]),
    )
    model = ProblemBuilder()
    coefficient = model.add_variables("coefficient", np.zeros(terms), upper=bound, integer=True)
    residual = model.add_variables("residual", np.zeros(points), upper=bound)
    error = model.add_variables("error", random.randint(100, 200, points) / 100)
    model.add_rows((data, _every_row(coefficient, points)), (1, residual), lower=observed, upper=observed)
    for sign in (1, -1):
        model.add_rows((1, error), (sign, residual), lower=0)
    if random.rand() < 0.5:
        model.add_rows((1, coefficient[:-1]), (-1, coefficient[1:]), upper=random.randint(2, 12, terms - 1))
    problem = model.build("minimize")
    return replace(problem, lower=np.where(np.arange(len(problem.lower)) < error[0], -bound, 0))


def unbounded_cover(random: RandomState, demand: float) -> Problem:
    """Batches of recipes cover large orders. No count has an upper bound, and some recipes consume."""
    products, recipes = random.randint(3, 5), random.randint(6, 10)
    yields = random.randint(-8, 40, (products, recipes)) * (random.rand(products, recipes) < 0.8)
    yields[:, :products] += np.diag(random.randint(45, 60, products))
    costs = np.abs(yields).sum(axis=0) + random.randint(100, 1000, recipes) / 100
    return Problem(costs, yields, row_lower=np.round(demand * random.uniform(1, 3, products)), integer=True)


def mixed_scales(random: RandomState, spread: float) -> Problem:
    """A mixed knapsack whose rows and continuous columns are each in a unit of their own."""
    rows, whole, continuous = random.randint(2, 4), random.randint(8, 13), random.randint(2, 4)
    weights = random.uniform(5, 99, (rows, whole + continuous))
    profits = weights.mean(axis=0) + random.uniform(0, 30, whole + continuous)
    profits[whole:] *= 0.7
    row_units = spread ** random.uniform(-0.5, 0.5, rows)
    units = np.concatenate([np.ones(whole), spread ** random.uniform(-0.5, 0.5, continuous)])
    return Problem(
        _in_digits(-profits * units),
        _in_digits(row_units[:, None] * weights * units),
        row_upper=_in_digits(0.45 * row_units * weights.sum(axis=1)),
        upper=_in_digits(1 / units),
        integer=np.arange(whole + continuous) < whole,
    )


_BIG_M = (1e4, 1e5, 1e6, 1e7, 1e8, 1e9)
_PENALTIES = (1e3, 1e4, 1e5, 1e6, 1e6, 1e6)
_DIGITS = (6, 7, 7, 7, 9)
SHAPES: dict[Callable[[RandomState, float], Problem], tuple[float, ...]] = {
    lot_sizing: _BIG_M,
    fixed_charge_flow: (1e3, *_BIG_M),
    sequencing: (1e3, *_BIG_M),
    facility_location: _PENALTIES,
    rounded_knapsack: _DIGITS,
    rounded_equalities: _DIGITS,
    soft_targets: _PENALTIES,
    staffing: _PENALTIES,
    integer_fit: (1e3, 1e6, 1e9, 1e9, np.inf),
    unbounded_cover: (1e2, 1e3, 1e4, 1e6),
    mixed_scales: (1e2, 1e4, 1e6, 1e8),
}
# The slow ones are drawn less often: on sequencing models, SCIP's aggregation separator often stalls.
_WEIGHTS = {sequencing: 1, staffing: 2, unbounded_cover: 2, integer_fit: 2}
_DRAWN = [shape for shape in SHAPES for _ in range(_WEIGHTS.get(shape, 3))]


def awkward_model(seed: int) -> AwkwardModel:
    random = RandomState(seed)  # Unlike NumPy's newer generators, its stream never changes.
    shape = _DRAWN[random.randint(len(_DRAWN))]
    number = float(random.choice(SHAPES[shape]))
    margin = float(random.choice(_LIMIT_MARGINS)) if random.rand() < _SHARE_WITH_OBJECTIVE_LIMIT else None
    return AwkwardModel(seed, shape.__name__, number, shape(random, number), margin)
