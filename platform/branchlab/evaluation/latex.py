"""Tables as LaTeX fragments, for a document that loads booktabs and longtable."""

from collections.abc import Sequence

from branchlab.evaluation.content import Table
from branchlab.evaluation.formatting import TextTable, printable

ROWS_ON_A_PAGE = 40
ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_{}"}
    # After the \\ that ends a row, these would be read as its options.
    | {character: f"{{{character}}}" for character in "[]*"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "–": "--",
    }
)


def to_latex(table: Table) -> str:
    text = TextTable(table.frame)
    environment = "longtable" if len(text.rows) > ROWS_ON_A_PAGE else "tabular"
    alignment = "".join("r" if numeric else "l" for numeric in text.numeric)
    lines = [
        *(f"% {printable(remark)}" for remark in (table.title, table.note) if remark),
        rf"\begin{{{environment}}}{{{alignment}}}",
        r"\toprule",
        _row(text.header),
        r"\midrule",
        *([r"\endhead"] if environment == "longtable" else []),
        *map(_row, text.rows),
        r"\bottomrule",
        rf"\end{{{environment}}}",
    ]
    return "\n".join(lines) + "\n"


def _row(cells: Sequence[str]) -> str:
    return " & ".join(cell.translate(ESCAPES) for cell in cells) + r" \\"
