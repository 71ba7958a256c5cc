"""The groups that a tuning found, and how each did in the test."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from branchlab.campaigns.kinds.tune.report import (
    BOTH,
    RATIO_HEADINGS,
    RULE_ALONE,
    SETTINGS_ALONE,
    attribution,
    ratios_in_words,
)
from branchlab.campaigns.kinds.tune.split import TuningSplit
from branchlab.campaigns.verdict.measurement import Measured
from branchlab.evaluation import Analysis, Section, Shifts, Table, analyse
from branchlab.evaluation.formatting import counted, format_interval, format_ratio
from branchlab.training.tuning.groups import Group
from branchlab_rules.kinds.scip import ScipRule
from branchlab_rules.rule import Rule

_NO_GROUP, _DEFAULT = "no group", "default"


@dataclass(frozen=True)
class GroupResult:
    name: str
    description: str
    rule: str  # The group whose rule it gets, or `default`.
    training_models: int
    tested: Analysis | None  # None if the test had none of its models.
    with_parts: Analysis | None

    def figures(self, winner: str) -> dict[str, Any]:
        ratios = dict.fromkeys(RATIO_HEADINGS)
        if self.tested:
            ratios = {
                key: self.tested.summary[winner][f"{self.tested.grid.goal.measure}_{key}"] for key in ratios
            }
        return {
            "description": self.description,
            "rule": self.rule,
            "training_models": self.training_models,
            "test_models": self.tested.grid.instances if self.tested else 0,
            **ratios,
            "attribution": attribution(self.with_parts, winner) if self.with_parts else {},
        }


def announcement(group: Group) -> str:
    return (
        f"{counted(len(group.models), 'training model')} such as {group.models[0].name}: {group.in_words()}"
    )


def group_results(
    split: TuningSplit, rules: Sequence[Rule], measured: Measured, with_parts: Measured
) -> list[GroupResult]:
    """`rules` are those of the groups. Test models that belong to none come last."""

    def analyses(name: str | None) -> Iterator[Analysis | None]:
        models = [model for model, group in split.test_groups.items() if group == name]
        return (_analysis_on(models, each) for each in (measured, with_parts))

    names = {ScipRule().behaviour(): _DEFAULT}
    owners = [names.setdefault(r.behaviour(), g.name) for g, r in zip(split.groups, rules, strict=True)]
    results = [
        GroupResult(group.name, announcement(group), owner, len(group.models), *analyses(group.name))
        for group, owner in zip(split.groups, owners, strict=True)
    ]
    fallback = _DEFAULT if len(set(owners)) > 1 else owners[0]
    strangers = GroupResult(
        _NO_GROUP, "unlike the training models of any group", fallback, 0, *analyses(None)
    )
    return [*results, strangers] if strangers.tested else results


def group_notes(results: Sequence[GroupResult], winner: str) -> list[str]:
    groups = [result for result in results if result.name != _NO_GROUP]
    if (rules := len({group.rule for group in groups})) > 1:
        outcome = f"{winner} gives each model one of {rules} rules, or SCIP's default if it is in no group"
    else:
        outcome = f"one rule suits them all, so {winner} uses it on any model"
    return [f"The models fall into {len(groups)} groups; {outcome}.", *(_note(r, winner) for r in results)]


def groups_section(results: Sequence[GroupResult], winner: str) -> Section:
    figures = {result.name: result.figures(winner) for result in results}
    headings = {"description": "Models", "rule": "Rule of", "test_models": "Test models"} | RATIO_HEADINGS
    groups = [{"Group": name} | {h: f[key] for key, h in headings.items()} for name, f in figures.items()]
    parts = [
        {"Group": name, "Part": part, "Test models": f["instances"]}
        | {heading: f[key] for key, heading in RATIO_HEADINGS.items()}
        | {"Solved": f["solved"]}
        for name, group in figures.items()
        for part, f in group["attribution"].items()
    ]
    note = "Percentages are shares of a model's nonzeros. Ratios are to the default."
    tables = [
        Table("groups", "The groups", pd.DataFrame(groups), note),
        Table("group_attribution", "The parts of each group's gain", pd.DataFrame(parts)),
    ]
    return Section("Groups of models", tables=tables)


def _analysis_on(models: Collection[str], measured: Measured) -> Analysis | None:
    evidence = measured.evidence
    if (frame := evidence.frame[evidence.frame["instance"].isin(models)]).empty:
        return None
    limit, shifts = evidence.time_limit, Shifts(**evidence.shifts)
    return analyse(frame, list(measured.results), time_limit=limit, shifts=shifts, goal=evidence.goal)


def _note(result: GroupResult, winner: str) -> str:
    words = {result.name: "its own rule", _DEFAULT: "SCIP's default"}
    rule = words.get(result.rule, f"the rule of {result.rule}")
    opening = f"{result.name.capitalize()} ({result.description}) gets {rule}."
    if result.tested is None:
        return f"{opening} The test had none of its models, so nothing is known of its gain."
    grid = result.tested.grid
    against = result.tested.comparisons[grid.goal.measure][winner]
    doubt = f" ({format_interval(against.low, against.high)})" if against.instances > 1 else ""
    loss = ", a significant loss" if against.is_loss else ""
    text = (
        f"{opening} On {counted(grid.instances, 'test model')}, {format_ratio(against.ratio)}{doubt} "
        f"of the default's {grid.goal.noun}{loss}, and at worst {format_ratio(against.worst.ratio)}"
    )
    if result.with_parts is None or result.rule == _DEFAULT:
        return f"{text}."
    parts = ratios_in_words(result.with_parts, winner)
    return (
        f"{text}; on {result.with_parts.grid.instances} of them the settings alone {parts[SETTINGS_ALONE]}, "
        f"the rule alone {parts[RULE_ALONE]}, both {parts[BOTH]}."
    )
