"""The numbers of a rule that evolution may change, as a vector."""

import fnmatch
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from branchlab.errors import InputError
from branchlab.training.ranges import DEEP_PROBING, QUICK_PROBING, WEIGHTS, Range
from branchlab_rules.errors import suggestion
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.loading import parse_rule
from branchlab_rules.rule import Rule
from branchlab_rules.scip.parameters import parameter_range
from branchlab_rules.scoring import ScoredRule

_DIGITS = 6  # Keeps rule files readable, and the last bits of a machine's linear algebra out of them.
_FIXED_KEYS = ("format", "provenance", "settings", "guards", "hints")
Path = tuple[str | int, ...]


@dataclass(frozen=True)
class _Number:
    path: Path
    value: float
    low: float
    high: float

    @property
    def name(self) -> str:
        return ".".join(map(str, self.path))


def _numbers(
    value: Any, path: Path = (), low: float = -math.inf, high: float = math.inf
) -> Iterator[_Number]:
    if isinstance(value, Rule):
        yield from _parameters(value.settings, (*path, "settings"))
    if type(value) in (int, float):
        yield _Number(path, value, low, high)
    elif isinstance(value, ScipRule):
        yield from _parameters(value.parameters, (*path, "parameters"))
    elif isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            if name not in _fixed_keys(value):
                yield from _numbers(getattr(value, name), (*path, name), *_limits(field.metadata))
    elif isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _numbers(item, (*path, key))


def _parameters(parameters: Mapping[str, Any], path: Path) -> Iterator[_Number]:
    for name, setting in parameters.items():
        if type(setting) in (int, float):
            yield _Number((*path, name), setting, *parameter_range(name))


def _fixed_keys(document: BaseModel) -> tuple[str, ...]:
    """Quick probing rules out strong branching, so a wildcard must not switch that on."""
    probes_quickly = isinstance(document, ScoredRule) and document.quick_probing
    return (*_FIXED_KEYS, "strong_branching") if probes_quickly else _FIXED_KEYS


def _limits(constraints: Sequence[Any]) -> tuple[float, float]:
    lows = [getattr(c, "ge", getattr(c, "gt", -math.inf) + 1e-12) for c in constraints]
    return max(lows, default=-math.inf), min(
        (getattr(c, "le", math.inf) for c in constraints), default=math.inf
    )


def usual_ranges(start: Rule) -> dict[str, Range]:
    """The weights, and the effort of probing if the rule has any."""
    values = {number.name: number.value for number in _numbers(start)}
    present = {name: span for name, span in (QUICK_PROBING | DEEP_PROBING).items() if name in values}
    movable = {name: span for name, span in present.items() if values[name] > 0 or not span.log}
    return movable if isinstance(start, DeepRule) else WEIGHTS | movable


class SearchSpace:
    """The origin is the starting rule. Values are clipped to their ranges, and whole numbers stay whole."""

    def __init__(self, start: Rule, ranges: Mapping[str, Range] | None) -> None:
        self._start, numbers = start, list(_numbers(start))
        self._axes: dict[_Number, Range] = {}
        for pattern, span in (usual_ranges(start) if ranges is None else ranges).items():
            matching = [number for number in numbers if fnmatch.fnmatchcase(number.name, pattern)]
            if not matching:
                hint = suggestion(pattern, (number.name for number in numbers))
                raise InputError(f"evolve.parameters: the starting rule has no number at '{pattern}'{hint}")
            if span.log and any(number.value <= 0 for number in matching):
                raise InputError(f"evolve.parameters: '{pattern}' must start above 0 to move on a log scale")
            if span.min is not None and span.max is not None and span.min > span.max:
                raise InputError(f"evolve.parameters: '{pattern}' has its min above its max")
            self._axes |= dict.fromkeys(matching, span)

    def __len__(self) -> int:
        return len(self._axes)

    def rule(self, point: Sequence[float] | Any) -> Rule:
        document = self._start.model_dump()
        for (number, span), offset in zip(self._axes.items(), point, strict=True):
            _holder(document, number.path)[number.path[-1]] = _moved(number, span, float(offset))
        return parse_rule(document, "the evolved rule")

    def values(self, rule: Rule) -> dict[str, float]:
        document = rule.model_dump()
        return {number.name: _holder(document, number.path)[number.path[-1]] for number in self._axes}


def _holder(document: Any, path: Path) -> Any:
    for key in path[:-1]:
        document = document[key]
    return document


def _moved(number: _Number, span: Range, offset: float) -> float:
    distance = span.step * offset
    value = number.value * math.exp(min(distance, 50)) if span.log else number.value + distance
    value = min(
        max(value, -math.inf if span.min is None else span.min), math.inf if span.max is None else span.max
    )
    value = round(value) if isinstance(number.value, int) else float(f"{value:.{_DIGITS}g}")
    return type(number.value)(min(max(value, number.low), number.high))
