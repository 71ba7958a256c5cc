"""The report's section on how a rule was trained."""

from collections.abc import Mapping

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from branchlab.evaluation.content import Section, Table
from branchlab.evaluation.figures import colour, new_figure, plain_label

MOST_BARS = 25


def training_section(curve: pd.DataFrame, weights: Mapping[str, float]) -> Section:
    """`curve` has the columns generation, best and median. Either argument may be empty."""
    tables, figures = [], []
    if not curve.empty:
        figures.append(_curve_figure(curve))
        tables.append(Table("training_curve", "Fitness by generation", curve))
    if weights:
        figures.append(_weight_figure(weights))
        tables.append(
            Table("weights", "Weights", pd.DataFrame(weights.items(), columns=["Feature", "Weight"]))
        )
    return Section("Training", tables=tables, figures=figures)


def _curve_figure(curve: pd.DataFrame) -> Figure:
    figure, axes = new_figure("Training curve", "generation", "fitness (lower is better)")
    for position, name in enumerate(("median", "best")):
        marker = "o" if len(curve) <= 40 else ""
        axes.plot(curve["generation"], curve[name], color=colour(position), marker=marker, ms=3, label=name)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    axes.legend(frameon=False, fontsize=9)
    return figure


def _weight_figure(weights: Mapping[str, float]) -> Figure:
    names = sorted(weights, key=lambda name: -abs(weights[name]))[:MOST_BARS]
    title = "Weights" if len(names) == len(weights) else f"The {len(names)} largest of {len(weights)} weights"
    figure, axes = new_figure(title, "weight", size=(7.0, 1.1 + 0.24 * len(names)))
    values = [weights[name] for name in names]
    axes.barh(range(len(names)), values, color=[colour(1 if value >= 0 else 2) for value in values])
    axes.set_yticks(range(len(names)), [plain_label(name) for name in names])
    axes.axvline(0, color=colour(0), linewidth=0.8)
    axes.grid(visible=False, axis="y")
    axes.invert_yaxis()
    return figure
