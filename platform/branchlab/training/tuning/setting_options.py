"""The settings that the search tries. What each may gain follows from where SCIP's time goes.

None of them can change an answer, which `branchlab_rules.settings` checks again for every rule. Each can
be changed back in mid-solve, so that a rule's guards can give back all that it took.

The numbers beside an option are its prior: the share of a group's time that it saves, the risk of losing
that work's benefit, and the share of the benefit that it gives up. They are rough judgements, and only set
the order in which options are tried; the solves decide.
"""

import functools
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import pyscipopt

from branchlab.training.tuning.configuration import NO_CUTS, Configuration, Option
from branchlab.training.tuning.time_split import (
    CUTS,
    HEURISTICS,
    PRESOLVING,
    PROPAGATION,
    TimeSplit,
    group_of,
    plugin_words,
)
from branchlab_rules.scip.parameters import default_value, defaults
from branchlab_rules.settings import LAZY_BOUNDS, is_reversible

ONE_ROUND_SACRIFICE = 0.8  # The share of the cuts' benefit that a single round at the root gives up.
_LEAST_SHARE = 0.01  # Of a solve, for a plugin to be worth a move.
_SAVED = 0.7  # Of the time that a move does away with; the rest comes back as work elsewhere.
_SPREAD_OF_A_SAVING, _DOUBT = 0.6, 0.01  # By the share saved; and the handicap of any change.
_COST_OF_A_CUT = (
    1.3  # Times that of its separator: cuts also cost the LPs of their rounds, and slow the others.
)
_FIRST = 200_001  # Just above SCIP's usual node selector, so that one which the user chose still goes first.
ROOT_CUTS = {"separating/maxrounds": 0}
NO_RESTARTS = {"presolving/maxrestarts": 0, "estimation/restarts/restartpolicy": "n"}
_MANY_VARIABLE_BOUNDS = 0.3  # Of the constraints.
# SCIP finds the violated rows as it finds cuts, so it must look at every node, and take many at once.
_LAZY_BOUNDS = {
    LAZY_BOUNDS: True,
    "constraints/varbound/sepafreq": 1,
    "separating/maxcutsroot": 5000,
    "separating/maxcuts": 1000,
    "separating/maxstallroundsroot": -1,
}
# These run inside another separator, whose clock times them.
_SEPARATORS_WITHIN = {
    "aggregation": ("cmir", "flowcover", "knapsackcover"),
    "gomory": ("gomorymi", "strongcg"),
}
# Worth trying alone once their group is off, whether or not they were seen to succeed.
_STRONG_HEURISTICS = ("rens", "rins", "alns", "feaspump", "pscostdiving", "guideddiving")

# SCIP waits 200 nodes after a new solution before it searches around it, which a slow model never reaches.
EAGER_NEIGHBOURHOODS = {
    "heuristics/rins/freq": 5,
    "heuristics/rins/nwaitingnodes": 20,
    "heuristics/crossover/freq": 10,
    "heuristics/crossover/nwaitingnodes": 20,
    "heuristics/alns/freq": 5,
}
_ENSEMBLE = {"cutselection/ensemble/priority": 900_000}
_ENDLESS_SEPARATOR = (
    "separating/closecuts/freq"  # Part of SCIP's aggressive preset; its LP can take all the time.
)

# By knob: the words, the settings and the spread of each option.
_Options = dict[str, list[tuple[str, dict[str, Any], float]]]
_IN_THE_TREE: _Options = {
    "node selection": [
        ("best-first search", {"nodeselection/bfs/stdpriority": _FIRST}, 0.15),
        ("depth-first search", {"nodeselection/dfs/stdpriority": _FIRST}, 0.2),
        ("depth-first search with restarts", {"nodeselection/restartdfs/stdpriority": _FIRST}, 0.15),
        ("hybrid best-estimate search", {"nodeselection/hybridestim/stdpriority": _FIRST}, 0.1),
        (
            "longer dives",
            {"nodeselection/estimate/maxplungequot": 0.8, "nodeselection/estimate/minplungedepth": 30},
            0.12,
        ),
    ],
    "child selection": [
        ("dive upwards", {"nodeselection/childsel": "u"}, 0.12),
        ("dive downwards", {"nodeselection/childsel": "d"}, 0.08),
        ("dive towards the LP value", {"nodeselection/childsel": "l"}, 0.1),
        ("dive by pseudocost", {"nodeselection/childsel": "p"}, 0.08),
    ],
    "binaries first": [("branch on binary variables first", {"branching/preferbinary": True}, 0.15)],
    "row age": [("drop slack cuts sooner", {"lp/rowagelimit": 2}, 0.05)],
}
_ANYWHERE: _Options = {
    "LP pricing": [
        ("devex pricing", {"lp/pricing": "d"}, 0.1),
        ("quick-start steepest-edge pricing", {"lp/pricing": "q"}, 0.12),
        ("steepest-edge pricing", {"lp/pricing": "s"}, 0.1),
    ],
    "LP scaling": [
        ("no LP scaling", {"lp/scaling": 0}, 0.07),
        ("aggressive LP scaling", {"lp/scaling": 2}, 0.1),
    ],
    "LP presolving": [("no LP presolving", {"lp/presolving": False}, 0.04)],
    "LP polishing": [("no polishing of LP solutions", {"lp/solutionpolishing": 0}, 0.05)],
    "LP representation": [
        ("the LP's basis by columns", {"lp/rowrepswitch": -1.0}, 0.1),
        ("the LP's basis by rows", {"lp/rowrepswitch": 0.0}, 0.08),
    ],
    "first LP": [("primal simplex for the first LP", {"lp/initalgorithm": "p"}, 0.05)],
}


