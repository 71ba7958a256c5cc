"""Writing the files that users ask for."""

from pathlib import Path

from branchlab.errors import InputError


def write_file(path: Path, content: str | bytes) -> None:
    """Whole or not at all, so that a failure does not destroy what was there."""
    unfinished = path.with_name(f".{path.name}.part")
    try:
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished.write_bytes(content.encode() if isinstance(content, str) else content)
        unfinished.replace(path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
