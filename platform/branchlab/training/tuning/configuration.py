"""A point of the search: the options chosen so far, and the rule that they amount to."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from branchlab_rules import load_rule
from branchlab_rules.hints import Hints
from branchlab_rules.loading import parse_rule
from branchlab_rules.rule import Rule
from branchlab_rules.scip.parameters import defaults

BRANCHING = "branching"
_NOTABLE_SACRIFICE = 0.25  # More than that of one separator or heuristic.
NO_CUTS = {"separating/maxrounds": 0, "separating/maxroundsroot": 0}


@dataclass(frozen=True)
class Option:
    knob: str
    words: str  # Tell it from the knob's other options, and name it in the report.
    # What to expect of its effect before it is measured: the mean and the standard deviation.
    effect: float = field(default=0.02, compare=False)
    spread: float = field(default=0.06, compare=False)
    settings: Mapping[str, Any] = field(default_factory=dict, compare=False)
    numbers: Mapping[str, float] = field(default_factory=dict, compare=False)  # At dotted keys of the rule.
    rule: Rule | None = field(default=None, compare=False)
    # By group, such as cuts: the share of the group's benefit that it probably gives up.
    sacrifice: Mapping[str, float] = field(default_factory=dict, compare=False)
    hint: str = field(default="", compare=False)  # The sort of hints that it draws from the search's memory.
    at_the_root: bool = field(default=False, compare=False)  # Whether the root shows most of what it does.


@dataclass(frozen=True)
class Move:
    options: frozenset[Option] = frozenset()
    undone: str | None = None  # A knob that goes back to how SCIP is shipped.

    @classmethod
    def of(cls, *options: Option) -> "Move":
        return cls(frozenset(options))

    def in_order(self) -> list[Option]:
        """Whole groups come before their plugins, whose knobs are named like parameters."""
        return sorted(self.options, key=lambda option: ("/" in option.knob, option.knob))

    @property
    def knobs(self) -> set[str]:
        return {self.undone} if self.undone else {option.knob for option in self.options}

    @property
    def acts_at_the_root(self) -> bool:
        return bool(self.options) and all(option.at_the_root for option in self.options)


@dataclass(frozen=True)
class Configuration:
    options: tuple[Option, ...] = ()  # Where two set the same thing, the later one counts.
    fixed: Collection[str] = ()  # Parameters that are the user's.

    def option(self, knob: str) -> Option | None:
        return next((option for option in self.options if option.knob == knob), None)

    def after(self, move: Move) -> "Configuration":
        """Numbers belong to their rule, and go with it."""
        knobs = move.knobs
        kept = [o for o in self.options if o.knob not in knobs and not (o.numbers and BRANCHING in knobs)]
        return Configuration((*kept, *move.in_order()), self.fixed)

    def describe(self, move: Move) -> str:
        undone = self.option(move.undone) if move.undone else None
        return f"undo {undone.words}" if undone else "; ".join(option.words for option in move.in_order())

    @property
    def branching(self) -> Rule:
        option = self.option(BRANCHING)
        return option.rule if option and option.rule else load_rule("default")

    @cached_property
    def settings(self) -> dict[str, Any]:
        merged = {name: value for option in self.options for name, value in option.settings.items()}
        changed = {n: v for n, v in merged.items() if n not in self.fixed and v != defaults().get(n)}
        if NO_CUTS.items() <= changed.items():
            return {n: v for n, v in changed.items() if n in NO_CUTS or not is_about_cuts(n)}
        return changed

    @cached_property
    def numbers(self) -> dict[str, float]:
        return {key: value for option in self.options for key, value in option.numbers.items()}

    def sacrifice(self, group: str) -> float:
        return min(sum(option.sacrifice.get(group, 0.0) for option in self.options), 1.0)

    @cached_property
    def hints(self) -> frozenset[str]:
        """The sorts that it uses. `rule` has none, as they depend on what the search has learned."""
        return frozenset(option.hint for option in self.options if option.hint)

    def is_leaner_than(self, other: "Configuration") -> bool:
        groups = {group for option in self.options for group in option.sacrifice}
        return any(self.sacrifice(group) > other.sacrifice(group) + _NOTABLE_SACRIFICE for group in groups)

    def acts_like(self, other: "Configuration") -> bool:
        mine, theirs = ((c.option(BRANCHING), c.settings, c.numbers, c.hints) for c in (self, other))
        return mine == theirs

    @cached_property
    def rule(self) -> Rule:
        document = self.branching.model_dump() | {"settings": self.branching.settings | self.settings}
        for key, value in self.numbers.items():
            *parents, last = key.split(".")
            holder = document
            for parent in parents:
                holder = holder[parent]
            holder[last] = value
        document["settings"] = {n: v for n, v in document["settings"].items() if n not in self.fixed}
        return parse_rule(document, "the tuned rule")

    @cached_property
    def behaviour(self) -> str:
        return self.rule.behaviour()

    def behaviour_with(self, hints: Hints | None) -> str:
        return self.rule.model_copy(update={"hints": hints}).behaviour() if hints else self.behaviour


def is_about_cuts(parameter: str) -> bool:
    return parameter.startswith("separating/") or parameter.endswith("/sepafreq")
