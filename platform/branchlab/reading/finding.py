"""From a file, folder, glob or SCIP `.test` list to model files."""

import glob
import os
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from branchlab.errors import InputError
from branchlab.files import missing, similar_path
from branchlab.reading import formats, limits, orlib
from branchlab.reading.archives import may_hold_a_model, unpacked_head
from branchlab.reading.decoding import plain_spaces, read_text
from branchlab.reading.faults import located, reported_for

_WANTED = (
    f"model files end in {', '.join('.' + name for name in formats.SCIP_FORMATS)}, "
    "perhaps compressed, or are OR-Library .txt files"
)


def find_model_files(reference: str | Path) -> list[Path]:
    if not str(reference).strip():
        raise InputError("no models named; give a file, a folder, a glob or a .test list")
    path = Path(os.path.expanduser(reference))  # noqa: PTH111 (Path.expanduser raises for unknown users)
    with reported_for(reference):
        if path.is_dir():
            found = _in_folder(path)
        elif path.exists():
            found = _in_list(path) if path.suffix.lower() == ".test" else [path]
        elif glob.has_magic(str(path)):
            found = _matching(path)
        else:
            raise missing(reference)
    if not found:
        raise InputError(f"{reference}: no model files found; {_WANTED}")
    return _without_repeats(found)


def _without_repeats(paths: list[Path]) -> list[Path]:
    first: dict[str, Path] = {}
    for path in paths:
        first.setdefault(os.path.realpath(path), path)
    return list(first.values())


def _in_folder(folder: Path) -> list[Path]:
    found, visited = [], set()
    for parent, folders, files in os.walk(folder, onerror=_refuse_unreadable, followlinks=True):
        visited.add(os.path.realpath(parent))
        folders[:] = [
            name
            for name in sorted(folders)
            if not formats.is_hidden(name) and os.path.realpath(Path(parent, name)) not in visited
        ]
        found += [Path(parent, name) for name in files if _is_model(Path(parent, name))]
    return sorted(found)


def _refuse_unreadable(error: OSError) -> None:
    raise InputError(f"{error.filename}: cannot read it: {error.strerror}")


def _matching(pattern: Path) -> list[Path]:
    found = []
    for match in sorted(map(Path, glob.glob(str(pattern), recursive=True))):  # noqa: PTH207 (may be absolute)
        if match.is_dir():
            # With ** the pattern itself reaches into folders.
            found += [] if "**" in str(pattern) else _in_folder(match)
        elif _is_model(match):
            found.append(match)
    return found


def _is_model(path: Path) -> bool:
    """A damaged model counts, so that it is reported and not passed over."""
    if formats.is_hidden(path.name) or (path.exists() and not path.is_file()):
        return False
    suffix = formats.split_name(path.name)[1]
    if suffix in formats.MODEL_SUFFIXES:
        return True
    if path.suffix.lower() == ".zip":
        return _zip_holds_models(path)
    if suffix not in formats.DATA_SUFFIXES or not path.exists():
        return False
    with reported_for(path), path.open("rb") as file:
        return orlib.looks_like(unpacked_head(file.read(limits.MIB), orlib.HEAD_BYTES))


def _zip_holds_models(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return any(
                _member_is_model(archive, name) for name in archive.namelist() if may_hold_a_model(name)
            )
    except (OSError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error):
        return True


def _member_is_model(archive: zipfile.ZipFile, name: str) -> bool:
    if any(map(formats.is_hidden, name.split("/"))):
        return False
    if formats.split_name(name)[1] in formats.MODEL_SUFFIXES or name.lower().endswith(".zip"):
        return True
    with archive.open(name) as member:
        return orlib.looks_like(unpacked_head(member.read(limits.MIB), orlib.HEAD_BYTES))


def _in_list(listing: Path) -> list[Path]:
    found = []
    for number, line in enumerate(read_text(listing).split("\n"), 1):
        entry = plain_spaces(line).strip()
        if not entry or entry.startswith("#"):
            continue
        path = next((path for path in _candidates(listing, line.strip(), entry) if path.is_file()), None)
        if path is None:
            cause = f"{entry!r} is not a file beside the list, above it or in the current folder"
            raise InputError(located(listing, number, cause + similar_path(listing.parent / entry)))
        found.append(path)
    return found


def _candidates(listing: Path, as_written: str, entry: str) -> Iterator[Path]:
    """SCIP's own lists are in check/testset/ and name paths from check/."""
    bare = entry.partition(" #")[0].strip().strip("\"'").replace("\\", "/")
    spellings = (as_written, bare, *(unicodedata.normalize(form, bare) for form in ("NFC", "NFD")))
    above = listing.absolute().parent.parent
    for folder in (listing.parent, above, above.parent, Path()):
        for spelling in dict.fromkeys(spellings):
            path = folder / os.path.expanduser(spelling)  # noqa: PTH111
            yield path
            yield from (Path(f"{path}{suffix}") for suffix in formats.COMPRESSION_SUFFIXES)
            if path.suffix.lower() in formats.COMPRESSION_SUFFIXES:
                yield path.with_suffix("")
