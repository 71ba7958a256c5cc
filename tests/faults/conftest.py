import pytest

from services import ray_head

_NOTICES_A_LOST_NODE_SOON = {"RAY_health_check_period_ms": "300"}


@pytest.fixture(scope="package")
def head(tmp_path_factory):
    """A cluster without cores, as the lab's head is; tests bring their own nodes."""
    with ray_head(tmp_path_factory.mktemp("head"), cores=0, environment=_NOTICES_A_LOST_NODE_SOON) as head:
        yield head
