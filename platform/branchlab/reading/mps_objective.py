"""The objective of an MPS file: its row, its sense and its constant, which writers treat differently."""

import re
from itertools import pairwise

from branchlab.reading.chunks import line_chunks
from branchlab.reading.faults import Fault, line_at, quoted
from branchlab.reading.model_text import Repairs
from branchlab.reading.mps_section import ROW_SECTIONS, Section

SENSE = re.compile(rb"(?i)(MIN|MAX)(?:IMI[SZ]E|IMUM)?")

Sections = dict[bytes, Section]


def settle_objective(sections: Sections, comments: bytes, repairs: Repairs) -> None:
    """May add an OBJSENSE section. The comments are those above the first section."""
    is_maximised = _settle_sense(sections, comments, repairs)
    if section := sections.get(b"OBJNAME"):
        if (name := _only_word(section)) not in _free_rows(sections):
            raise Fault(f"the objective {quoted(name)} is not an N row", section.line)
        _set_only_word(section, name)
    _refuse_namesakes(sections)
    for objective in objective_row(sections):
        _refuse_repeated_costs(sections[b"COLUMNS"], objective)
        if b"<meta creator='lp_solve" in comments and not is_maximised:
            _follow_lp_solve(sections, objective, comments, repairs)


def objective_row(sections: Sections) -> list[bytes]:
    """Its name, if there is one."""
    return [_only_word(sections[b"OBJNAME"])] if b"OBJNAME" in sections else _free_rows(sections)[:1]


def _free_rows(sections: Sections) -> list[bytes]:
    return re.findall(rb"\n ++N ++(\S+)", b"\n" + sections[b"ROWS"].body)


def _only_word(section: Section) -> bytes:
    words = (section.argument + b"\n" + re.sub(rb"(?m)^\*.*", b"", section.body)).split()
    if len(words) != 1:
        raise Fault(f"expected one word after {section.keyword.decode()}", section.line)
    return words[0]


def _set_only_word(section: Section, word: bytes) -> None:
    if not re.search(rb"(?m)^ +%b *$" % re.escape(word), section.body):
        section.argument, section.body = b"", b" " + word + b"\n"


def _settle_sense(sections: Sections, comments: bytes, repairs: Repairs) -> bool:
    if section := sections.get(b"OBJSENSE"):
        if not (sense := SENSE.fullmatch(word := _only_word(section))):
            raise Fault(f"expected MIN or MAX after OBJSENSE, found {quoted(word)}", section.line)
        _set_only_word(section, sense[1].upper())
        return sense[1].upper() == b"MAX"
    if comment := re.search(rb"(?im)^\*SENSE:Max", comments):
        line = line_at(comments, comment.start())
        repairs.note("maximised, as PuLP's comment says; other solvers would minimise", line)
        sections[b"OBJSENSE"] = Section(b"OBJSENSE", b"", line, b" MAX\n")
    return bool(comment)


def _refuse_namesakes(sections: Sections) -> None:
    """SCIP would give the entries of both rows to one of them."""
    free_rows = set(_free_rows(sections))
    for section in (sections[keyword] for keyword in ROW_SECTIONS if keyword in sections):
        for chunk in line_chunks(section.body):
            for name in free_rows.intersection(re.findall(rb"\n ++[LGE] ++(\S+)", b"\n" + chunk)):
                raise Fault(
                    f"the constraint {quoted(name)} has the name of an objective (N) row, "
                    "so their entries cannot be told apart; rename one of them",
                    section.line_of(rb"^ +[LGE] +%b *$" % re.escape(name)),
                )


def _refuse_repeated_costs(matrix: Section, objective: bytes) -> None:
    """SCIP adds up repeated entries of a constraint, but keeps only the last one of the objective."""
    entry = re.compile(
        rb"\n ++(\S++) ++(?:%b ++\S++( ++%b )?|\S++ ++\S++ ++%b )" % ((re.escape(objective),) * 3)
    )
    entries = [(b"", b"")]
    for chunk in line_chunks(matrix.body):
        entries = entries[-1:] + entry.findall(b"\n" + chunk)
        for (previous, _), (column, twice) in pairwise(entries):
            if twice or column == previous:
                pattern = rb"^ +%b .*(?<= )%b " % (re.escape(column), re.escape(objective))
                raise Fault(
                    f"{quoted(column)} has two entries in the objective {quoted(objective)}, "
                    "and SCIP would drop the first; write one, with their sum if both are meant",
                    matrix.line_of(pattern),
                )


def _follow_lp_solve(sections: Sections, objective: bytes, comments: bytes, repairs: Repairs) -> None:
    """Where it minimises, lp_solve writes the constant itself and all others write minus the constant."""
    if b"<meta origsense='MAX'>" in comments:
        repairs.note(
            "lp_solve wrote this maximisation with a negated objective, so its values are negated", 1
        )
    if (vector := sections.get(b"RHS")) is None:
        return
    entry = rb"^( +\S+(?: +\S+ +\S+)? +%b) +([-+]?)(?=\S)" % re.escape(objective)
    if found := re.search(entry + rb"(.*)", vector.body, re.MULTILINE):
        repairs.note("the objective's constant is read with lp_solve's sign", vector.line_of(entry))
        fields = [*found[1].split(), *((b"" if found[2] == b"-" else b"-") + found[3]).split()]
        vector.body = vector.body[: found.start()] + b" " + b" ".join(fields) + vector.body[found.end() :]
