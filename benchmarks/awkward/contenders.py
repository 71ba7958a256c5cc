"""The rules that solve each model: shipped ones, and those that the code of `tune` can arrive at."""

import functools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import pyscipopt
from numpy.random import RandomState

import branchlab_rules
from branchlab.training.tuning.configuration import BRANCHING, Configuration, Move, Option
from branchlab.training.tuning.moves import Scope, open_options
from branchlab.training.tuning.numbers import search_space
from branchlab.training.tuning.starts import GENERAL_RULE
from branchlab.training.tuning.time_split import TimeSplit
from branchlab_rules import Rule, load_rule
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.scip.plugin_times import plugin_seconds

SHIPPED = sorted(path.stem for path in (Path(branchlab_rules.__file__).parent / "shipped").glob("*.json"))
TUNED = [name for name in SHIPPED if name.startswith("tuned-")]
ON_EVERY_MODEL = [GENERAL_RULE, *TUNED]
IN_TURN = [name for name in SHIPPED if name not in ON_EVERY_MODEL]
ONE_MOVE, DEEP_PILE, ANY_PILE = "one move", "moves piled on a deep rule", "moves piled on any rule"
NUMBERS = "numbers from CMA-ES"

_EVERYTHING = Scope.SCIPS_RULES | Scope.OUR_RULES | Scope.SETTINGS
# In a pile. Those that `tune` expects to save time at once are in most of its rules, and so in many piles.
_SAVINGS, _OTHER_MOVES, _PLUGIN_SWITCHES = 4, 5, 6
_SHARE_WITH_NUMBERS = 0.3


@dataclass(frozen=True)
class Contender:
    name: str
    rule: Rule
    moves: tuple[str, ...] = ()


@functools.cache
def _busy_split() -> TimeSplit:
    """As if every plugin took time and every heuristic succeeded, which opens every option."""
    model = pyscipopt.Model()
    switches = list(plugin_seconds(model))
    model.free()
    heuristics = frozenset(switch.split("/")[1] for switch in switches if switch.startswith("heuristics/"))
    return TimeSplit(dict.fromkeys(switches, 0.1), 0.5, 0.5, heuristics, variable_bounds=1.0)


def _options(incumbent: Configuration) -> list[Option]:
    return open_options(incumbent, _EVERYTHING, _busy_split(), _busy_split())


def _is_plugin_switch(option: Option) -> bool:
    return "/" in option.knob


def _label(option: Option) -> str:
    """Steps in effort have the same words for several kinds of rule."""
    return f"{option.words} ({next(iter(option.numbers)).split('.')[0]})" if option.numbers else option.words


def _contender(name: str, configuration: Configuration) -> Contender:
    return Contender(name, configuration.rule, tuple(map(_label, configuration.options)))


@functools.cache
def _starts() -> dict[Configuration, list[Option]]:
    """SCIP as shipped and each rule that `tune` tries, with the other options that are open to it."""
    rules = [option for option in _options(Configuration()) if option.knob == BRANCHING]
    starts = [Configuration(), *(Configuration((option,)) for option in rules)]
    return {start: [option for option in _options(start) if option.knob != BRANCHING] for start in starts}


def branching_rules() -> list[Rule]:
    return [start.rule for start in _starts()]


@functools.cache
def single_moves() -> list[Contender]:
    """Each rule, each setting on SCIP's rule, and each step in effort on the first rule that has it.

    The switches of single plugins are several hundred, so the benchmark has them only in piles.
    """
    found = {start.options[0].words: start for start in _starts() if start.options}
    for start, options in _starts().items():
        for option in options:
            if not _is_plugin_switch(option):
                found.setdefault(_label(option), start.after(Move.of(option)))
    return [_contender(ONE_MOVE, configuration) for configuration in found.values()]


def plugin_switches() -> list[Contender]:
    """Each on SCIP's rule."""
    switches = filter(_is_plugin_switch, _starts()[Configuration()])
    return [_contender(ONE_MOVE, Configuration((switch,))) for switch in switches]


def _after_some(
    start: Configuration, options: Sequence[Option], count: int, random: RandomState
) -> Configuration:
    for drawn in random.permutation(len(options))[:count]:
        start = start.after(Move.of(options[drawn]))
    return start


def pile(name: str, random: RandomState) -> Contender:
    starts = [start for start in _starts() if name == ANY_PILE or isinstance(start.branching, DeepRule)]
    piled = starts[random.randint(len(starts))]
    coarse = [option for option in _starts()[piled] if not _is_plugin_switch(option)]
    piled = _after_some(piled, [option for option in coarse if option.effect < 0], _SAVINGS, random)
    piled = _after_some(piled, coarse, _OTHER_MOVES, random)
    piled = _after_some(piled, list(filter(_is_plugin_switch, _options(piled))), _PLUGIN_SWITCHES, random)
    contender, space = _contender(name, piled), search_space(piled, solves=float("inf"))
    if len(space) and random.rand() < _SHARE_WITH_NUMBERS:
        return Contender(name, space.rule(random.randn(len(space))), (*contender.moves, NUMBERS))
    return contender


@functools.cache
def shipped(name: str) -> Contender:
    """Without guards, which would hand these unfamiliar models to plain SCIP and leave nothing to test."""
    return Contender(name, load_rule(name).without_guards())


def contenders_for(seed: int) -> list[Contender]:
    random = RandomState([seed, 1])
    return [*map(shipped, ON_EVERY_MODEL), pile(DEEP_PILE, random), _whose_turn(seed, random)]


def _whose_turn(seed: int, random: RandomState) -> Contender:
    """A seed's remainder says nothing about its model."""
    turn, sort = divmod(seed, 3)
    if sort == 0:
        return pile(ANY_PILE, random)
    waiting = single_moves() if sort == 1 else list(map(shipped, IN_TURN))
    return waiting[turn % len(waiting)]


def named(text: str) -> Contender:
    """A rule reference, or moves in the words of the table with " + " between them."""
    configuration = Configuration()
    for words in text.split(" + "):
        if not (option := _find(words, _options(configuration))):
            option = Option(BRANCHING, words, rule=load_rule(words).without_guards())
        configuration = configuration.after(Move.of(option))
    return Contender(text, configuration.rule)


def _find(words: str, options: Iterable[Option]) -> Option | None:
    return next((option for option in options if words in (option.words, _label(option))), None)