def setting_options(incumbent: Configuration, split: TimeSplit, seen: TimeSplit) -> Iterator[Option]:
    """`seen` has each plugin's largest share under any incumbent, and all heuristics that ever succeeded."""
    yield from _cut_options(split)
    yield from _heuristic_options(incumbent, split, seen)
    yield from map(_at_the_root, _presolving_options(split))
    yield from _options_for_more(incumbent, split)
    yield Option("restarts", "no restarts", -0.05, 0.15, NO_RESTARTS)
    yield Option(
        "conflicts", "no conflict analysis", -0.05 * split.tree, 0.15 * split.tree, {"conflict/enable": False}
    )
    yield saving(
        PROPAGATION,
        "one propagation round a node",
        0.3 * split.share(PROPAGATION),
        0.04,
        {"propagating/maxrounds": 1},
    )
    yield saving(
        PROPAGATION,
        "no propagation below the root",
        0.5 * split.share(PROPAGATION),
        0.08,
        {"propagating/maxrounds": 0},
    )
    for table, scale in ((_IN_THE_TREE, split.tree), (_ANYWHERE, 1.0)):
        for knob, options in table.items():
            yield from (
                Option(knob, words, 0.02, scale * spread, settings) for words, settings, spread in options
            )
    for switch, share in split.plugins.items():
        if share >= _LEAST_SHARE and is_reversible(switch):
            yield switched_off(switch, split)


def saving(
    knob: str, words: str, share: float, risk: float, settings: Mapping[str, Any], **sacrifice: float
) -> Option:
    """For an option that does away with this share of the time, but with the work's benefit too."""
    effect = math.log1p(-_SAVED * min(share, 1.0)) + _DOUBT
    return Option(knob, words, effect, risk + _SPREAD_OF_A_SAVING * share, settings, sacrifice=sacrifice)


def _at_the_root(option: Option) -> Option:
    return replace(option, at_the_root=True)


def _options_for_more(incumbent: Configuration, split: TimeSplit) -> Iterator[Option]:
    """More cuts can only shorten the tree, and more heuristics only the time until the best solution."""
    tree, search = split.tree, split.tree * split.before_best
    if incumbent.sacrifice(CUTS) < 1:
        more_cuts = {n: v for n, v in emphasis("Separating", "AGGRESSIVE").items() if n != _ENDLESS_SEPARATOR}
        yield Option("cut effort", "aggressive separators", 0.06, 0.2 * tree, more_cuts, at_the_root=True)
        yield Option(
            "cut selection", "ensemble cut selection", 0.01, 0.05 + 0.12 * tree, _ENSEMBLE, at_the_root=True
        )
    if incumbent.sacrifice(HEURISTICS) < 1:
        yield Option(
            "neighbourhoods",
            "search around solutions sooner",
            -0.15 * split.far,
            0.2 * search,
            EAGER_NEIGHBOURHOODS,
        )
    yield Option(
        HEURISTICS, "aggressive heuristics", 0.1, 0.25 * search, emphasis("Heuristics", "AGGRESSIVE")
    )


def switched_off(switch: str, split: TimeSplit) -> Option:
    words, share = f"{plugin_words(switch)} off", split.plugins[switch]
    off = {switch: 0 if switch.endswith("rounds") else -1}
    if group_of(switch) == HEURISTICS and switch.split("/")[1] in split.successful_heuristics:
        return saving(switch, words, share / 2, 0.05 + 0.3 * share, off, heuristics=0.2)
    option = saving(switch, words, share, 0.02, off, cuts=min(2 * share, 0.3) * (group_of(switch) == CUTS))
    return replace(option, at_the_root=group_of(switch) == PRESOLVING)


