"""Which tasks go to an actor next, and what becomes of those that come back undone."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field

from branchlab.cluster.worker import Task
from branchlab.solving.trial import Result, Trial

ATTEMPTS = 3  # For a trial whose actor dies; one that hangs is not tried again.
_BATCH_SECONDS = 0.1
_LARGEST_BATCH = 1000
_FORGETTING = 0.9

Finished = list[tuple[Trial, Result]]


@dataclass(eq=False)
class Ticket:
    task: Task
    deaths: int = 0
    done: bool = False
    copied: bool = False  # Also handed to a second actor.


@dataclass
class Durations:
    """The longest recent trial. Solve times have long tails, so batches are sized by the worst."""

    seconds: float = _BATCH_SECONDS

    def note(self, seconds: Iterable[float]) -> None:
        self.seconds = max(self.seconds * _FORGETTING, *seconds)


@dataclass
class TaskQueue:
    waiting: deque[Ticket]
    durations: Durations
    open: int = field(init=False)

    def __post_init__(self) -> None:
        self.open = len(self.waiting)

    def next_batch(self, actors: int) -> list[Ticket]:
        """Short tasks travel together, but never so many that other actors go without."""
        most = min(max(len(self.waiting) // (2 * actors), 1), _LARGEST_BATCH)
        batch: list[Ticket] = []
        seconds = 0.0
        while self.waiting and len(batch) < most:
            ticket = self.waiting[0]
            seconds += self.durations.seconds * len(ticket.task.trials)
            # A suspect of a crash travels alone, so that the next crash names the culprit.
            if batch and (seconds > _BATCH_SECONDS or ticket.deaths or batch[0].deaths):
                break
            if not self.waiting.popleft().done:
                batch.append(ticket)
        return batch

    def hand_back(self, batch: list[Ticket], answers: list[tuple[list[Result], float]]) -> Finished:
        finished: Finished = []
        for ticket, (results, _) in zip(batch, answers, strict=False):
            finished += self._finish(ticket, results)
        self.durations.note(seconds / len(results) for results, seconds in answers)
        self.waiting.extendleft(reversed([t for t in batch[len(answers) :] if not (t.done or t.copied)]))
        return finished

    def copy_held_up(self, batch: list[Ticket]) -> None:
        """Queue again what may be waiting behind a long solve. The first answer for a task counts."""
        held_up = [ticket for ticket in batch[1:] if not (ticket.done or ticket.copied)]
        for ticket in held_up:
            ticket.copied = True
        self.waiting.extend(reversed(held_up))

    def lose(self, batch: list[Ticket], status: str, reason: str) -> Finished:
        """The batch's actor died or hung."""
        tickets = [ticket for ticket in batch if not ticket.done]
        alone = len(batch) == 1 and len(batch[0].task.trials) == 1
        if alone and tickets and (status == "hung" or tickets[0].deaths + 1 >= ATTEMPTS):
            return self._finish(tickets[0], [Result(status, error=reason)])
        for ticket in tickets:
            ticket.done = True
            singles = [Ticket(Task((trial,)), ticket.deaths + 1) for trial in ticket.task.trials]
            self.waiting.extendleft(reversed(singles))
            self.open += len(singles) - 1
        return []

    def drop_unstarted(self) -> None:
        """Retries stay: they are the rest of tasks that have begun."""
        for ticket in self.waiting:
            if not (ticket.done or ticket.deaths or ticket.copied):
                self._finish(ticket, [])

    def _finish(self, ticket: Ticket, results: list[Result]) -> Finished:
        if ticket.done:
            return []
        ticket.done, self.open = True, self.open - 1
        return list(zip(ticket.task.trials, results, strict=False))
