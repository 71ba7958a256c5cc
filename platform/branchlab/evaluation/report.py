"""The report folder: one self-contained HTML page, the trials, and each table as CSV and LaTeX."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import jinja2

from branchlab.evaluation.analysis import Analysis
from branchlab.evaluation.content import Section, Table
from branchlab.evaluation.csv_files import write_csv
from branchlab.evaluation.figures import to_data_uri
from branchlab.evaluation.formatting import TextTable
from branchlab.evaluation.latex import to_latex
from branchlab.evaluation.time_plots import time_section

OPENING_TABLES = ("headline", "wrong_answers", "accounting")


def write_report(
    analysis: Analysis,
    folder: Path,
    *,
    title: str,
    verdict: str,
    notes: Sequence[str] = (),
    sections: Sequence[Section] = (),
    setup: Mapping[str, str],
    leading: Sequence[Section] = (),
) -> Path:
    """Write report.html, results.csv and tables/ into the folder, and return the page's path.

    `leading` sections come before the standard tables and plots, and the other `sections` after them.
    """
    (folder / "tables").mkdir(parents=True, exist_ok=True)
    write_csv(analysis.frame, folder / "results.csv")
    extra_tables = [table for section in (*leading, *sections) for table in section.tables]
    _write_tables([*analysis.tables, *extra_tables], folder / "tables")
    details = Section(
        "Tables", tables=[table for table in analysis.tables if table.key not in OPENING_TABLES]
    )
    page = _template().render(
        title=title,
        verdict=verdict,
        failed=bool(analysis.wrong_answers),
        notes=notes,
        opening=[table for table in analysis.tables if table.key in OPENING_TABLES],
        sections=[*leading, details, time_section(analysis.grid), *sections],
        setup=setup,
    )
    path = folder / "report.html"
    path.write_text(page, encoding="utf-8", errors="backslashreplace")
    return path


def _write_tables(tables: Sequence[Table], folder: Path) -> None:
    taken: set[str] = set()
    for table in tables:
        # A key may be built from a rule's name, which can be a path.
        stem = re.sub(r"[^\w-]", "_", table.key)
        while stem in taken:
            stem += "_"
        taken.add(stem)
        write_csv(table.frame, folder / f"{stem}.csv")
        (folder / f"{stem}.tex").write_text(to_latex(table), encoding="utf-8")


def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("branchlab.evaluation", "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(as_text=TextTable, data_uri=to_data_uri)
    return environment.get_template("report.html.jinja")
