"""What checking a model file costs beside SCIP's own reading, in CPU time.

Usage: python benchmarks/reading.py [FOLDER ...]

Generated LP and MPS files of growing size show that the cost is linear. Each folder adds a row
with the totals of its models, decompressed beforehand. A second table has the memory that the
check takes, for each way of naming variables.
"""

import multiprocessing
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pyscipopt

from branchlab.reading import ModelText, find_model_files, load_into, read_models

COLUMN_COUNTS = (2_000, 20_000, 200_000)
ENTRIES_PER_COLUMN = 8
REPEATS = 3
SMALL_LOADS = 500
NAME_PATTERNS = ("x_{}_{}", "x[{},{}]", "x({}-{})", "x_{}-{}")


def write_random_model(columns: int, paths: list[Path]) -> None:
    random = np.random.default_rng(columns)
    model = pyscipopt.Model()
    model.hideOutput()
    costs = random.uniform(1, 100, columns).round(4)
    variables = [model.addVar(f"x{index}", vtype="I", ub=9, obj=cost) for index, cost in enumerate(costs)]
    for _ in range(columns // 2):
        members = random.choice(columns, 2 * ENTRIES_PER_COLUMN, replace=False)
        weights = random.uniform(1, 100, len(members)).round(3).tolist()
        terms = (weight * variables[index] for weight, index in zip(weights, members, strict=True))
        model.addCons(pyscipopt.quicksum(terms) >= 50)
    for path in paths:
        model.writeProblem(str(path), verbose=False)
    model.free()


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def reading_seconds(read: Callable[[pyscipopt.Model], object]) -> float:
    model = pyscipopt.Model()
    model.hideOutput()
    try:
        return seconds(lambda: read(model))
    finally:
        model.free()


def measure(path: Path) -> np.ndarray:
    """Megabytes, and the least seconds for SCIP's reading, the check and the digest."""
    text = read_models(path)[0]
    runs = [
        (
            reading_seconds(lambda model: model.readProblem(str(path))),
            seconds(lambda: read_models(path)),
            seconds(lambda: ModelText(text.name, text.format, text.content).digest),
        )
        for _ in range(REPEATS)
    ]
    return np.array([path.stat().st_size / 1e6, *np.min(runs, axis=0)])


def measure_folder(folder: str, scratch: Path) -> np.ndarray:
    totals = np.zeros(4)
    for path in find_model_files(folder):
        for text in read_models(path):
            plain = scratch / f"plain.{text.format}"
            plain.write_bytes(text.content)
            totals += measure(plain)
    return totals


def print_row(label: str, figures: np.ndarray) -> None:
    size, scip, check, digest = figures
    cells = (f"{size:.1f}", f"{scip:.3f}", f"{check:.3f}", f"{check / size * 1e3:.1f}")
    print(f"| {label} | {' | '.join(cells)} | {check / scip:.2f} | {digest / scip:.2f} |", flush=True)


def loading_overhead(scratch: Path) -> float:
    text = ModelText("tiny", "lp", b"Minimize\n x\nSubject To\n x >= 1\nEnd\n")
    path = scratch / "tiny.lp"
    path.write_bytes(text.content)
    differences = [
        reading_seconds(lambda model: load_into(model, text))
        - reading_seconds(lambda model: model.readProblem(str(path)))
        for _ in range(SMALL_LOADS)
    ]
    return float(np.median(differences))


def peak_bytes() -> int:
    """On Linux. Unlike `getrusage`, this does not start from the parent's peak."""
    return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])


def seconds_and_bytes(path: Path) -> tuple[float, int]:
    before = peak_bytes()
    return seconds(lambda: read_models(path)), peak_bytes() - before


def print_memory_row(pattern: str, scratch: Path) -> None:
    """For 50,000 binary variables, each in ten rows."""
    blocks = [[pattern.format(block, index) for index in range(1000)] for block in range(50)]
    names = [name for block in blocks for name in block]
    rows = [" + 3 ".join(block[row % 10 :: 10]) + " >= 3" for block in blocks for row in range(100)]
    path = scratch / "named.lp"
    path.write_text(
        "\n ".join(["Minimize", *(f"+ 2 {name}" for name in names), "st", *rows, "Binaries", *names, "End\n"])
    )
    size = path.stat().st_size
    with multiprocessing.get_context("spawn").Pool(1) as fresh_process:
        check, peak = fresh_process.apply(seconds_and_bytes, (path,))
    print(f"| `{names[1]}` | {size / 1e6:.1f} | {check:.2f} | {peak / size:.1f} |", flush=True)


def main(folders: list[str]) -> None:
    print("| Input | MB | SCIP, s | Check, s | Check, ms/MB | Check / SCIP | Digest / SCIP |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for columns in COLUMN_COUNTS:
            paths = [scratch / "random.lp", scratch / "random.mps"]
            write_random_model(columns, paths)
            for path in paths:
                print_row(f"{path.suffix[1:].upper()}, {columns:,} columns", measure(path))
        for folder in folders:
            print_row(Path(folder).name, measure_folder(folder, scratch))
        print(f"\nload_into adds {loading_overhead(scratch) * 1e3:.2f} ms to SCIP's own reading.")
        print("\n| Names | MB | Check, s | Peak memory / file size |\n|---|--:|--:|--:|")
        for pattern in NAME_PATTERNS:
            print_memory_row(pattern, scratch)


if __name__ == "__main__":
    main(sys.argv[1:])
