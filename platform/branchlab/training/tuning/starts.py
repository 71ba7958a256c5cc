"""Whole rules as points of the search: the shipped ones that it tries first, and the user's own start."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from branchlab.training.tuning.configuration import BRANCHING, Move, Option
from branchlab.training.tuning.memory import LAZY_ROWS, SOLUTIONS
from branchlab_rules import load_rule
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Provenance, Rule
from branchlab_rules.settings.table import table

GENERAL_RULE, GENERAL_TUNING = "evolved-general", "tuned-general"
_OTHER = "other "  # Begins the knob of settings that are no option of the search.
_EFFECT_OF_A_PART, _SPREAD_OF_A_PART = 0.0, 0.1
_EFFECT_OF_A_RULE, _SPREAD_OF_A_RULE = -0.3, 0.3  # It has won before.


def seen_by_starts() -> set[str]:
    rules = map(load_rule, (GENERAL_RULE, GENERAL_TUNING))
    return {digest for rule in rules for digest in rule.provenance.seen_instances}


def as_options(settings: Mapping[str, Any], options: Iterable[Option], whose: str) -> list[Option]:
    """In these options, and else by the part of SCIP that they steer, so that each can be undone."""
    plain = [
        o for o in options if o.settings and not (o.hint or o.knob == BRANCHING or o.knob.startswith(_OTHER))
    ]
    fitting = [option for option in plain if option.settings.items() <= settings.items()]
    chosen, left = dict[str, Option](), dict(settings)
    for option in sorted(fitting, key=lambda option: (-len(option.settings), option.words)):
        if option.knob not in chosen and option.settings.keys() & left.keys():
            chosen[option.knob] = option
            left = {name: value for name, value in left.items() if name not in option.settings}
    rest: dict[str, dict[str, Any]] = defaultdict(dict)
    for name, value in left.items():
        rest[table()[name].group if name in table() else "the rest"][name] = value
    for group, part in rest.items():
        knob, words = _OTHER + group, f"the other settings of {whose} for {group}"
        chosen[knob] = Option(knob, words, _EFFECT_OF_A_PART, _SPREAD_OF_A_PART, part)
    return list(chosen.values())


def as_move(start: Rule, options: Iterable[Option]) -> Move:
    """From SCIP as shipped to this rule. Its guards stay behind, as the search ends with new ones."""
    parts = as_options(start.settings, options, "the start")
    bare = start.model_copy(
        update={"settings": {}, "guards": None, "hints": None, "provenance": Provenance()}
    )
    if bare.behaviour() != ScipRule().behaviour():
        parts.append(
            Option(BRANCHING, "branch as the start does", _EFFECT_OF_A_RULE, _SPREAD_OF_A_RULE, rule=bare)
        )
    if start.hints:
        sorts = {SOLUTIONS: start.hints.solutions, LAZY_ROWS: start.hints.lazy_rows}
        parts += [Option(s, f"the start's {s}", 0.0, _SPREAD_OF_A_RULE, hint=s) for s in sorts if sorts[s]]
    return Move.of(*parts)
