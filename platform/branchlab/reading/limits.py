"""Every limit on input, in one place; docs/files.md states them."""

import functools
import os
import resource
from pathlib import Path

MIB = 1 << 20

MODEL_BYTES = 16 * 1024 * MIB  # On disk, and again after decompression.
MEMORY_PER_BYTE = 4  # What checking a model takes.
EXPANSION_RATIO = 500
EXPANSION_FREE_BYTES = 64 * MIB  # Up to this size any ratio is harmless.
COMPRESSION_LAYERS = 3
ARCHIVE_MEMBERS = 100_000

TEXT_BYTES = 64 * MIB
YAML_BYTES = 4 * MIB
YAML_DEPTH = 50
YAML_VALUES = 200_000  # With every alias expanded.

_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def checkable_bytes() -> int:
    """The largest model that fits. Past a container's limit there is no MemoryError, only a kill."""
    address_space = resource.getrlimit(resource.RLIMIT_AS)[0]
    memory = _memory() if address_space == resource.RLIM_INFINITY else min(_memory(), address_space)
    return memory // MEMORY_PER_BYTE


def describe_checkable() -> str:
    return f"the {checkable_bytes() // MIB:,} MiB that can be checked in the memory this process may use"


@functools.cache
def _memory() -> int:
    stated = [path.read_text().strip() for path in map(Path, _CONTAINER_LIMITS) if os.access(path, os.R_OK)]
    installed = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return min([installed, *(int(limit) for limit in stated if limit.isdigit())])
