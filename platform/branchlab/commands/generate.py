"""`generate`: a named set or an own generator, as model files."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from branchlab.errors import InputError
from branchlab.files import write_file
from branchlab.solving import sources


def generate(
    instance_set: str,
    out: str | os.PathLike[str],
    *,
    count: int | None = None,
    seed: int = 0,
    parameters: Mapping[str, Any] | None = None,
) -> list[Path]:
    """Write the instances with the seeds `seed`, `seed + 1`, ... as LP files."""
    count = sources.default_count(instance_set) if count is None else count
    if count < 1 or seed < 0:
        raise InputError("the count must be at least 1, and the seed at least 0")
    paths = []
    for instance in sources.generated(instance_set, range(seed, seed + count), parameters or {}):
        path, content = Path(out) / f"{instance.name}.lp", instance.text().content
        if path.is_file() and path.read_bytes() != content:
            raise InputError(f"{path} exists and holds another model; choose another --out or --seed")
        write_file(path, content)
        paths.append(path)
    return paths
