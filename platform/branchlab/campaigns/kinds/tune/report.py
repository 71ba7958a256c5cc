"""Where a tuning's gain came from: sentences for the verdict, and sections for the report."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, StrMethodFormatter

from branchlab.campaigns.kinds.tune.search import GroupSearch
from branchlab.campaigns.verdict.measurement import Measured
from branchlab.evaluation import Analysis, Section, Table, colour, new_figure, plain_label
from branchlab.evaluation.formatting import counted, format_ratio
from branchlab.evaluation.goals import GOALS
from branchlab.solving.goals import Goal
from branchlab.training.tuning.configuration import Move
from branchlab.training.tuning.time_split import TimeSplit, plugin_words

SETTINGS_ALONE, RULE_ALONE, BOTH = "settings alone", "rule alone", "both"
RATIO_HEADINGS = {"ratio": "Ratio", "ratio_low": "95% low", "ratio_high": "95% high", "ratio_worst": "Worst"}
_PLUGINS_SHOWN = 10


def attribution(analysis: Analysis, winner: str) -> dict[str, dict[str, float | int | None]]:
    """The goal's ratio to the default, its interval and worst case, for the default, each part, and both."""
    summary, measure = analysis.summary, analysis.grid.goal.measure
    labels = {"default": "default", SETTINGS_ALONE: SETTINGS_ALONE, RULE_ALONE: RULE_ALONE, BOTH: winner}
    return {
        name: {key: summary[label][f"{measure}_{key}"] for key in ("sgm", *RATIO_HEADINGS)}
        | {key: summary[label][key] for key in ("solved", "trials", "instances")}
        for name, label in labels.items()
    }


def ratios_in_words(analysis: Analysis, winner: str) -> dict[str, str]:
    return {
        name: f"{format_ratio(f['ratio'] or np.nan)} (at worst {format_ratio(f['ratio_worst'] or np.nan)})"
        for name, f in attribution(analysis, winner).items()
    }


def attribution_note(measured: Measured, winner: str) -> str:
    rule = next(entrant.rule for entrant in measured.entrants if entrant.label == winner)
    both = "both, with the hints," if any(part.hints for part in rule.parts()) else "both"
    scips_rule = next(entrant.rule for entrant in measured.entrants if entrant.label == SETTINGS_ALONE)
    ratios = ratios_in_words(measured.analysis, winner)
    models = counted(measured.analysis.grid.instances, "test model")
    return (
        f"Where the gain came from, as ratios to the default on {models}: "
        f"the settings alone, with SCIP's own {getattr(scips_rule, 'name', 'rule')}, "
        f"{ratios[SETTINGS_ALONE]}; the rule alone {ratios[RULE_ALONE]}; {both} {ratios[BOTH]}."
    )


def gain_section(measured: Measured, with_parts: Measured, winner: str) -> Section:
    parts = pd.DataFrame(attribution(with_parts.analysis, winner)).T.astype(float)
    table = parts.drop(columns=["trials", "instances"]).astype({"solved": int}).reset_index()
    table.columns = ["Part", with_parts.analysis.grid.goal.heading, *RATIO_HEADINGS.values(), "Solved"]
    note = (
        f"On {counted(len(with_parts.trials), 'test solve')} each. The settings were tuned for the winning "
        "rule; `tune --portable` tunes them for SCIP's own."
    )
    split = _time_split(measured, winner)
    tables = [
        Table("attribution", "The parts of the gain", table, note),
        Table("time_split", "Seconds of a solve, before and after", split.reset_index(names="Where")),
        _plugin_table(measured, winner),
    ]
    figures = [_parts_figure(parts, with_parts.analysis.grid.goal.noun), _split_figure(split)]
    return Section("Where the gain came from", tables=tables, figures=figures)


