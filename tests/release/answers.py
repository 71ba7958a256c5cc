"""Questions about an unpacked store. The release answered them once; every later commit must agree."""

import json
from pathlib import Path

import branchlab
from branchlab.evaluation import analyse, read_results
from release import internals
from release.command_line import printed, printed_json
from rule_examples import FOLDER as RULE_FILES

MODEL = "models/mkp-set2-500.lp"
_WORDING = ("formula", "message", "reasons")
_KEYED_BY_LABEL = ("rules", "phases")
_COUNTED_RULES = (
    *("default", "scip:pscost", "most-infeasible", "full-strong", "pseudocost", "history"),
    *("hib", "gmi", "sb", "lfho", "penalty", "quick-strong"),
)
_SMALL = "models --settings no-cuts.set"


def versions():
    return [row["reference"] for row in branchlab.list_rules()["registered"]]


def artifacts(name):
    """By run id, of the runs that have one."""
    return {path.parts[2]: path for path in sorted(Path().glob(f"mlruns/artifacts/*/artifacts/{name}"))}


def facts(arguments):
    return {key: value for key, value in printed_json(arguments).items() if key not in _WORDING}


def listed():
    return {row["reference"]: row for row in printed_json("rules list")["registered"]}


def shown():
    """Without the rule, which `exported` has."""
    references = [*versions(), "demo@champion", "demo@latest"]
    return {reference: facts(f"rules show {reference}") | {"rule": {}} for reference in references}


def exported():
    return {reference: json.loads(printed(f"rules export {reference}")) for reference in versions()}


def exported_settings(rule="tuned/1"):
    lines = printed(f"rules export {rule} --scip-settings").splitlines()
    return dict(line.split(" = ") for line in lines if line and not line.startswith("#"))


def promoted():
    """Each version in turn, on its recorded evaluation."""
    decisions = {reference: facts(f"rules promote {reference}") for reference in versions()}
    return {"decisions": decisions, "aliases": _aliases()}


def rolled_back():
    """Both promotions that still stand, which leaves no champion."""
    return [_roll_back(), _roll_back()]


def _roll_back():
    move = printed_json("rules rollback demo")
    return {key: move[key] for key in ("name", "action", "from", "to")} | {"aliases": _aliases()}


def _aliases():
    return {reference: row["aliases"] for reference, row in listed().items()}


def analysed():
    """Every results.csv, with the settings in the evaluation.json beside it."""
    summaries = {}
    for run_id, path in artifacts("results.csv").items():
        record = json.loads(path.with_name("evaluation.json").read_text())
        analysis = analyse(read_results(path), list(record["rules"]), time_limit=record["time_limit"])
        summaries[run_id] = analysis.summary
    return summaries


def jobs_with_defaults():
    """Those of jobs/ and examples/, and those that the runs recorded."""
    paths = [*sorted(Path().glob("*/*.yaml")), *artifacts("job.yaml").values()]
    return {path.as_posix(): internals.job_with_defaults(path) for path in paths}


def solved(rule):
    figures = printed_json(f"solve {MODEL} --rule '{rule}' --settings no-cuts.set --allow-code")
    return {key: figures[key] for key in ("status", "objective", "nodes")}


def trees():
    rules = {reference: reference for reference in (*_COUNTED_RULES, *versions(), "demo@champion")}
    files = {path.name: path for path in sorted(RULE_FILES.glob("*.json"))}
    return {name: solved(rule) for name, rule in (rules | files).items()}


QUESTIONS = {
    question.__name__: question
    for question in (
        *(listed, shown, exported, exported_settings, promoted, rolled_back),
        *(analysed, jobs_with_defaults),
    )
}

JSON_COMMANDS = (
    f"solve {MODEL}",
    "generate mkp-set1 --count 1 --out generated",
    "run examples/my_job.yaml --dry-run --set instances.train.count=1 --set instances.test.count=1",
    "run learn-from-shards.yaml",
    f"compare {_SMALL} --count 2 --rule default --rule demo@champion --max-workers 1",
    f"tune {_SMALL} --name again --budget 3s --time-limit 30 --max-workers 1",
    "rules list",
    "rules show demo@champion",
    "rules promote waiting/1",
    "rules promote demo/3 --force --reason again",
    f"rules promote demo/3 --on {_SMALL} --count 1",
    "rules rollback demo",
    "doctor",
)


def json_keys(commands):
    return {arguments: _printed_keys(arguments) for arguments in commands}


def _printed_keys(arguments):
    """The keys that `--json` prints, and the header of the results that it points to."""
    output = printed_json(arguments)
    keys = _keys(output)
    if output.get("results"):
        keys["results"] = dict.fromkeys(read_results(output["results"]).columns, {})
    return keys


def _keys(value):
    if isinstance(value, list):
        return {key: inner for item in value for key, inner in _keys(item).items()}
    if not isinstance(value, dict):
        return {}
    return {key: _keys([*item.values()] if key in _KEYED_BY_LABEL else item) for key, item in value.items()}
