"""The course of a solve's bounds over time, by which one solve can be judged against another unfinished."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

_SPACING, _LEAST_SPACING = 1.1, 0.02  # Between two points that are kept: a factor, and seconds.
_CLEAR_LEAD = 0.75  # Of the distance between the other's bounds.
_SAME = 1e-9  # Relative. Two bounds that differ by less are one.


class Point(NamedTuple):
    """The bounds are those of a minimisation, and infinite where there is none yet."""

    seconds: float = 0.0
    primal: float = math.inf
    dual: float = -math.inf

    def gap(self) -> float:
        """As in a result, but at most 1."""
        width, scale = self.primal - self.dual, max(abs(self.primal), abs(self.dual), _SAME)
        return min(max(width / scale, 0.0), 1.0) if math.isfinite(width) else 1.0

    def is_ahead_of(self, other: "Point") -> bool:
        """Better in one bound, and worse in neither."""
        signs = _compare(other.primal, self.primal), _compare(self.dual, other.dual)
        return min(signs) >= 0 and max(signs) > 0

    def is_well_ahead_of(self, other: "Point", best: float) -> bool:
        """Bounds move in jumps, so a slight lead means nothing. `best` stands in for a missing solution."""
        has_none = self.primal == other.primal == math.inf
        mine, theirs = ((best if has_none else point.primal) - point.dual for point in (self, other))
        return self.is_ahead_of(other) and mine < _CLEAR_LEAD * theirs


Course = tuple[Point, ...]  # In the order of time. Each holds until the next.


def _compare(one: float, other: float) -> int:
    return 0 if math.isclose(one, other, rel_tol=_SAME) else 1 if one > other else -1


def note(course: list[Point], point: Point) -> None:
    """The last point is always the latest, and the others lie ever further apart."""
    if len(course) > 1 and course[-1].seconds < _SPACING * course[-2].seconds + _LEAST_SPACING:
        course.pop()
    course.append(point)


def point_at(course: Course, seconds: float) -> Point:
    return next((point for point in reversed(course) if point.seconds <= seconds), Point())


def first_time(points: Iterable[Point]) -> float:
    return next((point.seconds for point in points), math.inf)


@dataclass(frozen=True)
class Watch:
    """What a search wants of a trial besides the usual figures. The result then holds its course."""

    rival: Course = ()  # The solve ends once it is `cap` times slower than this one on the way to its bounds,
    cap: float = 1.0
    earliest: float = 0.0  # but not before so many seconds.
    root_only: bool = False  # It ends at the first branching.
    learns: bool = False  # The result holds the integers and the slack rows of the best solution.

    def deadline(self, reached: Point) -> float:
        """For a solve that gets no further than these bounds."""
        best = point_at(self.rival, math.inf).primal
        overtaken = first_time(point for point in self.rival if point.is_well_ahead_of(reached, best))
        return max(self.cap * overtaken, self.earliest)
