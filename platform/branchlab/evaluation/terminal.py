"""Tables for the terminal."""

from collections.abc import Iterator

import rich.box
import rich.table
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from branchlab.evaluation.analysis import Analysis
from branchlab.evaluation.content import Table
from branchlab.evaluation.formatting import TextTable, counted, printable

COLUMN_GAP = 2
NARROWEST_TEXT_COLUMN = 16


def print_tables(analysis: Analysis, console: Console, everything: bool = False) -> None:
    """Print the headline table, with any wrong answers and exclusions, or all the tables."""
    for table in analysis.tables:
        if everything or table.key in ("headline", "wrong_answers"):
            print_table(table, console)
    counts = {
        "Excluded": (len(analysis.excluded), "instance"),
        "Not timed, for mixed processors": (int((~analysis.grid.same_cpu).sum()), "instance-seed pair"),
        "Failed": (int(analysis.grid.failed.to_numpy().sum()), "trial"),
    }
    for label, (count, noun) in counts.items():
        if count and not everything:
            console.print(Text(f"{label}: {counted(count, noun)}."))


def print_table(table: Table, console: Console) -> None:
    # Text objects, unlike strings, are never read as markup or emoji codes.
    text = TextTable(table.frame)
    console.print(Text(printable(table.title), style="bold"))
    for columns in _column_groups(text, console.width):
        console.print(_rich_table(text, columns))
    if table.note:
        console.print(Text(printable(table.note), style="dim"))
    console.print()


def _rich_table(text: TextTable, columns: list[int]) -> rich.table.Table:
    shown = rich.table.Table(box=rich.box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    for column in columns:
        numeric = text.numeric[column]
        shown.add_column(
            Text(text.header[column]),
            justify="right" if numeric else "left",
            overflow="fold",
            width=_width(text, column) if numeric else None,
        )
    for row in text.rows:
        shown.add_row(*(Text(row[column]) for column in columns))
    return shown


def _column_groups(text: TextTable, available: int) -> Iterator[list[int]]:
    """Split a wide table, repeating the columns that name the row, so that no number is cut."""
    widths = [_width(text, column) + COLUMN_GAP for column in range(len(text.header))]
    first_number = text.numeric.index(True) if any(text.numeric) else len(widths)
    names = list(range(first_number))
    group = list(names)
    for column in range(first_number, len(widths)):
        if group != names and sum(widths[shown] for shown in [*group, column]) > available:
            yield group
            group = list(names)
        group.append(column)
    yield group


def _width(text: TextTable, column: int) -> int:
    """The room a column needs, given that text and headings can fold."""
    cells = max((cell_len(row[column]) for row in text.rows), default=0)
    heading = min(cell_len(text.header[column]), NARROWEST_TEXT_COLUMN)
    return max(heading, cells if text.numeric[column] else min(cells, NARROWEST_TEXT_COLUMN))
