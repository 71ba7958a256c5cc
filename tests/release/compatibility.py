"""Whether a JSON document keeps the promises of an earlier one. It may add to them."""

import math


def breaks(recorded, current, path=""):
    """A sentence for each thing that is gone, has changed, or is newly required."""
    if isinstance(recorded, dict) and isinstance(current, dict):
        return _mapping_breaks(recorded, current, path)
    if isinstance(recorded, list) and isinstance(current, list) and len(recorded) == len(current):
        return _mapping_breaks(dict(enumerate(recorded)), dict(enumerate(current)), path)
    return [] if _same(recorded, current) else [f"{path} was {recorded!r} and is {current!r}"]


def _mapping_breaks(recorded, current, path):
    found = []
    for key, value in recorded.items():
        if key not in current:
            found.append(f"{path}/{key} is gone")
        elif not (key == "required" and current[key] is False):
            found += breaks(value, current[key], f"{path}/{key}")
    added = [key for key in current if key not in recorded]
    return found + [f"{path}/{key} is new and required" for key in added if _is_required(current[key])]


def _is_required(value):
    return isinstance(value, dict) and value.get("required") is True


def _same(recorded, current):
    if isinstance(recorded, float) and isinstance(current, float):
        return math.isclose(recorded, current, rel_tol=1e-9)
    return recorded == current and isinstance(recorded, bool) == isinstance(current, bool)
