"""A mixed-integer linear program, checked when it is made."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from branchlab_generators.errors import GeneratorError
from branchlab_generators.lp_format import RESERVED_WORDS, write_lp

Sense = Literal["minimize", "maximize"]

_VARIABLE_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]{0,99}")


@dataclass(frozen=True, init=False, eq=False)
class Problem:
    """Optimise ``objective @ x`` with ``row_lower <= matrix @ x <= row_upper`` and ``lower <= x <= upper``.

    The matrix may be dense or sparse. A scalar side, bound or ``integer`` flag applies to every row or
    variable. Variables are continuous, non-negative and named ``x_0``, ``x_1``, ... unless told otherwise:

        Problem(objective=[5, 4], matrix=[[3, 2]], row_upper=4, upper=1, integer=True, sense="maximize")
    """

    objective: NDArray[np.float64]
    matrix: sparse.csr_array
    row_lower: NDArray[np.float64]
    row_upper: NDArray[np.float64]
    lower: NDArray[np.float64]
    upper: NDArray[np.float64]
    integer: NDArray[np.bool_]
    sense: Sense
    names: tuple[str, ...]

    def __init__(
        self,
        objective: ArrayLike,
        matrix: ArrayLike | sparse.sparray,
        *,
        row_lower: ArrayLike = -np.inf,
        row_upper: ArrayLike = np.inf,
        lower: ArrayLike = 0,
        upper: ArrayLike = np.inf,
        integer: ArrayLike = False,
        sense: Sense = "minimize",
        names: Iterable[str] | None = None,
    ) -> None:
        matrix = _canonical_matrix(matrix)
        rows, columns = matrix.shape
        # Assignment is closed on a frozen dataclass, even here.
        vars(self).update(
            objective=_vector("objective", objective, columns, "column"),
            matrix=matrix,
            row_lower=_vector("row_lower", row_lower, rows, "row"),
            row_upper=_vector("row_upper", row_upper, rows, "row"),
            lower=_vector("lower", lower, columns, "column"),
            upper=_vector("upper", upper, columns, "column"),
            integer=_flags(integer, columns),
            sense=sense,
            names=_variable_names(names, columns),
        )
        self._check_values()

    def to_lp(self) -> bytes:
        """The model as CPLEX LP text. Equal problems give equal bytes."""
        return write_lp(self)

    def _check_values(self) -> None:
        if self.sense not in ("minimize", "maximize"):
            raise GeneratorError(f"sense must be 'minimize' or 'maximize', not {self.sense!r}.")
        if not np.isfinite(self.objective).all():
            raise GeneratorError("objective must hold finite numbers only.")
        _check_intervals("Row", self.row_lower, self.row_upper)
        _check_intervals("Variable", self.lower, self.upper)


def _canonical_matrix(matrix: Any) -> sparse.csr_array:
    """A sorted copy without duplicates or stored zeros, so that the text does not depend on storage."""
    try:
        result = sparse.csr_array(matrix if sparse.issparse(matrix) else np.asarray(matrix, dtype=float))
    except (TypeError, ValueError) as error:
        raise GeneratorError(f"matrix must be a two-dimensional array of numbers: {error}") from error
    if result.ndim != 2 or result.shape[1] == 0:
        raise GeneratorError(f"matrix must have two dimensions and a column, but has shape {result.shape}.")
    result = result.astype(np.float64, copy=True)
    result.sum_duplicates()
    result.eliminate_zeros()
    if not np.isfinite(result.data).all():
        raise GeneratorError("matrix must hold finite numbers only.")
    return result


def _vector(name: str, values: ArrayLike, length: int, axis: str) -> NDArray[np.float64]:
    try:
        vector = np.array(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise GeneratorError(f"{name} must hold numbers: {error}") from error
    if vector.shape not in ((), (length,)):
        raise GeneratorError(
            f"{name} needs one value for each {axis} of the matrix ({length}), but has shape {vector.shape}."
        )
    if np.isnan(vector).any():
        raise GeneratorError(f"{name} must not hold NaN or None.")
    return np.broadcast_to(vector, (length,))  # a read-only view


def _flags(integer: ArrayLike, columns: int) -> NDArray[np.bool_]:
    flags = _vector("integer", integer, columns, "column")
    if not np.isin(flags, (0, 1)).all():
        raise GeneratorError("integer must hold True or False for each variable, not indices.")
    return np.broadcast_to(flags == 1, (columns,))


def _variable_names(names: Iterable[str] | None, columns: int) -> tuple[str, ...]:
    if names is None:
        return tuple(f"x_{column}" for column in range(columns))
    result = tuple(names)
    if len(result) != columns:
        raise GeneratorError(f"names needs one name for each column ({columns}), but has {len(result)}.")
    for name in result:
        if not isinstance(name, str) or not _VARIABLE_NAME.fullmatch(name) or name.lower() in RESERVED_WORDS:
            raise GeneratorError(
                f"{name!r} cannot name a variable: use up to 100 letters, digits and underscores, "
                "with no digit first, and no keyword of the LP format."
            )
    if len(set(result)) < columns:
        raise GeneratorError(f"The variable name {Counter(result).most_common(1)[0][0]!r} is used twice.")
    return result


def _check_intervals(kind: str, lower: NDArray[np.float64], upper: NDArray[np.float64]) -> None:
    empty = np.flatnonzero((lower > upper) | (lower == np.inf) | (upper == -np.inf))
    if empty.size:
        first = empty[0]
        raise GeneratorError(f"{kind} {first} has the empty range [{lower[first]:g}, {upper[first]:g}].")
