"""Where the MLflow store and branchlab's own files are. This module does not import MLflow."""

import getpass
import os
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from branchlab.errors import InputError

_SQLITE = "sqlite:///"
_SET_IN_SUBMITTED_JOBS = "RAY_JOB_CONFIG_JSON_ENV_VAR"
_RAYS_COPIES = "runtime_resources"  # The folder in which Ray unpacks a job's files, and deletes them.


@dataclass(frozen=True)
class Location:
    uri: str  # Never holds a password, so it may be shown.
    database: Path | None  # For a SQLite store.

    @property
    def state_folder(self) -> Path:
        """For the result store and the runs' files."""
        beside_store = (self.database.parent if self.database else Path("mlruns")) / "branchlab"
        return Path(os.environ.get("BRANCHLAB_STATE_DIR") or beside_store).resolve()

    @property
    def result_store(self) -> Path:
        return self.state_folder / "results.db"

    @property
    def run_folders(self) -> Path:
        return self.state_folder / "runs"

    @property
    def exists(self) -> bool:
        return self.database is None or self.database.exists()


def locate() -> Location:
    uri = os.environ.get("MLFLOW_TRACKING_URI") or f"{_SQLITE}mlruns/mlflow.db"
    if uri.startswith(("http://", "https://")):
        return Location(_without_credentials(uri), None)
    if not uri.startswith(_SQLITE):
        raise InputError(
            "MLFLOW_TRACKING_URI must be an MLflow server (http://host:5000) or a SQLite file "
            "(sqlite:////path/mlflow.db); put a server in front of other databases"
        )
    database = Path(uri.removeprefix(_SQLITE))
    if _SET_IN_SUBMITTED_JOBS in os.environ and not _outlives_the_job(database):
        raise InputError(
            "a submitted job runs in a temporary folder, where its results would be lost; "
            "set MLFLOW_TRACKING_URI to the lab's MLflow server"
        )
    return Location(f"{_SQLITE}{database.resolve()}", database.resolve())


def user_name() -> str:
    try:
        return os.environ.get("MLFLOW_TRACKING_USERNAME") or getpass.getuser()
    except (KeyError, OSError):  # A container's user may have no name.
        return f"uid {os.getuid()}"


def _outlives_the_job(database: Path) -> bool:
    return database.is_absolute() and _RAYS_COPIES not in database.parts


def _without_credentials(uri: str) -> str:
    """Move them to where MLflow looks for them: it quotes the address in its errors and tags."""
    # Split by hand, as URL parsers take an unescaped / # or ? in a password for the end of the host.
    scheme, _, rest = uri.partition("://")
    credentials, _, address = rest.rpartition("@")
    if credentials:
        username, _, password = credentials.partition(":")
        os.environ["MLFLOW_TRACKING_USERNAME"] = unquote(username)
        os.environ["MLFLOW_TRACKING_PASSWORD"] = unquote(password)
    clean = f"{scheme}://{address.rstrip('/')}"
    os.environ["MLFLOW_TRACKING_URI"] = clean
    return clean
