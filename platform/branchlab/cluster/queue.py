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
    places: int = 1  # In how many batches or queue positions it is; 2 once it is copied.

    @property
    def travels_alone(self) -> bool:
        """So that the next crash names its culprit, and a copy is not held up a second time."""
        return self.deaths > 0 or self.places > 1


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

    def add(self, task: Task) -> None:
        self.waiting.append(Ticket(task))
        self.open += 1

    def next_batch(self, actors: int) -> list[Ticket]:
        """Short tasks travel together, but never so many that other actors go without."""
        most = min(max(len(self.waiting) // (2 * actors), 1), _LARGEST_BATCH)
        batch: list[Ticket] = []
        seconds = 0.0
        while self.waiting and len(batch) < most:
            ticket = self.waiting[0]
            seconds += self.durations.seconds * len(ticket.task.trials)
            if batch and (seconds > _BATCH_SECONDS or ticket.travels_alone or batch[0].travels_alone):
                break
            if not self.waiting.popleft().done:
                batch.append(ticket)
        return batch

    def hand_back(self, batch: list[Ticket], answers: list[tuple[list[Result], float]]) -> Finished:
        finished: Finished = []
        for ticket, (results, _) in zip(batch, answers, strict=False):
            finished += self._finish(ticket, results)
        self.durations.note(seconds / len(results) for results, seconds in answers)
        for ticket in reversed(batch[len(answers) :]):
            if ticket.places > 1:
                ticket.places -= 1
            elif not ticket.done:
                self.waiting.appendleft(ticket)
        return finished

    def copy_held_up(self, batch: list[Ticket]) -> None:
        """Queue again what may be waiting behind a long solve. The first answer for a task counts."""
        held_up = [ticket for ticket in batch[1:] if not ticket.done and ticket.places == 1]
        for ticket in held_up:
            ticket.places += 1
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
            if not ticket.travels_alone:
                self._finish(ticket, [])
        self.waiting = deque(ticket for ticket in self.waiting if not ticket.done)

    def _finish(self, ticket: Ticket, results: list[Result]) -> Finished:
        if ticket.done:
            return []
        ticket.done, self.open = True, self.open - 1
        return list(zip(ticket.task.trials, results, strict=False))
