import contextlib
import shutil
import tempfile
from pathlib import Path

import pytest

from .lab import Lab
from .local_pods import POSTGRES_PROGRAMS


@pytest.fixture(scope="package")
def lab():
    """The small overlay, running as local processes."""
    if not (POSTGRES_PROGRAMS or shutil.which("initdb")):
        pytest.skip("PostgreSQL's server is not installed")
    # Not pytest's folder: another user must get in, and Ray's socket paths must be short.
    with (
        tempfile.TemporaryDirectory(prefix="lab-", dir="/tmp", ignore_cleanup_errors=True) as folder,
        contextlib.ExitStack() as cleanup,
    ):
        Path(folder).chmod(0o755)
        yield Lab(Path(folder), cleanup)
