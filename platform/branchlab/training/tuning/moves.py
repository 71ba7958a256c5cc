"""The moves that are open to an incumbent, each with what to expect of it."""

import enum
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace

from branchlab.training.tuning.belief import Belief, Prior
from branchlab.training.tuning.branching_options import CHEAP_RULE, effort_options, rule_options
from branchlab.training.tuning.configuration import BRANCHING, Configuration, Move, Option
from branchlab.training.tuning.hint_options import hint_options
from branchlab.training.tuning.memory import Memory
from branchlab.training.tuning.setting_options import (
    EAGER_NEIGHBOURHOODS,
    ONE_ROUND_SACRIFICE,
    ROOT_CUTS,
    lazy_bound_options,
    setting_options,
    switched_off,
)
from branchlab.training.tuning.starts import GENERAL_RULE, GENERAL_TUNING, as_options
from branchlab.training.tuning.time_split import CUTS, HEURISTICS, TimeSplit, group_of
from branchlab_rules import load_rule
from branchlab_rules.settings import is_reversible

_PROMISING_EFFECT = -0.02  # A move with a better one is part of the leaps.
_COSTLY_SHARE = 0.05  # Of a solve, for one separator.
_LOST_BY_UNDOING = 0.7  # Of what an option was expected to gain; it may have won by luck.
# Between the chosen option and another for its knob, of which it has beaten some: the share of their spread
# that is left, the handicap in that spread, and the share of the difference in their priors that counts.
_SPREAD_OF_A_RIVAL, _HANDICAP_OF_A_RIVAL, _PRIOR_OF_A_RIVAL = 0.6, 0.4, 1 / 3
_SPREAD_IN_A_LEAP = 0.1  # Of an option whose saving another in the leap has taken already.
_NOTHING = Memory()


class Scope(enum.Flag):
    SCIPS_RULES = enum.auto()
    OUR_RULES = enum.auto()
    SETTINGS = enum.auto()
    HINTS = enum.auto()


def open_options(
    incumbent: Configuration, scope: Scope, split: TimeSplit, seen: TimeSplit, memory: Memory = _NOTHING
) -> list[Option]:
    options = [*rule_options(split, Scope.OUR_RULES not in scope), *effort_options(incumbent, split)]
    if Scope.SETTINGS in scope:
        options += setting_options(incumbent, split, seen)
    if Scope.SETTINGS | Scope.OUR_RULES in scope:
        options += lazy_bound_options(split, seen)
    if Scope.HINTS in scope:
        options += hint_options(incumbent, split, memory)
    return options


def prior(incumbent: Configuration, move: Move) -> Prior:
    challenger = incumbent.after(move)
    sacrifice = {
        group: challenger.sacrifice(group) - incumbent.sacrifice(group) for group in (CUTS, HEURISTICS)
    }
    return Prior(_expected_effect(incumbent, move), sacrifice)


def _expected_effect(incumbent: Configuration, move: Move) -> Belief:
    if move.undone and (chosen := incumbent.option(move.undone)):
        return Belief(_LOST_BY_UNDOING * abs(min(chosen.effect, 0.0)), chosen.spread)
    parts = [_prior_of_option(incumbent, option) for option in move.in_order()]
    return Belief(sum(part.mean for part in parts), math.hypot(*(part.deviation for part in parts)))


def _prior_of_option(incumbent: Configuration, option: Option) -> Belief:
    if (chosen := incumbent.option(option.knob)) is None:
        return Belief(option.effect, option.spread)
    spread = _SPREAD_OF_A_RIVAL * max(chosen.spread, option.spread)
    worse = _PRIOR_OF_A_RIVAL * max(option.effect - chosen.effect, 0.0)
    return Belief(_HANDICAP_OF_A_RIVAL * spread + worse, spread)


def leaps(
    singles: Mapping[Option, Belief], scope: Scope, split: TimeSplit, seen: TimeSplit
) -> Iterator[Move]:
    """Several changes at once, so that a search on slow models gets fast in a few solves."""
    promising = [option for option, belief in singles.items() if belief.mean < _PROMISING_EFFECT]
    best = {o.knob: o for o in sorted(promising, key=lambda option: -singles[option].mean)}
    options = [o for o in best.values() if not _is_plugin(o) or o.knob in split.plugins]
    options = [o for o in options if not (o.numbers and BRANCHING in best)]  # Those are the old rule's.
    coarse = [o for o in options if not _is_plugin(o) or group_of(o.knob) not in best]
    # With the cuts cut short, with all cuts, and plugin by plugin.
    yield Move.of(*(o for o in coarse if o.knob == CUTS or CUTS not in best or not o.sacrifice.get(CUTS)))
    yield Move.of(*(o for o in coarse if not o.sacrifice.get(CUTS)))
    yield Move.of(*(o for o in options if _is_plugin(o) or not o.sacrifice))
    if split.far:
        yield Move.of(*(o for o in singles if _brings_solutions(o)))
    if Scope.SETTINGS in scope:
        idle = [s for s in _of_group(split, HEURISTICS) if s.split("/")[1] not in split.successful_heuristics]
        yield Move.of(*(switched_off(switch, split) for switch in idle))
        yield from _cheap_cuts(singles, seen)


def general_start(singles: Collection[Option], scope: Scope) -> Iterator[Move]:
    """The leap from SCIP as shipped to what suits most models."""
    if Scope.SETTINGS in scope:
        general = load_rule(GENERAL_RULE)
        settings = as_options(load_rule(GENERAL_TUNING).settings, singles, GENERAL_TUNING)
        yield Move.of(*(option for option in singles if option.rule == general), *settings)


def _brings_solutions(option: Option) -> bool:
    """Many cheap nodes, and searches around each new solution."""
    return option.settings in (ROOT_CUTS, EAGER_NEIGHBOURHOODS) or option.rule == load_rule(CHEAP_RULE)


def _cheap_cuts(singles: Iterable[Option], seen: TimeSplit) -> Iterator[Move]:
    """Often a few separators take the time, and the others bring the bound."""
    costly = [switched_off(s, seen) for s in _of_group(seen, CUTS) if seen.plugins[s] >= _COSTLY_SHARE]
    for option in singles:
        if option.knob == CUTS and 0 < option.sacrifice.get(CUTS, 0.0) < ONE_ROUND_SACRIFICE:
            yield Move.of(option, *(_without_expectations(off) for off in costly))


def _without_expectations(option: Option) -> Option:
    return replace(option, effect=0.0, spread=_SPREAD_IN_A_LEAP)


def _of_group(split: TimeSplit, group: str) -> list[str]:
    return [switch for switch in split.plugins if group_of(switch) == group and is_reversible(switch)]


def _is_plugin(option: Option) -> bool:
    return "/" in option.knob
