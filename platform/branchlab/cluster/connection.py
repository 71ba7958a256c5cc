"""Joining the cluster in RAY_ADDRESS, or starting a Ray that stays on this machine."""

import contextlib
import logging
import os
import secrets
import site
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import ray

from branchlab.errors import CampaignError, InputError
from branchlab_rules.scip.compiler import cache_root

_OBJECT_STORE_BYTES = 512 << 20  # Only model texts pass through it.
_QUIET = {"logging_level": logging.ERROR, "log_to_driver": False}


def embedded_environment(home: Path) -> dict[str, str]:
    """What keeps Ray's processes from contacting other machines, or writing to the user's home."""
    # With this file in its home, Ray does not ask cloud metadata services where it is.
    (home / "ray_bootstrap_config.yaml").write_text("{}")
    return {
        "HOME": str(home),
        "PYTHONUSERBASE": site.getuserbase(),
        "BRANCHLAB_CACHE_DIR": str(cache_root()),
        "RAY_USAGE_STATS_ENABLED": "0",
        "RAY_USAGE_STATS_REPORT_URL": "http://127.0.0.1:9/",
        "RAY_GRAFANA_HOST": "DISABLED",
    }


@contextlib.contextmanager
def _environment(values: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ.get(name) for name in values}
    os.environ.update(values)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


def _join(address: str) -> None:
    if address.startswith(("http://", "https://")):
        raise InputError(
            "RAY_ADDRESS is a dashboard address, which only `ray job submit` can use; submit the job, "
            "or set it to the head's host:port"
        )
    try:
        ray.init(address=address, **_QUIET)
    except Exception as error:
        raise CampaignError(f"cannot join the Ray cluster at {address}: {error}") from None


@contextlib.contextmanager
def connected() -> Iterator[None]:
    """A Ray that the calling program started itself is used, and left running."""
    if ray.is_initialized():
        yield
        return
    with tempfile.TemporaryDirectory(prefix="branchlab-ray-") as home:
        try:
            if address := os.environ.get("RAY_ADDRESS"):
                _join(address)
            else:
                os.environ.setdefault("RAY_AUTH_TOKEN", secrets.token_hex(32))
                with _environment(embedded_environment(Path(home))):
                    ray.init(
                        "local", include_dashboard=False, object_store_memory=_OBJECT_STORE_BYTES, **_QUIET
                    )
            yield
        finally:
            ray.shutdown()


def cluster_cores() -> int:
    return int(ray.cluster_resources().get("CPU", 0))
