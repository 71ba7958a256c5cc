"""Notices when a campaign's solves get much less than a core each."""

from branchlab.progress import say
from branchlab.solving.trial import Result

_STARVED_SHARE = 0.75
# Ray's start and the first look at the models take about six seconds from the first solves.
_SECONDS_TO_JUDGE = 60.0


class LoadGauge:
    def __init__(self) -> None:
        self._cpu_seconds = self._wall_seconds = 0.0
        self._has_warned = False

    def add(self, result: Result) -> None:
        """Warns once, as soon as the solves so far show a busy machine."""
        self._cpu_seconds += result.seconds
        self._wall_seconds += result.wall_seconds
        for note in [] if self._has_warned else self.notes():
            self._has_warned = True
            say(note)

    def notes(self) -> list[str]:
        share = self._cpu_seconds / max(self._wall_seconds, 1e-9)
        if self._wall_seconds < _SECONDS_TO_JUDGE or share >= _STARVED_SHARE:
            return []
        return [
            f"The machine is busy: solves got {share:.0%} of a core each. Limits and times are CPU time, "
            "but a budget buys fewer solves, and times are noisier."
        ]
