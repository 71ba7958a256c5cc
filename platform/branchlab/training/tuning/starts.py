"""The shipped rules that a search tries first."""

from collections.abc import Iterable

from branchlab.training.tuning.configuration import BRANCHING, Option
from branchlab_rules import load_rule

GENERAL_RULE, GENERAL_TUNING = "evolved-general", "tuned-general"


def seen_by_starts() -> set[str]:
    rules = map(load_rule, (GENERAL_RULE, GENERAL_TUNING))
    return {digest for rule in rules for digest in rule.provenance.seen_instances}


def general_settings(options: Iterable[Option]) -> list[Option]:
    """The settings of `tuned-general`, as far as possible in these options, so that each can be undone."""
    wanted = load_rule(GENERAL_TUNING).settings
    fitting = [
        o for o in options if o.knob != BRANCHING and o.settings and o.settings.items() <= wanted.items()
    ]
    chosen, left = dict[str, Option](), dict(wanted)
    for option in sorted(fitting, key=lambda option: (-len(option.settings), option.words)):
        if option.knob not in chosen and option.settings.keys() & left.keys():
            chosen[option.knob] = option
            left = {name: value for name, value in left.items() if name not in option.settings}
    rest = [Option("general", f"the other settings of {GENERAL_TUNING}", 0.0, 0.1, left)] if left else []
    return [*chosen.values(), *rest]
