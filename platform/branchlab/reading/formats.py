"""Which format a file is in, by its name and by its content."""

import re
from pathlib import PurePath

from branchlab.reading.faults import Fault, last_line
from branchlab.reading.model_text import Repairs

SCIP_FORMATS = ("mps", "lp", "cip", "opb", "wbo", "cnf", "fzn", "pip", "osil", "nl", "zpl")
MODEL_SUFFIXES = {f".{name}": name for name in SCIP_FORMATS} | {".rlp": "lp", ".rew": "mps", ".qps": "mps"}
DATA_SUFFIXES = (".txt", ".dat")
COMPRESSION_SUFFIXES = (".gz", ".bz2", ".xz", ".zip")

_NOT_MODELS = {
    rb"version https://git-lfs": "a Git LFS pointer, not a model; fetch the file with `git lfs pull`",
    rb"(?:\.\./)*(?:\.git)?/annex/objects/": "a git-annex pointer, not a model; run `git annex get`",
    rb"(?i:<(?:!doctype html|html|head|body))": "an HTML page, not a model; download it again",
    rb"<Error>|40\d:? [A-Z]": "a web server's error message, not a model; download it again",
    rb"[{\[]\s*[\"{]": "JSON, not a model",
    rb"\{\\rtf": "a rich-text document, not a model; save it as plain text",
    rb"%PDF": "a PDF document, not a model",
}
_SIGNATURES = {
    "mps": rb"(?im)^rows[ \t]*\n(?:[ \t]*\n|\*.*\n)*+[ \t]+[nleg][ \t]",
    "lp": rb"(?i)\A(?:\s|\\.*+)*+(?:m(?:in|ax)(?:imi[sz]e|imum)?\s|subject to\s)",
    "cip": rb"\A(?:\s|#.*+)*+STATISTICS\s",
    "cnf": rb"(?m)^p[ \t]+cnf\s",
    "osil": rb"<osil[\s>]",
}
# The start of a comment line, what the rest must end with, and its description.
_ENDINGS = {
    "cip": (b"#", rb"\nEND\Z", "END"),
    "pip": (b"\\", rb"(?i)\send\Z", "End"),
    "opb": (b"*", rb";\Z", "a semicolon"),
    "wbo": (b"*", rb";\Z", "a semicolon"),
    "fzn": (b"%", rb"\b(?:satisfy|minimize|maximize)\b[^;]{0,999}+;(?: *%.*)?\Z", "a solve item"),
    "osil": (b"<!--", rb"</osil>", "</osil>"),
}
_HEAD_BYTES = 1 << 16


def split_name(file_name: str) -> tuple[str, str]:
    """('a.b', '.mps') for 'a.b.MPS.gz'; the suffix is empty if it is no model's."""
    path = PurePath(file_name)
    while path.suffix.lower() in COMPRESSION_SUFFIXES:
        path = PurePath(path.stem)
    suffix = path.suffix.lower()
    return (path.stem, suffix) if suffix in MODEL_SUFFIXES or suffix in DATA_SUFFIXES else (path.name, "")


def is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "__pycache__")


def refuse_non_models(content: bytes) -> None:
    if not content or content.isspace():
        raise Fault("the file is empty")
    head = re.sub(rb"\A\s*(?:<\?xml[^>]*>\s*)?", b"", content[:_HEAD_BYTES])
    for pattern, description in _NOT_MODELS.items():
        if re.match(pattern, head):
            raise Fault(f"this is {description}")


def detect_format(content: bytes, suffix: str, repairs: Repairs) -> str | None:
    """The content decides where it is unmistakable, and the suffix otherwise."""
    claimed = MODEL_SUFFIXES.get(suffix)
    if claimed not in (None, "lp", "mps"):
        return claimed
    head = content[:_HEAD_BYTES]
    for name in sorted(_SIGNATURES, key=lambda name: name != claimed):
        if re.search(_SIGNATURES[name], head):
            if claimed not in (None, name):
                repairs.note(f"named {suffix} but in {name.upper()} format, and read as that")
            return name
    return claimed


def require_ending(content: bytes, format: str) -> None:
    """For the formats that get no closer check: several of their readers accept a file cut short."""
    if format in _ENDINGS:
        comment, pattern, ending = _ENDINGS[format]
        lines = content.rstrip()[-_HEAD_BYTES:].split(b"\n")
        tail = b"\n".join(line for line in lines if not line.lstrip().startswith(comment))
        if not re.search(pattern, tail.rstrip()):
            raise Fault(f"the file ends early, without {ending}", last_line(content))
    if format in ("opb", "wbo") and (header := re.match(rb"\*.*#constraint= *(\d{1,12})", content)):
        found = len(re.findall(rb"(?m)^[^*=\n]*=", content))
        if found < int(header[1]):
            raise Fault(
                f"the file ends early, after {found} of {int(header[1])} constraints", last_line(content)
            )
