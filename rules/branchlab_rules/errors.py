"""The error for a rule that cannot be used as given."""

import difflib
from collections.abc import Iterable


class RuleError(ValueError):
    """A bad rule file, reference or parameter. The message says where, and how to mend it."""


class RuleWarning(UserWarning):
    """An entry of a rule file is not applied as it stands."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The tail of a message about an unknown `word`: the nearest choice, or all if they are few."""
    known = sorted(choices)
    if close := difflib.get_close_matches(word.lower(), known, n=1):
        return f"; did you mean '{close[0]}'?"
    return f"; choose from {', '.join(known)}" if 0 < len(known) <= 25 else ""