def lazy_bound_options(split: TimeSplit, seen: TimeSplit) -> Iterator[Option]:
    """They share the knob of the cuts, as a limit on cut rounds would also keep the violated rows out."""
    if seen.variable_bounds < _MANY_VARIABLE_BOUNDS:
        return
    words, of_rows = "variable bounds only when violated", 0.5 * seen.variable_bounds**2
    yield saving(CUTS, words, of_rows * (1 - split.share(CUTS)) / 2, 0.2, _LAZY_BOUNDS)
    alone = emphasis("Separating", "OFF") | _LAZY_BOUNDS
    share = 1 - (1 - _cost_of_cuts(split)) * (1 - of_rows)
    yield saving(CUTS, f"{words}, and no cuts", share, 0.35, alone, cuts=1.0)


def _cost_of_cuts(split: TimeSplit) -> float:
    return min(_COST_OF_A_CUT * split.share(CUTS), 1.0)


def _cut_options(split: TimeSplit) -> Iterator[Option]:
    share = _cost_of_cuts(split)
    yield saving(CUTS, "no cuts", share, 0.35, NO_CUTS, cuts=1.0)
    for rounds, saved, lost in ((1, 0.8, ONE_ROUND_SACRIFICE), (5, 0.6, 0.55), (15, 0.4, 0.3)):
        words = f"cuts only in {rounds} round{'s' * (rounds > 1)} at the root"
        yield saving(
            CUTS, words, saved * share, 0.2, ROOT_CUTS | {"separating/maxroundsroot": rounds}, cuts=lost
        )
    yield saving(CUTS, "cuts only at the root", 0.3 * share * split.tree, 0.12, ROOT_CUTS, cuts=0.05)
    if share >= _LEAST_SHARE:
        yield from _lesser_cut_options(share, split)


def _lesser_cut_options(share: float, split: TimeSplit) -> Iterator[Option]:
    stalling, fewer = {"separating/maxstallroundsroot": 2}, {"separating/maxcutsroot": 50}
    yield saving("stalling", "end stalled cut rounds sooner", 0.2 * share, 0.04, stalling, cuts=0.05)
    yield saving("cuts a round", "at most 50 cuts a round", 0.05 * share, 0.1, fewer, cuts=0.05)
    yield saving(
        "cut effort", "fast separators", 0.3 * share, 0.04, emphasis("Separating", "FAST"), cuts=0.15
    )
    yield Option("cut pool", "no cuts from the pool", 0.0, 0.05, {"separating/poolfreq": -1})
    for parent, parts in _SEPARATORS_WITHIN.items():
        if (of_parent := split.plugins.get(f"separating/{parent}/freq", 0.0)) >= 5 * _LEAST_SHARE:
            for switch in (f"separating/{part}/freq" for part in parts):
                yield saving(
                    switch, f"{plugin_words(switch)} off", of_parent / 4, 0.05, {switch: -1}, cuts=0.1
                )


def _heuristic_options(incumbent: Configuration, split: TimeSplit, seen: TimeSplit) -> Iterator[Option]:
    share, fast, none = (
        split.share(HEURISTICS) * (1 - split.far),
        emphasis("Heuristics", "FAST"),
        emphasis("Heuristics", "OFF"),
    )
    yield saving(HEURISTICS, "only fast heuristics", 0.8 * share, 0.15, fast, heuristics=0.6)
    yield saving(HEURISTICS, "no heuristics", 0.6 * share, 0.2, none, heuristics=1.0)
    for name in sorted({*_STRONG_HEURISTICS, *seen.successful_heuristics}):
        switch = f"heuristics/{name}/freq"
        if incumbent.settings.get(switch) == -1 and not incumbent.option(switch):
            cost, on = seen.plugins.get(switch, 0.0) / 2, {switch: default_value(switch)}
            yield Option(switch, f"heuristic {name} on", 0.02 + cost, 0.1 + cost, on)


def _presolving_options(split: TimeSplit) -> Iterator[Option]:
    share = split.share(PRESOLVING)
    yield saving(PRESOLVING, "fast presolving", 0.5 * share, 0.04, emphasis("Presolve", "FAST"))
    yield saving(PRESOLVING, "no presolving", 0.5 * share, 0.12, {"presolving/maxrounds": 0})
    yield Option(PRESOLVING, "aggressive presolving", 0.05, 0.08, emphasis("Presolve", "AGGRESSIVE"))


@functools.cache
def emphasis(group: str, level: str) -> dict[str, Any]:
    """What one of SCIP's own presets changes."""
    model = pyscipopt.Model()
    getattr(model, f"set{group}")(getattr(pyscipopt.SCIP_PARAMSETTING, level))
    changed = {name: value for name, value in model.getParams().items() if value != defaults()[name]}
    model.free()
    return {name: value for name, value in changed.items() if is_reversible(name)}
