"""The report's view of an evolution, and of a sweep's weights."""

from collections.abc import Mapping
from dataclasses import asdict

import pandas as pd

from branchlab.evaluation import (
    Section,
    Table,
    colour,
    new_figure,
    plain_label,
    training_section,
)
from branchlab.training.evolution import Evolution
from branchlab_rules.kinds.linear import LinearRule
from branchlab_rules.rule import Rule


def evolution_section(evolution: Evolution, rule: Rule) -> Section:
    rows = [asdict(generation) for generation in evolution.history]
    curve = pd.DataFrame(rows, columns=["number", "best", "median"]).rename(columns={"number": "generation"})
    values = evolution.space.values(rule)
    weights = {name.removeprefix("terms.").removesuffix(".weight"): value for name, value in values.items()}
    return training_section(curve, weights)


def normalised_weights(rule: LinearRule) -> dict[str, float]:
    """Equation 21 of Pétursson and Runarsson: dim ω × ω_i / |ω|₁."""
    norm = sum(abs(term.weight) for term in rule.terms.values()) or 1.0
    return {name: len(rule.terms) * term.weight / norm for name, term in rule.terms.items()}


def weight_distribution(rules: Mapping[str, Rule]) -> list[Section]:
    """Their Figure 1: a box plot of the normalised weights for each feature map of a sweep."""
    by_map: dict[tuple[str, ...], dict[str, dict[str, float]]] = {}
    for label, rule in rules.items():
        if isinstance(rule, LinearRule):
            by_map.setdefault(tuple(rule.terms), {})[label] = normalised_weights(rule)
    figures = []
    for features, weights in by_map.items():
        frame = pd.DataFrame(weights).T
        title = plain_label(f"{len(frame)} rules like {frame.index[0]}", 60)
        figure, axes = new_figure(title, "normalised weight", size=(7.0, 1.2 + 0.26 * len(features)))
        axes.boxplot(frame.to_numpy(), orientation="horizontal", tick_labels=features, showfliers=False)
        for position, feature in enumerate(features, start=1):
            axes.plot(frame[feature], [position] * len(frame), ".", color=colour(1))
        axes.axvline(0, color=colour(0), linewidth=0.8)
        axes.invert_yaxis()
        figures.append(figure)
    rows = [
        {"Rule": label, "Feature": name, "Weight": value}
        for w in by_map.values()
        for label, row in w.items()
        for name, value in row.items()
    ]
    table = Table("normalised_weights", "Normalised weights", pd.DataFrame(rows))
    return [Section("Evolved weights", tables=[table], figures=figures)] if rows else []
