"""The branching rules that the search tries, and the large steps in their effort."""

from collections.abc import Iterator

from branchlab.training.tuning.configuration import BRANCHING, Configuration, Option
from branchlab.training.tuning.starts import GENERAL_RULE
from branchlab.training.tuning.time_split import TimeSplit
from branchlab_rules import load_rule
from branchlab_rules.kinds.deep import DeepRule
from branchlab_rules.kinds.scip import DEFAULT_RULE, ScipRule
from branchlab_rules.rule import Rule
from branchlab_rules.scoring import ScoredRule

RELPSCOST = "settings.branching/relpscost/"
_LIGHT_EFFORT = {"maxreliable": 1.0, "maxlookahead": 3, "initcand": 8, "inititer": 25}
_EFFECT_OF_A_STEP, _SPREAD_OF_STEPS = 0.02, 1.5  # A rule's own numbers were tuned, but for other models.
_LEAST_TREE_SHARE = 0.2  # Other settings may move time from the root into the tree.

# Each with the expected effect and its spread, for a solve that is all tree.
_OUR_RULES = {
    GENERAL_RULE: (-0.8, 0.5),
    "deep-strong": (-0.6, 0.4),
    "quick-strong": (-0.3, 0.4),
    "penalty": (0.1, 0.35),
}
CHEAP_RULE = "scip:pscost"
# Far from the optimum, a smaller tree is never seen, but more nodes give the heuristics more turns.
_USELESS_WHEN_FAR, _WORTH_OF_MORE_NODES = 0.7, 0.5
_SCIPS_RULES = {CHEAP_RULE: (-0.05, 0.35), "scip:inference": (0.4, 0.45)}

# By knob: the words, the numbers and the spread of each option.
_Steps = dict[str, list[tuple[str, dict[str, float], float]]]
_QUICK_STEPS: _Steps = {
    "probes": [
        ("at most 5 probes a node", {"candidates": 5.0, "lookahead": 3}, 0.15),
        ("at most 2 probes a node", {"candidates": 2.0}, 0.15),
        ("up to 30 probes a node", {"candidates": 30.0, "lookahead": 16, "fixings": 12}, 0.15),
    ],
    "probes by depth": [("fewer probes deeper down", {"depth_factor": 0.88}, 0.15)],
    "probes by tree size": [("more probes as the tree grows", {"growth": 0.4}, 0.08)],
    "reliability": [
        ("trust pseudocosts after 2 observations", {"reliability": 2}, 0.2),
        ("trust pseudocosts after 8 observations", {"reliability": 8}, 0.15),
    ],
    "pivots": [
        ("40 pivots a child", {"iterations": 40}, 0.12),
        ("300 pivots a child", {"iterations": 300}, 0.1),
    ],
    "columns": [
        ("probes on 150 columns", {"columns": 150}, 0.12),
        ("probes on 2000 columns", {"columns": 2000}, 0.1),
    ],
    "fixings": [
        ("solve the node again after 2 fixings", {"fixings": 2}, 0.08),
        ("probe on after fixings", {"fixings": 30}, 0.1),
    ],
    "balance": [
        ("favour the larger gain", {"balance": 0.3, "blend": 0.1}, 0.12),
        ("favour the smaller gain", {"balance": 0.75}, 0.1),
    ],
}
_SUBTREE_STEPS: _Steps = {
    "subtrees": [
        ("search larger subtrees", {"size": 600.0, "share": 1.0, "reward": 4.0, "root": 5.0}, 0.25),
        (
            "search as much of the tree as possible",
            {"size": 1e5, "head_start": 100.0, "share": 20.0, "patience": 1e4, "reward": 10.0, "root": 1e3},
            0.35,
        ),
        ("search only small subtrees", {"size": 8.0, "head_start": 1.0}, 0.15),
        ("search no subtrees", {"size": 0.0}, 0.15),
    ],
    "dives": [
        ("no dives for solutions", {"dive": 0.0}, 0.12),
        ("longer dives for solutions", {"dive": 80.0}, 0.1),
    ],
}
_DEEP_PROBE_STEPS: _Steps = {
    "probes": [
        ("at most 6 probes a node", {"candidates": 6.0, "lookahead": 3.0}, 0.12),
        ("no probes", {"candidates": 0.0}, 0.15),
        ("up to 60 probes at every node", {"candidates": 60.0, "lookahead": 20.0, "share": 10.0}, 0.15),
    ],
}
_CHOICE_STEPS: _Steps = {
    "balance": _QUICK_STEPS["balance"],
    "history": [
        ("more weight on inferences", {"inference": 2.0}, 0.12),
        ("more weight on conflicts", {"conflict": 2.0}, 0.1),
        ("gains alone", dict.fromkeys(("conflict", "inference", "cutoff", "gmi"), 0.0), 0.1),
    ],
}
_RELPSCOST_STEPS: _Steps = {
    "dynamic lookahead": [("dynamic lookahead", {"dynamiclookahead": True}, 0.08)],
    "probing propagation": [("strong branching without propagation", {"maxproprounds": 0}, 0.12)],
    "reliability": [("trust pseudocosts after 2 observations", {"maxreliable": 2.0}, 0.12)],
    "inference weight": [("more weight on inferences", {"inferenceweight": 0.1}, 0.12)],
    "conflict weight": [("more weight on conflicts", {"conflictweight": 1.0}, 0.12)],
}
_RELPSCOST_FEATURES = {
    "ancestral pseudocosts": "branching/collectancpscost",
    "the tree model": "branching/treemodel/enable",
}