def search_section(
    search: GroupSearch, measure: Goal, ended_at: float, tested: Analysis | None, winner: str
) -> Section:
    """`tested` holds the test models of its group."""
    race, goal, name = search.race, GOALS[measure], search.group.name
    key = f"_{name.replace(' ', '_')}" if name else ""
    steps = pd.DataFrame(
        {
            "Change": [incumbent.change for incumbent in race.trajectory],
            "Minutes": np.array(search.accepted_at) / 60,
            "Estimated ratio": [each.ratio if each else np.nan for each in race.estimates(measure)],
        }
    )
    beliefs, evidence = race.beliefs(), race.incumbent.evidence
    kept = [
        {
            "Change": option.words,
            "Undoing it multiplies by": np.exp(beliefs[back].mean),
            "Solves": len(evidence[back].observations),
        }
        for option in race.configuration.options
        if (back := Move(undone=option.knob)) in beliefs
    ]
    text = (
        f"The search made {counted(search.solves, 'solve')}, with {counted(search.generations, 'generation')}"
        " of CMA-ES. Its ratios are from the few training models that both an incumbent and the default "
        "have solved, and leave out the solves by which the incumbent won."
    )
    note = "Challengers are stopped at a cap, so large factors are understated."
    tables = [
        Table(f"search{key}", "Accepted changes", steps),
        Table(f"kept{key}", "The changes that stayed", pd.DataFrame(kept), note),
        Table(f"moves{key}", "Why each move was taken or dropped", moves_frame(search), note),
    ]
    ratio = tested.summary[winner][f"{goal.measure}_ratio"] if tested else None
    figure = _progress_figure(steps.dropna(), ended_at / 60, ratio, goal.noun)
    title = f"The search in {name}" if name else "The search"
    return Section(title, text, [table for table in tables if not table.frame.empty], [figure])


def moves_frame(search: GroupSearch) -> pd.DataFrame:
    """The decisions in their order, and then the moves that were still open at the end."""
    race = search.race
    timed = [
        *zip(search.decided_at, race.decisions, strict=True),
        *((np.nan, q) for q in race.open_questions()),
    ]
    rows = [(seconds / 60, each.move, each.verdict, each.reason) for seconds, each in timed]
    return pd.DataFrame(rows, columns=["Minutes", "Move", "Verdict", "Why"])


def _time_split(measured: Measured, winner: str) -> pd.DataFrame:
    columns = {}
    for heading, label in (("Default", "default"), ("Tuned", winner)):
        shares = TimeSplit.of(measured.results[label]).shares()
        columns[heading] = pd.Series(shares) * measured.analysis.grid.sgm("time", label)
    return pd.DataFrame(columns)


def _plugin_table(measured: Measured, winner: str) -> Table:
    before, after = (TimeSplit.of(measured.results[label]).plugins for label in ("default", winner))
    rows = [(plugin_words(s), 100 * before.get(s, 0.0), 100 * after.get(s, 0.0)) for s in before | after]
    costliest = sorted(rows, key=lambda row: -max(row[1:]))[:_PLUGINS_SHOWN]
    frame = pd.DataFrame(costliest, columns=["Plugin", "Default (%)", "Tuned (%)"])
    return Table("plugins", "The costliest plugins, as shares of a solve", frame)


def _parts_figure(parts: pd.DataFrame, noun: str) -> Figure:
    figure, axes = new_figure("The parts of the gain", f"{noun} as a ratio to the default", size=(7.0, 2.4))
    errors = np.nan_to_num([parts["ratio"] - parts["ratio_low"], parts["ratio_high"] - parts["ratio"]]).clip(
        0
    )
    bars = axes.barh(
        parts.index, parts["ratio"].fillna(0), xerr=errors, color=[colour(k) for k in (0, 5, 3, 1)]
    )
    axes.bar_label(bars, [format_ratio(ratio) for ratio in parts["ratio"]], padding=4, fontsize=9)
    axes.margins(x=0.1)
    axes.grid(visible=False, axis="y")
    axes.invert_yaxis()
    return figure


def _split_figure(split: pd.DataFrame) -> Figure:
    figure, axes = new_figure("Where the time goes", "CPU seconds of a typical solve", size=(7.0, 2.2))
    starts = split.cumsum().shift(fill_value=0.0)
    for position, (where, seconds) in enumerate(split.iterrows(), start=1):
        shade = colour(0) if position == len(split) else colour(position)
        axes.barh(split.columns, seconds, left=starts.loc[where], color=shade, label=plain_label(str(where)))
    axes.grid(visible=False, axis="y")
    axes.invert_yaxis()
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1.1), frameon=False, fontsize=9)
    return figure


def _progress_figure(steps: pd.DataFrame, ended: float, tested: float | None, noun: str) -> Figure:
    figure, axes = new_figure("Gain over the budget", "minutes", f"{noun} as a ratio to the default")
    minutes, ratios = (
        [*steps["Minutes"], ended],
        [*steps["Estimated ratio"], steps["Estimated ratio"].iloc[-1]],
    )
    axes.step(minutes, ratios, where="post", color=colour(1), label="estimate on the training models")
    if tested:
        axes.plot([ended], [tested], "o", color=colour(2), label="measured on the test models")
    axes.set_yscale("log")
    axes.set_yticks(
        [tick for tick in (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1) if tick > 0.6 * min(ratios)]
    )
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.legend(frameon=False, fontsize=9)
    return figure
