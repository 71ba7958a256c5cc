"""An MLflow client that sits out an outage of its server."""

import contextlib
import functools
import time
from collections.abc import Callable, Iterator
from typing import Any

import mlflow
import requests
from filelock import FileLock
from mlflow.exceptions import MlflowException

from branchlab.errors import CampaignError, InputError
from branchlab.progress import duration, say
from branchlab.tracking.location import Location, locate

PATIENCE_SECONDS = 3600.0
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 15.0
_OUTAGE_CODES = {"INTERNAL_ERROR", "TEMPORARILY_UNAVAILABLE", "REQUEST_LIMIT_EXCEEDED"}
_MISSING_CODES = {"RESOURCE_DOES_NOT_EXIST", "INVALID_PARAMETER_VALUE", "NOT_FOUND"}


class Outage(CampaignError):
    """The server did not come back in time."""


def is_missing(error: MlflowException) -> bool:
    return error.error_code in _MISSING_CODES


def is_taken(error: MlflowException) -> bool:
    return bool(error.error_code == "RESOURCE_ALREADY_EXISTS")


class Connection:
    """Has the methods of `MlflowClient`. A server that is down at the start is an error at once."""

    def __init__(self, location: Location | None = None) -> None:
        self.location = location or locate()
        self.patience = 0.0
        mlflow.set_tracking_uri(self.location.uri)  # Proxied artifacts are resolved against it.
        database = self.location.database
        if database:
            database.parent.mkdir(parents=True, exist_ok=True)
        # Two processes that create the tables at once corrupt each other's migration.
        with FileLock(f"{database}.lock") if database else contextlib.nullcontext():
            self._client = mlflow.MlflowClient(self.location.uri, self.location.uri)
            self.search_registered_models(max_results=1)
        self.patience = PATIENCE_SECONDS

    @contextlib.contextmanager
    def without_waiting(self) -> Iterator[None]:
        """Within it, the first request that gets no answer raises `Outage`."""
        patience, self.patience = self.patience, 0.0
        try:
            yield
        finally:
            self.patience = patience

    def __getattr__(self, name: str) -> Callable[..., Any]:
        return functools.partial(self._patiently, getattr(self._client, name))

    def _patiently(self, method: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
        start, pause = time.monotonic(), _FIRST_PAUSE
        while True:
            try:
                return method(*arguments, **keywords)
            except (MlflowException, requests.RequestException) as error:
                self._raise_unless_outage(error)
                if time.monotonic() - start >= self.patience:
                    raise Outage(f"MLflow at {self.location.uri} does not answer: {error}") from None
            if pause == _FIRST_PAUSE:
                say(f"MLflow does not answer; trying for up to {duration(self.patience)}. Results are safe.")
            time.sleep(pause)
            pause = min(2 * pause, _LONGEST_PAUSE)

    def _raise_unless_outage(self, error: Any) -> None:
        response = getattr(error, "response", None)
        status = (
            error.get_http_status_code()
            if isinstance(error, MlflowException)
            else getattr(response, "status_code", 503)
        )
        if status in (401, 403):
            raise InputError(
                f"MLflow at {self.location.uri} refused the request; check MLFLOW_TRACKING_USERNAME, "
                "MLFLOW_TRACKING_PASSWORD and the server's --allowed-hosts"
            ) from None
        is_outage = error.error_code in _OUTAGE_CODES if isinstance(error, MlflowException) else status >= 500
        if self.location.database or not is_outage:
            raise error