def rule_options(split: TimeSplit, portable: bool) -> Iterator[Option]:
    scale = max(split.tree, _LEAST_TREE_SHARE)
    for name, (effect, spread) in (_SCIPS_RULES if portable else _OUR_RULES | _SCIPS_RULES).items():
        effect *= scale * (1 - _USELESS_WHEN_FAR * split.far if effect < 0 else 1)
        effect -= _WORTH_OF_MORE_NODES * split.far * split.branching * (name == CHEAP_RULE)
        yield Option(BRANCHING, f"branch by {name}", effect, scale * spread, rule=load_rule(name))
    light = ScipRule(settings={f"branching/relpscost/{name}": v for name, v in _LIGHT_EFFORT.items()})
    yield Option(BRANCHING, "branch by a lighter relpscost", -0.15 * scale, 0.25 * scale, rule=light)


def probes_quickly(rule: Rule) -> bool:
    return isinstance(rule, ScoredRule) and rule.quick_probing is not None


def is_relpscost(rule: Rule) -> bool:
    return isinstance(rule, ScipRule) and rule.name == DEFAULT_RULE


def effort_options(incumbent: Configuration, split: TimeSplit) -> Iterator[Option]:
    if probes_quickly(incumbent.branching):
        yield from _steps(_QUICK_STEPS, "quick_probing.", split)
    elif isinstance(incumbent.branching, DeepRule):
        yield from _steps(_SUBTREE_STEPS, "subtrees.", split)
        yield from _steps(_DEEP_PROBE_STEPS, "probing.", split)
        yield from _steps(_CHOICE_STEPS, "choice.", split)
    elif is_relpscost(incumbent.branching):
        yield from _steps(_RELPSCOST_STEPS, RELPSCOST, split)
        for words, name in _RELPSCOST_FEATURES.items():
            yield Option(words, words, 0.01, 0.08 * split.tree, numbers={f"settings.{name}": True})


def _steps(steps: _Steps, prefix: str, split: TimeSplit) -> Iterator[Option]:
    for knob, options in steps.items():
        for words, numbers, spread in options:
            prefixed = {prefix + key: value for key, value in numbers.items()}
            yield Option(
                knob, words, _EFFECT_OF_A_STEP, _SPREAD_OF_STEPS * spread * split.tree, numbers=prefixed
            )
