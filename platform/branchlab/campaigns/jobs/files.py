"""Reading a job file, with `--set` changes, into a validated job."""

import copy
import glob
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from branchlab.campaigns.jobs.schema import FORMAT, Job
from branchlab.errors import InputError
from branchlab.reading import read_yaml
from branchlab.reading.settings import read_chosen_settings
from branchlab_rules.errors import suggestion
from branchlab_rules.validation import Location, explain

Schemas = Mapping[str, type[Job]]  # By kind.


@dataclass(frozen=True)
class Paths:
    """A relative path in a job may start at the job file's folder or at the current one."""

    job_folder: Path | None = None

    def __call__(self, reference: str) -> str:
        file, colon, function = reference.rpartition(":")
        path, tail = (file, colon + function) if file.endswith(".py") else (reference, "")
        path = str(Path(path).expanduser()) if path.startswith("~/") else path
        if self.job_folder is None or Path(path).is_absolute():
            return path + tail
        beside = self.job_folder / path
        if not (beside.exists() or glob.glob(path, root_dir=self.job_folder)):  # noqa: PTH207
            return path + tail
        if Path(path).exists() and not Path(path).samefile(beside):
            raise InputError(f"'{path}' exists both here and in {self.job_folder}; write an absolute path")
        return f"{beside}{tail}"


def set_value(document: Any, key: str, value: Any) -> None:
    """At a dotted key, in which numbers index lists. Missing mappings are made on the way."""
    parts, holder = key.split("."), document
    for depth, part in enumerate(parts):
        is_last = depth == len(parts) - 1
        if isinstance(holder, list) and not part.isdecimal() and len(holder) == 1:
            holder = holder[0]
        place: Any = int(part) if isinstance(holder, list) and part.isdecimal() else part
        if not (isinstance(holder, dict) or (isinstance(holder, list) and place in range(len(holder)))):
            raise InputError(f"cannot set {key}: {'.'.join(parts[:depth])} has no '{part}'")
        if is_last:
            holder[place] = value
            return
        if isinstance(holder, dict) and holder.get(place) is None:
            holder[place] = {}
        if isinstance(holder[place], str) and parts[0] == "instances":  # The short form of a source.
            holder[place] = {"from": holder[place]}
        holder = holder[place]


def parse_job(
    document: Any, origin: str, schemas: Schemas, line_of: Callable[[Location], int | None] = lambda _: None
) -> Job:
    def where(key: str) -> str:
        return f"{origin}, line {line}: {key}" if (line := line_of([key])) else f"{origin}: {key}"

    if not isinstance(document, dict):
        raise InputError(f"{origin}: a job is a mapping with at least 'kind', 'name' and 'instances'")
    if type(version := document.get("format", FORMAT)) is not int or version < 1:
        raise InputError(f"{where('format')}: must be the number {FORMAT} without quotes, not {version!r}")
    if version > FORMAT:
        raise InputError(
            f"{where('format')}: this branchlab reads job format {FORMAT}, not {version!r}; upgrade branchlab"
        )
    if not isinstance(kind := document.get("kind"), str) or kind not in schemas:
        problem = "this key is required" if kind is None else f"there is no job kind {kind!r}"
        raise InputError(f"{where('kind')}: {problem}{suggestion(str(kind or ''), schemas)}")
    try:
        return schemas[kind].model_validate(document)
    except ValidationError as error:
        raise InputError(explain(error, origin, line_of)) from None


def load_job(
    source: Path | Mapping[str, Any], changes: Mapping[str, Any], schemas: Schemas
) -> tuple[Job, Paths]:
    file = read_yaml(source) if isinstance(source, Path) else None
    document = copy.deepcopy(file.data if file else source)
    paths = Paths(source.parent if isinstance(source, Path) else None)
    for key, value in changes.items():
        set_value(document, key, value)

    def line_of(location: Location) -> int | None:
        """A value from `--set` is on no line. A single source is a list of one only in the schema."""
        keys = ".".join(part for part in location if isinstance(part, str))
        if file is None or any(f"{keys}.".startswith(f"{key}.") for key in changes):
            return None
        without_zeros = [part for part in location if part != 0]
        return max(file.line_of(location) or 0, file.line_of(without_zeros) or 0) or None

    origin = str(source) if file else "the job"
    job = parse_job(document, origin, schemas, line_of)
    return parse_job(_with_settings_read(job.model_dump(), paths), origin, schemas), paths


def _with_settings_read(document: dict[str, Any], paths: Paths) -> dict[str, Any]:
    """A run's record must hold the parameters themselves: the .set file may change or go."""
    sections = [document, *(section for section in document.values() if isinstance(section, dict))]
    for solver in (section["solver"] for section in sections if "solver" in section):
        if solver["settings"]:
            solver["parameters"] = (
                read_chosen_settings(Path(paths(solver["settings"]))) | solver["parameters"]
            )
            solver["settings"] = None
    return document


def job_text(job: Job) -> str:
    """The whole job with its defaults written out; it is a job file itself."""
    return yaml.safe_dump(
        job.model_dump(), sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )


def flattened(value: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Dotted keys and values, down to where users' own text would become part of a key."""
    for key, item in value.items():
        if isinstance(item, dict) and item and key not in ("parameters", "sweep", "set", "use"):
            yield from flattened(item, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", item
