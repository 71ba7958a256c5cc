"""What must hold of a model for a setting to be safe on it. `table.toml` says which setting needs what.

On the models that fail these tests, SCIP's answer depends on its tolerances. There a leaner search was seen
to disagree with plain SCIP more often than another seed does (benchmarks/awkward_models.py).
"""

import functools
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from branchlab_rules.scip.original import CONTINUOUS, Original, read_original
from branchlab_rules.scip.starts import is_partial_start_waiting
from branchlab_rules.scip.wide_integers import WIDE
from branchlab_rules.settings.table import table

NO_PARTIAL_START = "no partial start waiting"
HINTS = "hints"  # They change the path of a search as a setting does, and are withheld like one.
_NEEDS_OF_HINTS = ("no rounded fractions", "no huge big-M rows", "no wide integers")

# An integer may be off by SCIP's tolerance of 1e-6. With a coefficient M times that of another variable,
# it moves that one by M × 1e-6. Presolving mostly tightens M. Where it cannot, SCIP's cuts and heuristics
# decide whether such a point is found.
_BIG_M, _HUGE_M = 1e3, 1e5
_DENOMINATORS = np.arange(3, 10_001)[:, None]  # Up to the hours of a year.
_ROUNDING, _DECIMAL_ROUNDING = 5e-6, 5e-7  # The largest errors with six digits, and with six decimals.
_MOST_ROWS, _MOST_COEFFICIENTS = 64, 4  # That are looked at, evenly spread.
_HARMLESS_MISS = 1e-11  # Relative. Even a long row's sum stays within SCIP's epsilon.
_COINCIDENCE = 3e-4


def failed_conditions(scip: int, names: Iterable[str]) -> dict[str, str]:
    """A condition that the model fails, for each of these settings that has one."""
    model = functools.cache(lambda: read_original(scip))
    largest_m = functools.cache(lambda: _largest_m(model()))
    tests: dict[str, Callable[[], bool]] = {
        "no big-M rows": lambda: largest_m() > _BIG_M,
        "no huge big-M rows": lambda: largest_m() > _HUGE_M,
        "no wide integers": lambda: bool(np.any(model().integer_widths > WIDE)),
        "no rounded fractions": lambda: has_rounded_fractions(model()),
        NO_PARTIAL_START: lambda: is_partial_start_waiting(scip),
    }
    fails = functools.cache(lambda condition: tests[condition]())
    first = {name: next(filter(fails, _needs(name)), "") for name in names}
    return {name: condition for name, condition in first.items() if condition}


def _needs(name: str) -> Sequence[str]:
    if name == HINTS:
        return _NEEDS_OF_HINTS
    return table()[name].needs if name in table() else ()


def _largest_m(model: Original) -> float:
    """Of an integer's coefficient, as a multiple of the smallest in its row."""
    sizes = np.abs(model.values)
    of_integers = _by_row(model, np.maximum, np.where(model.entry_types != CONTINUOUS, sizes, 0))
    smallest = _by_row(model, np.minimum, np.where(sizes > 0, sizes, np.inf))
    return float(np.max(of_integers / smallest, initial=0))


def has_rounded_fractions(model: Original) -> bool:
    """Whether a row adds up integers with coefficients such as 0.3333333 or 4.142857.

    Many integer points then miss its side by about 1e-7. SCIP's check accepts them and its cuts and
    propagation do not, so the answer is whichever the search comes upon.
    """
    sizes = np.abs(model.values)
    is_long = (model.entry_types != CONTINUOUS) & (_miss(1000 * sizes) > _HARMLESS_MISS * 1000 * sizes)
    ends = model.lengths[model.lengths > 0].cumsum()
    (rows,) = np.nonzero(_by_row(model, np.add, is_long.astype(float)) > 1)
    entries = (slice(ends[row - 1] if row else 0, ends[row]) for row in _some(rows, _MOST_ROWS))
    samples = (_some(np.unique(sizes[row][is_long[row]]), _MOST_COEFFICIENTS) for row in entries)
    return any(_are_rounded_fractions(tuple(sample)) for sample in samples)


@functools.lru_cache(maxsize=4 * _MOST_ROWS)
def _are_rounded_fractions(coefficients: tuple[float, ...]) -> bool:
    """Whether, for one denominator q, all are within rounding of a multiple of 1/q, and not by chance.

    A random number misses a multiple by less than m/q with a probability of 2m. The bound on the product of
    these falls as 1/q², so that over all q about one row in ten thousand passes by chance.
    """
    multiples = _DENOMINATORS * np.array(coefficients)
    misses = _miss(multiples)
    is_inexact = misses > _HARMLESS_MISS * multiples
    are_near = np.all(misses <= np.maximum(_ROUNDING * multiples, _DECIMAL_ROUNDING * _DENOMINATORS), axis=1)
    chance = np.where(is_inexact, 2 * misses, 1).prod(axis=1)
    return bool(np.any(are_near & (chance * _DENOMINATORS[:, 0] ** 2 <= _COINCIDENCE)))


def _some(values: NDArray, count: int) -> NDArray:
    return values[np.linspace(0, len(values) - 1, min(count, len(values))).astype(int)]


def _miss(numbers: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.abs(numbers - numbers.round())


def _by_row(model: Original, reduction: np.ufunc, entries: NDArray[np.float64]) -> NDArray[np.float64]:
    """For the rows that have entries."""
    lengths = model.lengths[model.lengths > 0]
    return reduction.reduceat(entries, lengths.cumsum() - lengths) if len(lengths) else np.zeros(0)
