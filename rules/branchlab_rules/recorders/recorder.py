"""What every recorder has in common."""

from branchlab_rules.scip.node import Selector
from branchlab_rules.scip.structs import Matrix
from branchlab_rules.validation import Document


class Recording(Selector):
    inner: Selector
    rows: Matrix
    filled: int

    def notes(self) -> Matrix:
        return self.rows[: self.filled]


class Recorder(Document):
    kind: str

    def columns(self) -> tuple[str, ...]:
        """Of the rows that it records."""
        raise NotImplementedError

    def wrap(self, inner: Selector) -> Recording:
        raise NotImplementedError
