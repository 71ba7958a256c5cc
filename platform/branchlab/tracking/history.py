"""The record of every move of a name's `champion` alias, kept in tags of that name.

A move is written as `intent.ID` before the alias changes, and as `move.NUMBER` after it. Whether
an intent that was left behind took effect is read off the alias, so no champion lacks a record.
"""

import json
import uuid
from collections.abc import Mapping
from typing import Any

from branchlab.tracking.registry import CHAMPION, Registry
from branchlab.tracking.text import LONGEST_TEXT

Move = dict[str, Any]

_MOVE_TAG, _INTENT_TAG, _PART_TAG = "move.", "intent.", "part."
_OUTLINE = ("action", "from", "to", "at", "by")
_BOOKKEEPING = ("id", "follows", "parts")


class History:
    """As it was when this object was made. Writing needs the name's lock."""

    def __init__(self, registry: Registry, name: str) -> None:
        self._mlflow, self._name, model = registry.connection, name, registry.model(name)
        self._tags: Mapping[str, str] = model.tags if model else {}
        self.champion = int(model.aliases[CHAMPION]) if model and CHAMPION in model.aliases else None
        self._confirmed = self._entries(_MOVE_TAG)

    def moves(self) -> list[Move]:
        return [self._whole(entry) for entry in (*self._confirmed, *self._unconfirmed())]

    def announce(self, move: Move) -> Move:
        """Returns the entry to confirm or to withdraw."""
        for entry in self._unconfirmed():
            self.confirm(entry)
        marks = {"id": uuid.uuid4().hex, "follows": len(self._confirmed)}
        entry, text = move | marks, json.dumps(move)  # In ASCII, which any database holds.
        if len(json.dumps(entry)) > LONGEST_TEXT:
            parts = [text[start : start + LONGEST_TEXT] for start in range(0, len(text), LONGEST_TEXT)]
            entry = {key: move[key] for key in _OUTLINE} | marks | {"parts": len(parts)}
            for tag, part in zip(_part_tags(entry), parts, strict=True):
                self._mlflow.set_registered_model_tag(self._name, tag, part)
        self._mlflow.set_registered_model_tag(self._name, _INTENT_TAG + entry["id"], json.dumps(entry))
        return entry

    def confirm(self, entry: Move) -> None:
        # Counted afresh: a mover that stalled until its lock expired must not overwrite a later move.
        self._tags = self._mlflow.get_registered_model(self._name).tags
        self._confirmed = self._entries(_MOVE_TAG)
        if entry not in self._confirmed:
            self._confirmed.append(entry)
            tag = f"{_MOVE_TAG}{len(self._confirmed):05}"
            self._mlflow.set_registered_model_tag(self._name, tag, json.dumps(entry))
        self._mlflow.delete_registered_model_tag(self._name, _INTENT_TAG + entry["id"])

    def withdraw(self, entry: Move) -> None:
        """Only for a move that is known not to have happened."""
        for tag in (_INTENT_TAG + entry["id"], *_part_tags(entry)):
            self._mlflow.delete_registered_model_tag(self._name, tag)

    def _entries(self, prefix: str) -> list[Move]:
        return [json.loads(value) for key, value in sorted(self._tags.items()) if key.startswith(prefix)]

    def _unconfirmed(self) -> list[Move]:
        """The intent that set the alias, if its mover got no further."""
        is_explained = self.champion == (self._confirmed[-1]["to"] if self._confirmed else None)
        fitting = [
            entry
            for entry in self._entries(_INTENT_TAG)
            if entry["to"] == self.champion
            and entry not in self._confirmed
            and (entry["follows"] == len(self._confirmed) or not is_explained)
        ]
        return sorted(fitting, key=lambda entry: (entry["follows"], entry["at"]))[-1:]

    def _whole(self, entry: Move) -> Move:
        parts = _part_tags(entry)
        if parts and all(tag in self._tags for tag in parts):
            return dict(json.loads("".join(self._tags[tag] for tag in parts)))
        return {key: value for key, value in entry.items() if key not in _BOOKKEEPING}


def _part_tags(entry: Move) -> list[str]:
    return [f"{_PART_TAG}{entry['id']}.{number}" for number in range(entry.get("parts", 0))]
