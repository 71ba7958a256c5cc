"""What became of a rule in one solve."""

import hashlib
import os
from dataclasses import dataclass, field

from branchlab_rules.loading import RuleSource
from branchlab_rules.rule import Rule

_DIGITS = 12


@dataclass
class SolveRecord:
    """Which rule ran, and whether it fell back. It stays readable after the model is freed."""

    rule: str = ""  # As it was named, or else its kind.
    digest: str = ""  # A hash of all in the rule that affects a solve.
    stage: str = "first"  # The last one that ran: "first", "fallback", or a name in a per-model portfolio.
    reason: str = ""  # Why it fell back.
    restarted: bool = False  # Whether SCIP went back to the root for that.
    withheld: list[str] = field(default_factory=list)  # Settings that are not safe on this model.

    @property
    def fell_back(self) -> bool:
        return bool(self.reason)

    def __str__(self) -> str:
        line = f"rule {self.rule} ({self.digest})"
        if self.fell_back:
            line += f" falls back{' and restarts' * self.restarted}, as {self.reason}"
        else:
            line += " runs" if self.stage == "first" else f" runs as for {self.stage}"
        return line + (f"; not safe on this model: {', '.join(self.withheld)}" if self.withheld else "")


def name_of(source: RuleSource) -> str:
    return os.fspath(source) if isinstance(source, str | os.PathLike) else ""


def new_record(rule: Rule, name: str) -> SolveRecord:
    digest = hashlib.sha256(rule.behaviour().encode()).hexdigest()[:_DIGITS]
    return SolveRecord(name or f"of kind {rule.kind}", digest)
