"""The one error this package raises for bad input."""

from collections.abc import Iterable
from difflib import get_close_matches


class GeneratorError(ValueError):
    """An unknown set or parameter, a value of the wrong type, or a model that cannot exist."""


def unknown_name(kind: str, name: object, known: Iterable[str]) -> GeneratorError:
    """The error for a misspelt name: it offers the nearest known one, or else all of them."""
    choices = list(known)
    nearest = get_close_matches(str(name), choices, n=1)
    hint = f"Did you mean {nearest[0]!r}?" if nearest else f"Choose from: {', '.join(choices)}."
    return GeneratorError(f"Unknown {kind} {name!r}. {hint}")
