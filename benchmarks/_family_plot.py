"""The README's picture: each solver's time on each family, as a ratio to SCIP as shipped."""

from collections.abc import Mapping
from pathlib import Path

from matplotlib.axes import Axes

from _blocks import HIGHS
from branchlab.evaluation import Analysis
from branchlab.evaluation.figures import colour, new_figure

SOLVERS = {
    "tune": ("SCIP after branchlab tune", "o"),
    "smac": ("SCIP after SMAC3", "D"),
    HIGHS: ("HiGHS as shipped", "s"),
}
TICKS = (0.01, 0.03, 0.1, 0.3, 1, 3)


def _draw_solver(axes: Axes, analyses: Mapping[str, Analysis], label: str) -> None:
    rows = {row: a.summary[label] for row, a in enumerate(analyses.values()) if label in a.rules}
    if not rows:
        return
    position, (name, marker) = list(SOLVERS).index(label), SOLVERS[label]
    heights = [row + 0.12 * (position - 1) for row in rows]
    ratios, lows, highs = ([f[f"time_ratio{end}"] for f in rows.values()] for end in ("", "_low", "_high"))
    axes.hlines(heights, lows, highs, color=colour(position + 1))
    axes.plot(ratios, heights, marker, color=colour(position + 1), label=name)


def draw_families(analyses: Mapping[str, Analysis], file: Path) -> None:
    xlabel = "CPU time as a ratio to SCIP 10 as shipped, with 95% intervals"
    figure, axes = new_figure(xlabel=xlabel, size=(7.0, 1.0 + 0.36 * len(analyses)))
    axes.axvline(1, color=colour(0), linewidth=1)
    for label in SOLVERS:
        _draw_solver(axes, analyses, label)
    axes.set(xscale="log", ylim=(len(analyses) - 0.5, -0.5))
    axes.set_xticks(TICKS, [f"{tick:g}" for tick in TICKS])
    axes.set_yticks(range(len(analyses)), list(analyses))
    figure.legend(loc="outside upper center", ncols=len(SOLVERS), frameon=False, fontsize=9)
    figure.savefig(file, dpi=130)
