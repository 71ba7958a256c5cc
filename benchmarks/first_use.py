"""Start-up with an empty compile cache and with a filled one. Target: under a minute."""

import os
import resource
import subprocess
import sys
import tempfile
import time

ATTACH = "import pyscipopt, branchlab_rules; branchlab_rules.attach(pyscipopt.Model(), {!r})"
PROGRAMS = {
    "import alone": "import branchlab_rules",
    "the demo's rule": ATTACH.format("penalty"),
    "everything": "from branchlab_rules.warming import compile_everything; compile_everything()",
}


def cpu_seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(program: str, cache: str) -> tuple[float, float]:
    """Wall and CPU seconds of a fresh process."""
    wall, cpu = time.perf_counter(), cpu_seconds_of_children()
    environment = os.environ | {"BRANCHLAB_CACHE_DIR": cache}
    subprocess.run([sys.executable, "-c", program], env=environment, check=True, capture_output=True)
    return time.perf_counter() - wall, cpu_seconds_of_children() - cpu


def main() -> None:
    print(f"{'seconds':18}{'first use':>10}{'(CPU)':>7}{'later':>8}{'(CPU)':>7}{'ratio':>7}")
    for name, program in PROGRAMS.items():
        with tempfile.TemporaryDirectory() as cache:
            (first, first_cpu), (later, later_cpu) = run(program, cache), run(program, cache)
        print(f"{name:18}{first:10.1f}{first_cpu:7.1f}{later:8.1f}{later_cpu:7.1f}{first / later:7.1f}")


if __name__ == "__main__":
    main()
