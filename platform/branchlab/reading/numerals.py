"""What counts as a number. C's `atof` stops at the first odd character and Python's `float` allows `1_0`."""

import re

from branchlab.reading.faults import quoted

UNSIGNED = rb"(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?+\d++)?+"
NUMBER = rb"[-+]?+(?:" + UNSIGNED + rb"|(?i:inf(?:inity)?+))"

_NUMBER = re.compile(NUMBER)
_WITH_COMMA = re.compile(rb"[-+]?[\d.]*,\d")


def is_number(token: bytes) -> bool:
    return _NUMBER.fullmatch(token) is not None


def parse_number(token: str) -> float | None:
    token = token.replace("\N{MINUS SIGN}", "-")
    return float(token) if is_number(token.encode(errors="replace")) else None


def not_a_number(token: bytes | str) -> str:
    if _WITH_COMMA.match(token if isinstance(token, bytes) else token.encode(errors="replace")):
        return f"{quoted(token)} has a comma; write numbers with a decimal point and no thousands separator"
    return f"{quoted(token)} is not a number"
