"""The name of a comparison, which the list of runs and the report show."""

import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from branchlab.reading.formats import split_name

PathLike = str | os.PathLike[str]
_RULE_LETTERS, _MODEL_LETTERS = 65, 30  # A job's name has up to 100.


def comparison_name(
    instances: PathLike | Sequence[PathLike], rules: Sequence[PathLike | Mapping[str, Any]]
) -> str:
    """Such as `default-vs-history-on-models`."""
    return f"{_joined([_rule_word(rule) for rule in rules], '-vs-', _RULE_LETTERS)}-on-{_models(instances)}"


def check_name(instances: PathLike | Sequence[PathLike], rule: PathLike | Mapping[str, Any]) -> str:
    """Such as `check-plant-champion-on-models`."""
    return f"check-{_joined([_rule_word(rule)], '', _RULE_LETTERS)}-on-{_models(instances)}"


def _models(instances: PathLike | Sequence[PathLike]) -> str:
    references = [instances] if isinstance(instances, str | os.PathLike) else instances
    return _joined([_models_word(Path(reference)) for reference in references], "+", _MODEL_LETTERS)


def _rule_word(rule: PathLike | Mapping[str, Any]) -> str:
    if isinstance(rule, Mapping):
        used = rule.get("label") or rule.get("use") or rule.get("kind")
        return _rule_word(used if isinstance(used, str | Mapping) else "rule")
    text = os.fspath(rule)
    is_file = text.endswith(".json") or ".py:" in text
    return Path(text).name.removesuffix(".json").replace(".py:", ".") if is_file else text


def _models_word(path: Path) -> str:
    """The last part that is no pattern."""
    parts = [part for part in path.resolve().parts if not re.search(r"[*?\[]", part)]
    return split_name(parts[-1])[0].replace(".py:", ".")


def _joined(texts: Sequence[str], separator: str, letters: int) -> str:
    """As many as fit, and the number of the others."""
    words = ["-".join(re.findall(r"\w[\w.+]*", text))[: letters - 10] or "unnamed" for text in texts]
    for kept in range(len(words), 0, -1):
        others = [f"{len(words) - kept}more"] if kept < len(words) else []
        if len(joined := separator.join(words[:kept] + others)) <= letters:
            return joined
    return "".join(words[:1]) or "nothing"
