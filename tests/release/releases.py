"""The recorded releases, by what their workspaces hold."""

from pathlib import Path

import pytest

WITH_EVERY_CAMPAIGN = (Path(__file__).parent / "v0.1.0",)
WITH_TUNING = (Path(__file__).parent / "v0.1.0-ecccd75",)


def folder_name(release):
    return release.name


def of_releases(*releases):
    """Marks a test to run once for each of these."""
    return pytest.mark.parametrize("release", releases, ids=folder_name)
