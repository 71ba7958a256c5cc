"""Rule files as people save them."""

import json

import pytest

from branchlab_rules import RuleError, load_rule
from branchlab_rules.builtin import builtin_rules
from branchlab_rules.loading import parse_json
from rule_examples import EXAMPLES, FOLDER, FORMAT_1_KINDS

TEXT = """{
  "format": 1,
  "kind": "linear",
  "terms": {
    "gain_score": {"weight": 1, "transform": "log"},
    "depth": {"weight": 1e-5}
  },
  "shortlist": 3,
  "provenance": {"description": "Pétursson"}
}
"""
RULES = {f"{kind}.json": rule for kind, rule in EXAMPLES.items()} | builtin_rules()


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_json_round_trip(rule):
    again = parse_json(rule.to_json(), "rule.json")
    assert again == rule and again.behaviour() == rule.behaviour() and again.formula() == rule.formula()


def holds(document, saved):
    if isinstance(saved, dict):
        return all(holds(document[key], value) for key, value in saved.items())
    return document == saved


@pytest.mark.parametrize("kind", FORMAT_1_KINDS)
def test_files_of_format_1_keep_their_meaning(kind):
    saved = json.loads((FOLDER / f"{kind}.json").read_text())
    assert saved["format"] == 1 and holds(json.loads(EXAMPLES[kind].to_json()), saved)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    path = tmp_path / "my règle.json"
    path.write_text(TEXT, encoding, newline=newline)
    assert load_rule(path) == load_rule(str(path)) == load_rule(json.loads(TEXT))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("shortlist", "shortlst", "line 8: shortlst: unknown key; did you mean 'shortlist'"),
        ("gain_score", "gain_scor", "line 5: terms.gain_scor: .* did you mean 'gain_score'"),
        ('"transform"', '"transfrom"', "line 5: .* did you mean 'transform'"),
        ('"linear"', '"linaer"', "line 3: kind: .* did you mean 'linear'"),
        ('"depth"', '"gain_score"', "line 6: the key 'gain_score' is given twice"),
        ('"shortlist": 3', '"kind": "linear"', "line 8: the key 'kind' is given twice"),
        ("1e-5", "NaN", "line 6: terms.depth.weight: must be a finite number"),
        ("1e-5", "1e999", "line 6: terms.depth.weight: must be a finite number"),
        ("1e-5", '"1"', "line 6: terms.depth.weight: must be a valid number"),
        (": 3", ": -3", "line 8: shortlist: must be greater than or equal to 0"),
        ('"format": 1', '"format": 99, "novelty": 0', "line 2: format: .* upgrade branchlab"),
        ('"format": 1', '"format": "1"', "line 2: format: must be a whole number .* without quotes, not '1'"),
        ('"format": 1', '"format": 0', "line 2: format: must be a whole number .* not 0"),
        (": 3,", ": 3", "line 9: not valid JSON"),
    ],
)
def test_mistakes_are_named_with_their_line(tmp_path, newline, old, new, message):
    (tmp_path / "rule.json").write_text(TEXT.replace(old, new), "utf-8-sig", newline=newline)
    with pytest.raises(RuleError, match=f"rule.json, {message}"):
        load_rule(tmp_path / "rule.json")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not valid JSON"),
        (b"[1]", "a rule is a mapping"),
        (TEXT.encode("latin-1"), "save it as UTF-8"),
        (b"[" * 100_000, "nested too deeply"),
    ],
    ids=["empty", "list", "latin-1", "deep"],
)
def test_files_that_hold_no_rule(content, message):
    with pytest.raises(RuleError, match=message):
        parse_json(content, "rule.json")


def changed(kind, **changes):
    return json.loads(EXAMPLES[kind].to_json()) | changes


LOOP = {"feature": [0], "value": [0.0], "left": [0], "right": [0]}


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("histroy", "did you mean 'history'"),
        ("scip:pscots", "did you mean 'pscost'"),
        ("missing.json", "neither a built-in rule nor a file"),
        ("my_rule.py", "name the function or class too"),
        (changed("scip", parameters={"branching/scorefac": 7}), "from 0 to 1"),
        (changed("scip", parameters={"branching/scorfac": 0.5}), "did you mean 'branching/scorefac'"),
        (changed("ranker", weights=[1.0]), "2 features need 2 weights"),
        (changed("trees", trees=[LOOP]), "must come later"),
        (changed("switch", clusters=[{"centre": [0.0], "heuristic": "ours"}]), "a centre needs"),
        (changed("switch", clusters=[{"centre": [0.0, 0.0], "heuristic": "our"}]), "did you mean 'ours'"),
    ],
)
def test_bad_references_and_documents(source, message):
    with pytest.raises(RuleError, match=message):
        load_rule(source)
