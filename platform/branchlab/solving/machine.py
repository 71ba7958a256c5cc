"""Where a solve ran."""

import functools
import platform
import re
from pathlib import Path
from typing import Any


@functools.cache
def describe_machine() -> dict[str, Any]:
    cpuinfo = Path("/proc/cpuinfo")
    text = cpuinfo.read_text() if cpuinfo.exists() else ""
    # Virtual machines often give one name to several generations; family and model tell them apart.
    fields = [
        re.search(rf"^{key}\s*: (.+)$", text, re.MULTILINE) for key in ("model name", "cpu family", "model")
    ]
    cpu = " / ".join(match[1].strip() for match in fields if match)
    return {"node": platform.node(), "cpu": cpu or platform.processor() or platform.machine()}
