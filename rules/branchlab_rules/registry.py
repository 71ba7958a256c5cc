"""References to registry entries. The registry itself is `branchlab`'s, found through an entry point."""

import re
from importlib.metadata import entry_points
from pathlib import Path

from branchlab_rules.errors import RuleError
from branchlab_rules.rule import Rule

NAME = r"\w[\w.+-]*"
_ENTRY = re.compile(rf"({NAME})(?:@([\w-]+)|/([0-9]+))")


def registry_entry(reference: object) -> tuple[str, str] | None:
    """The name, and the alias or version number. A file of that very name comes first."""
    match = _ENTRY.fullmatch(reference) if isinstance(reference, str) else None
    return (match[1], match[2] or match[3]) if match and not Path(match[0]).is_file() else None


def fetch_rule(reference: str) -> Rule:
    for provider in entry_points(group="branchlab_rules", name="registry"):
        return provider.load()(reference)
    raise RuleError(
        f"'{reference}' is not a file, and reading the registry takes the full branchlab package; "
        f"install that, or use the file from `branchlab rules export {reference} --out rule.json`"
    )
