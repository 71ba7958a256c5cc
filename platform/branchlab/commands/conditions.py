"""The conditions under which a rule is measured again: those it was tuned for, unless others are asked."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from branchlab.reading.settings import read_chosen_settings
from branchlab_rules.rule import Rule, TunedFor
from branchlab_rules.settings import names_a_file


@dataclass(frozen=True)
class Conditions:
    """None stands for what nobody has decided."""

    goal: str | None = None
    gap: str | float | None = None
    profile: str | None = None
    time_limit: float | None = None
    settings: str | os.PathLike[str] | None = None  # A .set file, in place of the recorded parameters.

    def keywords(self, rule: Rule, allow_code: bool, usual_time_limit: float | None) -> dict[str, Any]:
        """For `comparison_job`: these conditions, and the rule's record where they are silent."""
        record = rule.provenance.tuned_for or TunedFor()
        own = read_chosen_settings(Path(self.settings).expanduser()) if self.settings else None
        recorded = {n: v for n, v in record.parameters.items() if n not in self._withheld(rule, allow_code)}
        recorded_gap = f"{100 * record.gap:.12g}%" if record.gap and "limits/gap" not in (own or {}) else None
        return {
            "goal": _either(self.goal, record.goal),
            "gap": _either(self.gap, recorded_gap),
            "profile": _either(self.profile, record.profile),
            "time_limit": _either(self.time_limit, record.time_limit or usual_time_limit),
            "parameters": _either(own, recorded),
        }

    def notes(self, rule: Rule, allow_code: bool, used: TunedFor) -> list[str]:
        """What was measured, and who chose that."""
        given = [f"--{name.replace('_', '-')}" for name, value in vars(self).items() if value is not None]
        apart = f", apart from {', '.join(given)}" if given else ""
        record = rule.provenance.tuned_for
        if record is None:
            origin = f"The rule does not record what it was tuned for, so these are assumptions{apart}."
        else:
            origin = f"That is what the rule was tuned for{apart}."
            if record.time_limit is None and self.time_limit is None:
                origin += " It records no time limit, so that one is assumed."
        notes = [f"Measured with {in_words(used)}. {origin}"]
        if withheld := self._withheld(rule, allow_code):
            notes.append(f"Not applied without --allow-code, as it names a file: {', '.join(withheld)}.")
        return notes

    def _withheld(self, rule: Rule, allow_code: bool) -> list[str]:
        """A rule file may come from anyone, and SCIP would read or overwrite the file that it names."""
        record = rule.provenance.tuned_for
        if record is None or allow_code or self.settings:
            return []
        return [name for name in record.parameters if names_a_file(name)]


def _either(asked: Any, otherwise: Any) -> Any:
    return otherwise if asked is None else asked


def in_words(record: TunedFor) -> str:
    values = [f"{name} = {value!r}" for name, value in record.parameters.items()]
    parts = [
        f"the goal {record.goal}",
        f"a gap of {100 * record.gap:.6g}%",
        f"the profile {record.profile}",
        *([f"a time limit of {record.time_limit:.6g} s"] if record.time_limit else []),
    ]
    own = f"the SCIP parameters {', '.join(values)}" if values else "no SCIP parameters of yours"
    return f"{', '.join(parts)}, and {own}"
