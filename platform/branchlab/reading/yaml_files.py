"""YAML with the scalars of version 1.2, unique keys, line numbers and bounded size.

Values are built straight from the parser's events, so no tag can construct an object and an alias
is counted before it is copied.
"""

import copy
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from branchlab.reading import limits
from branchlab.reading.decoding import read_text
from branchlab.reading.faults import Fault, quoted, reported_for

_WORDS: dict[str, Any] = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **{sign + word: float(sign + "inf") for sign in ("", "+", "-") for word in (".inf", ".Inf", ".INF")},
    **dict.fromkeys((".nan", ".NaN", ".NAN"), math.nan),
}
_INTEGER = re.compile(r"[-+]?[0-9]{1,100}")
_PREFIXED_INTEGER = re.compile(r"0x[0-9a-fA-F]{1,100}|0o[0-7]{1,100}")
_FLOAT = re.compile(r"[-+]?(?:[0-9]++\.?+[0-9]*+|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_TEXT_TAGS = ("!", "tag:yaml.org,2002:str")
# Pasted from a web page, these would become part of a key or hide a level of indentation.
_PASTED_SPACES = re.compile(r"(?m)^[ \u00a0-]*\u00a0|(?<=[:,])[ \u00a0]*\u00a0|(?<![ \u00a0])[ \u00a0]++$")
_MERGE_KEY = "<<"


@dataclass
class _Node:
    value: Any
    line: int
    children: dict[str | int, tuple[int, "_Node"]] = field(default_factory=dict)
    """The line of each key or item, and its node."""
    size: int = 1
    depth: int = 0


@dataclass(frozen=True)
class YamlDocument:
    data: dict[str, Any]
    _root: _Node | None = field(default=None, repr=False, compare=False)

    def line_of(self, location: Sequence[str | int]) -> int | None:
        """The line of the deepest existing key; steps that are no keys, like union tags, are passed over."""
        node, line = self._root, None
        for step in location:
            if node is not None and step in node.children:
                line, node = node.children[step]
        return line


def read_yaml(path: str | Path) -> YamlDocument:
    text = read_text(path, limits.YAML_BYTES)
    with reported_for(path):
        root = _parse(text)
        if root.value is None:
            raise Fault("the file is empty")
        if not isinstance(root.value, dict):
            raise Fault(f"expected `key: value` lines, found {quoted(str(root.value))}", root.line)
    return YamlDocument(root.value, root)


def parse_yaml_value(text: str) -> Any:
    """The value of `--set key=value`."""
    with reported_for(f"the value {quoted(text)}"):
        try:
            return _parse(text).value
        except Fault as fault:
            raise Fault(fault.cause) from None


def _parse(text: str) -> _Node:
    if "\u00a0" in text:
        text = _PASTED_SPACES.sub(lambda spaces: spaces[0].replace("\u00a0", " "), text)
    text = re.sub(r"(?m)(?<![ \t])[ \t]++$", "", text)  # PyYAML refuses a tab even at the end of a line.
    try:
        return _Builder(yaml.parse(text, Loader=yaml.SafeLoader)).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_fault(error) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise Fault(f"the control character {text[error.position]!r} is not allowed in YAML", line) from None


def _syntax_fault(error: yaml.MarkedYAMLError) -> Fault:
    cause = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        cause += f" ({error.context}, from line {error.context_mark.line + 1})"
    if "'\\t'" in cause:
        cause += "; use spaces, not tabs"
    if "escape" in cause:
        cause += "; put text with backslashes in single quotes"
    return Fault(cause, error.problem_mark.line + 1 if error.problem_mark else None)


class _Builder:
    def __init__(self, events: Iterator[Any]) -> None:
        self.events = events
        self.anchors: dict[str, _Node] = {}
        self.values = 0

    def document(self) -> _Node:
        root = _Node(None, 1)
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if root.value is not None and node.value is not None:
                    raise Fault("a second YAML document; keep one in a file", _line(event))
                root = root if node.value is None else node
        return root

    def node(self, event: Any, depth: int) -> _Node:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        self.spend(1, depth, event)
        if event.tag is not None and not (isinstance(event, yaml.ScalarEvent) and event.tag in _TEXT_TAGS):
            raise Fault(f"the YAML tag {event.tag} is not supported; write a plain value", _line(event))
        before = self.values
        if isinstance(event, yaml.ScalarEvent):
            node = _Node(event.value if event.style or event.tag else _scalar(event.value), _line(event))
        else:
            node = (self.mapping if isinstance(event, yaml.MappingStartEvent) else self.sequence)(
                event, depth + 1
            )
            node.depth = 1 + max((child.depth for _, child in node.children.values()), default=0)
        node.size += self.values - before
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def alias(self, event: Any, depth: int) -> _Node:
        node = self.anchors.get(event.anchor)
        if node is None:
            cause = f"*{event.anchor} refers to no finished anchor; put text that starts with * in quotes"
            raise Fault(cause, _line(event))
        self.spend(node.size, depth + node.depth, event)
        # A copy, so that overriding one value does not change the other.
        return _Node(copy.deepcopy(node.value), _line(event), node.children, node.size, node.depth)

    def sequence(self, start: Any, depth: int) -> _Node:
        items = [self.node(event, depth) for event in self.until(yaml.SequenceEndEvent)]
        children: dict[str | int, tuple[int, _Node]] = {
            index: (item.line, item) for index, item in enumerate(items)
        }
        return _Node([item.value for item in items], _line(start), children)

    def mapping(self, start: Any, depth: int) -> _Node:
        node = _Node({}, _line(start))
        for event in self.until(yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise Fault("a key must be plain text", _line(event))
            if event.value in node.children:
                first = node.children[event.value][0]
                raise Fault(f"the key {event.value!r} is already on line {first}", _line(event))
            child = self.node(next(self.events), depth)
            node.children[event.value] = (_line(event), child)
            node.value[event.value] = child.value
        if _MERGE_KEY in node.children:
            _merge(node)
        return node

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def spend(self, values: int, depth: int, event: Any) -> None:
        self.values += values
        if depth > limits.YAML_DEPTH:
            raise Fault(f"nested deeper than the limit of {limits.YAML_DEPTH} levels", _line(event))
        if self.values > limits.YAML_VALUES:
            raise Fault(
                f"more than the limit of {limits.YAML_VALUES:,} values, counting aliases", _line(event)
            )


def _merge(node: _Node) -> None:
    line, merged = node.children.pop(_MERGE_KEY)
    value = node.value.pop(_MERGE_KEY)
    is_list = isinstance(value, list)
    sources = [child for _, child in merged.children.values()] if is_list else [merged]
    for source, values in zip(sources, value if is_list else [value], strict=True):
        if not isinstance(values, dict):
            raise Fault("<< merges only mappings", line)
        for key in values:
            node.value.setdefault(key, values[key])
            node.children.setdefault(key, source.children[key])


def _scalar(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    number = text.replace("\N{MINUS SIGN}", "-")
    if _INTEGER.fullmatch(number):
        return int(number)
    if _PREFIXED_INTEGER.fullmatch(number):
        return int(number, 0)
    return float(number) if _FLOAT.fullmatch(number) else text


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
