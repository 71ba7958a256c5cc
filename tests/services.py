"""A Ray head and an MLflow server for tests: on free loopback ports, and ended by process id.

with ray_head(tmp_path / "ray") as ray, MlflowServer(tmp_path / "mlflow") as mlflow:
    environment = os.environ | ray.environment | mlflow.environment
"""

import contextlib
import os
import secrets
import socket
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psutil
import requests

from branchlab.cluster.connection import embedded_environment

PATIENCE_SECONDS = 300  # Only a failing test waits so long.
SCRIPTS = Path(sys.executable).parent
OFFLINE = {
    "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "MLFLOW_MODEL_CATALOG_URI": "",
}
# As `ray.cluster_utils` adds a node. `ray start --address` refuses to when Ray is kept on loopback.
_JOIN = """
import signal, sys
from ray._private.node import Node
from ray._private.parameter import RayParams

address, cores, agent_port = sys.argv[1:]
parameters = RayParams(
    gcs_address=address, node_ip_address="127.0.0.1", num_cpus=int(cores), num_gpus=0,
    object_store_memory=200 << 20, min_worker_port=0, max_worker_port=0, node_manager_port=0,
    dashboard_agent_listen_port=int(agent_port), include_log_monitor=False,
)
node = Node(parameters, head=False)
print("The node joined")
signal.pause()
"""


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=PATIENCE_SECONDS):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited in vain for {what}")
        time.sleep(0.2)
    return value


def answers(url, **options):
    try:
        return requests.get(url, timeout=10, **options).ok
    except requests.RequestException:
        return False


def clean_environment():
    """This process's, without the developer's own services, and with this Python first on PATH."""
    theirs = ("MLFLOW_", "RAY_ADDRESS", "RAY_API_SERVER_ADDRESS", "RAY_AUTH_", "BRANCHLAB_STATE_DIR")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(theirs)}
    return kept | OFFLINE | {"PATH": f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}"}


def ray_environment(home):
    """For a Ray process that must stay on this machine."""
    home.mkdir(parents=True, exist_ok=True)
    # Ray lowers its workers' priority, which starves them on a busy machine.
    return clean_environment() | embedded_environment(home) | {"RAY_worker_niceness": "0"}


class Service:
    """A process and its descendants, with their output in `log`."""

    def __init__(self, command, environment, log, **options):
        log.parent.mkdir(parents=True, exist_ok=True)
        self.log = log
        with log.open("ab") as output:
            self.process = subprocess.Popen(
                [str(word) for word in command],
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **{"cwd": log.parent} | options,
            )

    def wait_until(self, condition, what):
        def check():
            assert self.process.poll() is None, f"it ended before {what}:\n{self.log.read_text()[-4000:]}"
            return condition()

        try:
            return wait_until(check, what)
        except BaseException:
            self.stop()
            raise

    def stop(self):
        if self.process.poll() is not None:
            return
        leader = psutil.Process(self.process.pid)
        family = [leader, *leader.children(recursive=True)]
        for member in family:
            with contextlib.suppress(psutil.NoSuchProcess):
                member.kill()
        self.process.wait()
        wait_until(lambda: all(map(_has_ended, family)), "the service to end")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()


def _has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@dataclass(frozen=True)
class RayHead:
    address: str  # For drivers and further nodes.
    dashboard: str  # For `ray job`.
    token: str
    logs: Path

    @property
    def environment(self):
        """What a driver or `ray job` needs to use this cluster."""
        return {
            "RAY_ADDRESS": self.address,
            "RAY_API_SERVER_ADDRESS": self.dashboard,
            "RAY_AUTH_MODE": "token",
            "RAY_AUTH_TOKEN": self.token,
        }


def local_head_options(session):
    """Port 0 lets the system choose, so that clusters side by side do not collide."""
    ports = ["--min-worker-port=0", "--max-worker-port=0", f"--ray-client-server-port={free_port()}"]
    places = ["--node-ip-address=127.0.0.1", f"--temp-dir={session}"]
    return [*ports, *places, f"--object-store-memory={200 << 20}"]


@contextlib.contextmanager
def ray_head(folder, cores=2, environment=None):
    """With token authentication. `environment` is added to that of its jobs and workers."""
    port, dashboard_port, token = free_port(), free_port(), secrets.token_hex(32)
    secured = {"RAY_AUTH_MODE": "token", "RAY_AUTH_TOKEN": token}
    variables = ray_environment(folder / "home") | secured | (environment or {})
    # Ray puts sockets there, whose paths must be short.
    with tempfile.TemporaryDirectory(prefix="ray-", dir="/tmp", ignore_cleanup_errors=True) as session:
        command = [SCRIPTS / "ray", "start", "--head", "--block", f"--num-cpus={cores}", f"--port={port}"]
        command += [f"--dashboard-port={dashboard_port}", f"--dashboard-agent-listen-port={free_port()}"]
        with Service(command + local_head_options(session), variables, folder / "ray.log") as service:
            logs = Path(session) / "session_latest" / "logs"
            head = RayHead(f"127.0.0.1:{port}", f"http://127.0.0.1:{dashboard_port}", token, logs)
            bearer = {"Authorization": f"Bearer {token}"}
            service.wait_until(lambda: "Ray runtime started" in service.log.read_text(), "Ray started")
            service.wait_until(
                lambda: answers(f"{head.dashboard}/api/jobs/", headers=bearer), "Ray took jobs"
            )
            yield head


def ray_node(head, folder, cores=1, environment=None, agent_port=None):
    """A further node of that cluster; `stop()` removes it as a power cut would."""
    variables = ray_environment(folder / "home") | head.environment | (environment or {})
    command = [sys.executable, "-uc", _JOIN, head.address, cores, agent_port or free_port()]
    service = Service(command, variables, folder / "ray.log")
    service.wait_until(lambda: "The node joined" in service.log.read_text(), "the node joined")
    return service


class MlflowServer:
    """With proxied artifacts. After `stop()`, `start()` brings it back on the same port and store."""

    def __init__(self, folder, authenticated=False):
        self.folder, self.port = folder, free_port()
        self.uri = f"http://127.0.0.1:{self.port}"
        self.admin_password = secrets.token_hex(16) if authenticated else None

    @property
    def environment(self):
        """What a client needs to use this server, as its admin."""
        login = {"MLFLOW_TRACKING_USERNAME": "admin", "MLFLOW_TRACKING_PASSWORD": self.admin_password}
        return {"MLFLOW_TRACKING_URI": self.uri} | (login if self.admin_password else {})

    def start(self):
        command = [SCRIPTS / "mlflow", "server", "--host=127.0.0.1", f"--port={self.port}", "--workers=1"]
        command += [f"--backend-store-uri=sqlite:///{self.folder}/mlflow.db"]
        command += [f"--artifacts-destination={self.folder}/artifacts"]
        variables = clean_environment() | {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
        if self.admin_password:
            command += ["--app-name=basic-auth"]
            variables["MLFLOW_AUTH_ADMIN_PASSWORD"] = self.admin_password
            variables["MLFLOW_FLASK_SERVER_SECRET_KEY"] = secrets.token_hex(32)
        self._service = Service(command, variables, self.folder / "mlflow.log")
        self._service.wait_until(lambda: answers(f"{self.uri}/health"), "MLflow answered")

    def stop(self):
        self._service.stop()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
