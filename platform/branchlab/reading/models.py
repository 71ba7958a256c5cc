"""From a path to checked and repaired model texts, without calling SCIP."""

from pathlib import Path, PurePosixPath

from branchlab.errors import InputError
from branchlab.reading import formats, limits, orlib
from branchlab.reading.archives import Member, unpack
from branchlab.reading.decoding import as_text, plain_bytes, plain_typography, read_bytes
from branchlab.reading.faults import Fault, located, reported_for
from branchlab.reading.lp import repair_lp
from branchlab.reading.lp_names import BracketNames
from branchlab.reading.model_text import ModelText, Repairs
from branchlab.reading.mps import repair_mps


def read_models(path: str | Path) -> list[ModelText]:
    """The models in a file: one, except in zips and OR-Library collections."""
    with reported_for(path):
        members = unpack(read_bytes(Path(path), limits.MODEL_BYTES))
    models = [model for member in members for model in _read_member(path, member)]
    if not models:
        raise InputError(f"{path}: the zip holds no model files")
    return models


def _read_member(path: str | Path, member: Member) -> list[ModelText]:
    origin = f"{path}/{member.path}" if member.path else str(path)
    name, suffix = formats.split_name(as_text(PurePosixPath(member.path).name or Path(path).name))
    if not suffix and member.alone:
        suffix = formats.split_name(Path(path).name)[1]
    if not member.alone and suffix not in formats.MODEL_SUFFIXES and not orlib.looks_like(member.content):
        return []
    with reported_for(origin):
        return _read_content(member.content, name, suffix, origin)


def _read_content(raw: bytes, name: str, suffix: str, origin: str) -> list[ModelText]:
    if suffix == ".nl" and raw.startswith(b"b"):  # AMPL's binary form.
        return [ModelText(name, "nl", raw, origin)]
    repairs = Repairs()
    content = plain_typography(plain_bytes(raw), repairs)
    formats.refuse_non_models(content)
    format = formats.detect_format(content, suffix, repairs)
    if format is not None:
        return [_model_text(name, format, _repair(content, format, repairs), origin, repairs)]
    if not orlib.looks_like(content):
        known = ", ".join(formats.SCIP_FORMATS)
        raise Fault(f"not a model in a known format ({known}, or OR-Library knapsack or set-cover data)")
    return [_model_text(title, "lp", text, origin, repairs) for title, text in orlib.convert(content, name)]


def _repair(content: bytes, format: str, repairs: Repairs) -> bytes:
    if not content.endswith(b"\n") and format != "lp":
        content += b"\n"
    if format == "mps":
        return repair_mps(content, repairs)
    if format == "lp":
        return repair_lp(content, repairs)
    formats.require_ending(content, format)
    return content


def _model_text(name: str, format: str, content: bytes, origin: str, repairs: Repairs) -> ModelText:
    notes = tuple(located(origin, line, message) for line, message in repairs.notes)
    pairs = tuple(repairs.renamed.items())
    renamed = BracketNames(content, pairs) if repairs.brackets_swapped else pairs
    return ModelText(name, format, content, origin, notes, renamed, tuple(repairs.moved_lines))
