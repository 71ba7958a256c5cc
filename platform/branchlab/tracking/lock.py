"""A lock on a name in the registry, as MLflow cannot compare and swap an alias.

A contender tags the name, and holds the lock if it then sees no other such tag. Tags are used
because every account that may promote may also remove them, and so can clear an abandoned lock.
"""

import contextlib
import random
import time
import uuid
from collections import defaultdict

from branchlab.errors import CampaignError
from branchlab.progress import say
from branchlab.tracking.connection import Connection
from branchlab.tracking.location import user_name
from branchlab.tracking.text import storable

_LOCK_TAG = "lock."
_PAUSE_SECONDS = (0.05, 0.4)  # Drawn at random, so that two who collided do not collide again.
_LOOKS_AFTER_A_TIE = 10
_NOTICE_SECONDS = 3.0
_ABANDONED_SECONDS = 30.0  # A move takes well under a second.


class Lock:
    def __init__(self, connection: Connection, name: str) -> None:
        self._mlflow, self._name, self._tag = connection, name, ""
        self._waited: dict[str, float] = defaultdict(float)  # For each tag of another contender.
        self._random = random.Random()  # The program may have seeded the shared one.

    def __enter__(self) -> "Lock":
        try:
            while (rivals := self._holders()) or not self._claim():
                self._wait_for(rivals)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        if self._tag:  # If this fails, the lock expires.
            with self._mlflow.without_waiting(), contextlib.suppress(Exception):
                self._mlflow.delete_registered_model_tag(self._name, self._tag)

    def require_held(self) -> None:
        if self._tag not in self._holders():
            raise CampaignError(
                f"the lock on '{self._name}' expired before its champion was changed; try again"
            )

    def _holders(self) -> dict[str, str]:
        tags = self._mlflow.get_registered_model(self._name).tags
        return {key: user for key, user in tags.items() if key.startswith(_LOCK_TAG)}

    def _claim(self) -> bool:
        # A new tag for every try: whoever clears an abandoned one can never hit a later claim.
        self._tag = f"{_LOCK_TAG}{uuid.uuid4().hex}"
        self._mlflow.set_registered_model_tag(self._name, self._tag, storable(user_name()))
        for _ in range(_LOOKS_AFTER_A_TIE):
            claims = sorted(self._holders())
            if claims == [self._tag]:
                return True
            # The first in order stays while the others withdraw. On a slow server, all would collide again.
            if claims[:1] != [self._tag]:
                break
            time.sleep(_PAUSE_SECONDS[0])
        self._mlflow.delete_registered_model_tag(self._name, self._tag)
        return False

    def _wait_for(self, rivals: dict[str, str]) -> None:
        """Only our own pauses age a lock: clocks differ, and an outage stops its holder too."""
        pause = self._random.uniform(*_PAUSE_SECONDS)
        time.sleep(pause)
        for tag, user in rivals.items():
            if self._waited[tag] <= _NOTICE_SECONDS < self._waited[tag] + pause:
                say(f"{user} has locked '{self._name}'; the lock expires after {_ABANDONED_SECONDS:.0f} s")
            self._waited[tag] += pause
            if self._waited[tag] > _ABANDONED_SECONDS:
                self._mlflow.delete_registered_model_tag(self._name, tag)
