"""Names like `x[3]`, as Gurobi writes them: SCIP reads the bracket as the start of a quadratic term."""

import re

from branchlab.reading.model_text import Repairs
from branchlab.reading.numerals import UNSIGNED

NAME_CHARACTER = rb"[^-+\s:<>=\[\]*^]"

_INDEX = rb"\[[^\[\]\n*^]*+\]"
_HAS_INDEX = re.compile(rb"\[(?<=%b\[)" % NAME_CHARACTER)
_INDEXED_NAME = re.compile(
    rb"(?<!%(c)b)(%(number)b)?+(%(c)b++(?:%(index)b%(c)b*+)++)"
    % {b"c": NAME_CHARACTER, b"number": UNSIGNED, b"index": _INDEX}
)
_READABLE = bytes.maketrans(b"[]-+:<>= \t", b"()________")


def replace_brackets(content: bytes, repairs: Repairs) -> bytes:
    if b"[" not in content or not _HAS_INDEX.search(content):
        return content
    taken = set(
        re.findall(rb"(?:%b)?+(%b++)" % (UNSIGNED, NAME_CHARACTER), content) if b"(" in content else ()
    )
    replacements: dict[bytes, bytes] = {}

    def replace(match: re.Match[bytes]) -> bytes:
        name = match[2]
        if name not in replacements:
            readable = name.translate(_READABLE)
            if readable in taken:
                readable += b"#%d" % len(replacements)
            while readable in taken:
                readable += b"#"
            taken.add(readable)
            replacements[name] = readable
        return (match[1] or b"") + replacements[name]

    content = _INDEXED_NAME.sub(replace, content)
    repairs.renamed.update({new.decode(): old.decode() for old, new in replacements.items()})
    return content
