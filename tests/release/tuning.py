"""What an engineer keeps after `tune`: a registry, rule files of format 2 and a saved solver."""

from pathlib import Path

import pyscipopt

import branchlab
from branchlab_rules import load_rule
from release import answers, internals
from release.command_line import printed_json

RULE_FILES = Path("rules")
PULP_SOLVER = "pulp-solver.json"
_LIGHT_RELPSCOST = {"branching/relpscost/maxreliable": 1.0, "separating/maxroundsroot": 0, "lp/pricing": "q"}


def fill_workspace():
    """In the current folder."""
    from branchlab_rules.solvers.pulp import BRANCHLAB

    branchlab.generate("mkp-set2", "models", count=4, seed=500, parameters={"items": 20, "resources": 4})
    branchlab.tune("models", "tuned", budget="20s", max_workers=1)
    branchlab.promote("tuned/1", force=True, reason="too few models for a verdict")
    RULE_FILES.mkdir()
    for name, document in _rules().items():
        (RULE_FILES / f"{name}.json").write_text(load_rule(document).to_json())
    BRANCHLAB(RULE_FILES / "deep.json", save_to="saved", timeLimit=60, msg=False).toJson(PULP_SOLVER)


def _document(name):
    return load_rule(name).model_dump(exclude={"provenance"})


def _rules():
    lazy = _document("evolved-general") | {"settings": {"branchlab/lazyvarbounds": True}}
    light = {"kind": "scip", "settings": _LIGHT_RELPSCOST}
    cluster = {"rule": "knapsacks", "centre": internals.structure_features(read_model()), "radius": 0.15}
    return {
        "deep": _document("tuned-mkp"),
        "deep-lazy-bounds": lazy,
        "per-model": {
            "kind": "per-model",
            "portfolio": {"knapsacks": _document("tuned-setcover")},
            "clusters": [cluster | {"nonzeros": [8, 800]}],
            "fallback": light,
        },
        "scip-settings": light,
        "scip-parameters": {"kind": "scip", "name": "pscost", "parameters": {"limits/time": 600.0}},
        "scip-aggressive-presolving": {
            "kind": "scip",
            "settings": internals.preset("Presolve", "AGGRESSIVE"),
        },
    }


def read_model():
    model = pyscipopt.Model()
    model.hideOutput()
    model.readProblem(answers.MODEL)
    return model


def shown():
    """Without the rule, which `exported` has."""
    return {
        name: answers.facts(f"rules show {name}") | {"rule": {}} for name in ("tuned/1", "tuned@champion")
    }


def exported_settings():
    return answers.exported_settings(RULE_FILES / "scip-settings.json")


def optima():
    rules = ["tuned@champion", *(path.as_posix() for path in sorted(RULE_FILES.iterdir()))]
    solves = {rule: printed_json(f"solve {answers.MODEL} --rule {rule}") for rule in rules}
    return {rule: {key: figures[key] for key in ("status", "objective")} for rule, figures in solves.items()}


QUESTIONS = {
    question.__name__: question
    for question in (
        *(answers.listed, shown, answers.exported, exported_settings, optima),
        *(answers.analysed, answers.jobs_with_defaults),
    )
}

JSON_COMMANDS = (
    f"solve {answers.MODEL} --rule rules/per-model.json",
    "compare models --count 2 --rule default --rule tuned@champion --gap 1% --max-workers 1",
    "tune models --name again --budget 3s --time-limit 30 --max-workers 1",
    "rules list",
    "rules show tuned@champion",
    "rules rollback tuned",
)
