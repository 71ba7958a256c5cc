"""The performance profile, the solved-over-time curve and the per-instance scatter."""

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator, PercentFormatter, StrMethodFormatter

from branchlab.evaluation.content import Section
from branchlab.evaluation.figures import colour, line_style, new_figure, plain_label, style_axes
from branchlab.evaluation.grid import Grid

# A solve below the clock's resolution would have no place on a logarithmic axis.
SHORTEST_SECONDS = 1e-3
PANELS_IN_A_ROW = 4
CURVE_SIZE = (9.5, 3.8)


def time_section(grid: Grid) -> Section:
    timed = grid.where(grid.same_cpu)
    if not timed.solved.any(axis=None):
        return Section("Plots", "No timed trial was solved, so there is nothing to plot.")
    if len(grid.rules) == 1:
        return Section("Plots", figures=[solved_over_time(timed)])
    text = (
        "In both curves, higher is better. In the scatter each point is an instance, averaged over its "
        "seeds: below the diagonal the rule beats the baseline, and a cross includes an unsolved trial."
    )
    return Section(
        "Plots", text, figures=[performance_profile(timed), solved_over_time(timed), scatter(timed)]
    )


def performance_profile(grid: Grid) -> Figure:
    """Dolan and Moré's profile: the share of trials solved within a factor of the fastest rule."""
    figure, axes = new_figure(
        "Performance profile", "time as a multiple of the fastest rule's", "share of trials", size=CURVE_SIZE
    )
    times = _solving_times(grid)
    _draw_counts(axes, times.div(times.min(axis=1), axis=0), start=1.0, step=1 / len(grid))
    axes.set_ylim(0, 1.03)
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    return figure


def solved_over_time(grid: Grid) -> Figure:
    figure, axes = new_figure(
        "Solved over time", "CPU seconds", f"trials solved, of {len(grid)}", size=CURVE_SIZE
    )
    times = _solving_times(grid)
    _draw_counts(axes, times, start=times.min(axis=None) / 1.1, step=1)
    axes.set_ylim(0, 1.03 * len(grid))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    return figure


def scatter(grid: Grid) -> Figure:
    baseline, *others = grid.rules
    shift = grid.shifts.time
    logs = np.log1p(grid["time"] / shift).groupby(level="instance").mean()
    times = (shift * np.expm1(logs)).clip(lower=SHORTEST_SECONDS)
    solved = grid.solved.groupby(level="instance").all()
    limits = (times.min(axis=None) / 1.3, times.max(axis=None) * 1.3)
    columns = min(len(others), PANELS_IN_A_ROW)
    rows, side = math.ceil(len(others) / columns), min(4.2, CURVE_SIZE[0] / columns)
    figure = Figure(figsize=(side * columns, side * rows + 0.6), layout="constrained")
    figure.set_label("Time by instance")
    figure.suptitle("Time by instance", x=0.01, ha="left", fontsize=11, fontweight="bold")
    figure.supxlabel(f"CPU seconds of {plain_label(baseline, 30)}", fontsize=10)
    figure.supylabel("CPU seconds of the rule", fontsize=10)
    for position, rule in enumerate(others, start=1):
        axes = figure.add_subplot(rows, columns, position)
        _frame_panel(axes, plain_label(rule, 24), limits)
        both = solved[rule] & solved[baseline]
        for points, marker in ((times[both], "o"), (times[~both], "x")):
            axes.plot(
                points[baseline],
                points[rule],
                marker,
                color=colour(position),
                alpha=0.7,
                markersize=4.5 if len(times) <= 300 else 1.5,
                rasterized=len(times) > 300,
            )
    return figure


def _solving_times(grid: Grid) -> pd.DataFrame:
    return grid["time"].clip(lower=SHORTEST_SECONDS).where(grid.solved)


def _draw_counts(axes: Axes, values: pd.DataFrame, start: float, step: float) -> None:
    """One staircase a rule, which rises by `step` at each of its values."""
    end = 1.1 * values.max(axis=None)
    for position, rule in enumerate(values):
        reached = np.sort(values[rule].dropna())
        axes.step(
            [start, *reached, end],
            step * np.array([*range(len(reached) + 1), len(reached)]),
            where="post",
            color=colour(position),
            linestyle=line_style(position),
            label=plain_label(rule),
        )
    axes.set(xscale="log", xlim=(start, end))
    _plain_log_ticks(axes.xaxis, end / start)
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=9)


def _frame_panel(axes: Axes, title: str, limits: tuple[float, float]) -> None:
    style_axes(axes)
    axes.set(xscale="log", yscale="log", xlim=limits, ylim=limits)
    axes.set_title(title, fontsize=10)
    axes.plot(limits, limits, color="#222222", linewidth=0.6, zorder=3)
    for axis in (axes.xaxis, axes.yaxis):
        _plain_log_ticks(axis, limits[1] / limits[0], most=5)


def _plain_log_ticks(axis: Axis, span: float, most: int = 10) -> None:
    if span < 8:
        axis.set_major_locator(MaxNLocator(most - 1, steps=[1, 2, 5, 10]))
    else:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if 3 * math.log10(span) <= most else (1,)))
    axis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axis.set_minor_locator(NullLocator())
