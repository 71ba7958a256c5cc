"""The questions and answers of one stage of a search, in a form that the journal can keep and replay."""

from typing import Any

from branchlab.errors import CampaignError
from branchlab.solving.trial import Result, Trial
from branchlab.training.tuning.race import Attempt
from branchlab.training.tuning.turns import Ask


class RunHistory:
    """A search must change nothing when it has no question, as such calls are not recorded."""

    def __init__(self, ask: Ask) -> None:
        self._ask, self.asked = ask, 0
        self._unanswered: dict[int, Attempt] = {}
        self._sent: set[int] = set()

    def next_trial(self) -> Trial | None:
        """After a replay, first those that were under way when the run stopped."""
        if self._unanswered.keys() <= self._sent and not self._ask_more():
            return None
        number = min(self._unanswered.keys() - self._sent)
        self._sent.add(number)
        return self._unanswered[number].trial

    def answer(self, trial: Trial, result: Result) -> dict[str, Any]:
        number = next(number for number in self._sent if self._unanswered[number].trial is trial)
        self._sent.remove(number)
        self._unanswered.pop(number).tell(result)
        return {"asked": self.asked, "number": number, "trial": trial.key, "result": result.to_json()}

    def replay(self, event: dict[str, Any]) -> None:
        while self.asked < event["asked"] and self._ask_more():
            pass
        attempt = self._unanswered.pop(event["number"], None)
        if attempt is None or attempt.trial.key != event["trial"]:
            raise CampaignError("the search takes another course than before it was stopped; start it anew")
        attempt.tell(Result.from_json(event["result"]))

    def _ask_more(self) -> bool:
        if attempt := self._ask():
            self._unanswered[self.asked] = attempt
            self.asked += 1
        return attempt is not None
