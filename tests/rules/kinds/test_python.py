"""A researcher's rule as a Python function."""

import traceback

import pytest

from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.attachment import install
from branchlab_rules.scip.hooks import Hook, raising_hook_errors
from rule_examples import linear
from rule_models import mixed, tree

# Numba reports the failed call once more on its way back to SCIP.
pytestmark = pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")

HEAD = "from branchlab_rules import scoring_rule\n\n"
WEIGHTED = """
def double(value):
    return 2 * value

@scoring_rule(shortlist=5, reliability=1)
def score(gain_up, gain_down, weight=3.0):
    return double(gain_down) + weight * gain_up
"""
SAME_AS_WEIGHTED = linear({"gain_down": 2.0, "gain_up": 3.0}, shortlist=5, reliability=1)


@pytest.fixture
def reference(tmp_path):
    def write(body, encoding="utf-8"):
        (tmp_path / "my_rule.py").write_text(HEAD + body, encoding)
        return f"{tmp_path / 'my_rule.py'}:score"

    return write


def solved(rule):
    model = mixed()
    plugin = install(model, load_rule(rule))
    return tree(model), isinstance(plugin.selector.scorer.score, Hook)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_plain_function_is_compiled(reference, encoding, capsys):
    searched, interpreted = solved(reference(WEIGHTED, encoding))
    assert searched == solved(SAME_AS_WEIGHTED)[0]
    assert not interpreted and "interpreted" not in capsys.readouterr().err


def test_other_code_runs_interpreted_with_a_notice(reference, capsys):
    body = "import fractions\n" + WEIGHTED.replace("2 * value", "float(2 * fractions.Fraction(value))")
    searched, interpreted = solved(reference(body))
    assert searched == solved(SAME_AS_WEIGHTED)[0]
    assert interpreted and "score runs interpreted" in capsys.readouterr().err


def test_an_exception_comes_with_the_users_own_line(reference):
    model = mixed()
    attach(model, reference("@scoring_rule()\ndef score(depth):\n    return 1 / (2 - depth)\n"))
    with pytest.raises(ZeroDivisionError) as raised, raising_hook_errors():
        model.optimize()
    frame = traceback.extract_tb(raised.tb)[-1]
    assert (frame.filename, frame.lineno, frame.line) == ("my_rule.py", 5, "return 1 / (2 - depth)")


def test_a_bare_optimize_fails_and_prints_the_traceback(reference, capsys):
    model = mixed()
    attach(model, reference("@scoring_rule()\ndef score(depth):\n    return 1 / (2 - depth)\n"))
    with pytest.raises(Exception, match="SCIP"):
        model.optimize()
    assert 'File "my_rule.py", line 5' in capsys.readouterr().err


@pytest.mark.parametrize("embedded", [False, True])
def test_code_in_a_rule_file_runs_only_with_consent(tmp_path, embedded):
    mark = tmp_path / "ran"
    source = f"open({str(mark)!r}, 'w').close()\ndef score(depth):\n    return depth\n"
    rule = {"kind": "python", "file": "x.py", "source": source, "function": "score", "features": ["depth"]}
    document = {"kind": "switch", "portfolio": {"own": rule}} if embedded else rule
    (tmp_path / "rule.json").write_text(load_rule(document, allow_code=True).to_json())
    with pytest.raises(RuleError, match="allow_code"):
        attach(mixed(), tmp_path / "rule.json")
    assert not mark.exists()
    attach(mixed(), tmp_path / "rule.json", allow_code=True)
    assert mark.exists()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("def score(depth): return 0", "mark 'score' with"),
        ("@scoring_rule()\ndef scores(depth): return 0", "did you mean 'scores'"),
        ("@scoring_rule()\ndef score(gain_upp): return 0", "rules features.*did you mean 'gain_up'"),
        ("@scoring_rule\ndef score(depth): depth + 1", "'score' has no `return`"),
        ("@scoring_rule()\ndef score(*features): return 0", "only have plain parameters"),
        ("@scoring_rule(relibility=1)\ndef score(depth): return 0", "did you mean 'reliability'"),
        ("@scoring_rule()\ndef score(depth, w='a'): return 0", "weights.w: must be a valid number"),
    ],
)
def test_mistakes_are_named(reference, body, message):
    with pytest.raises(RuleError, match=message):
        load_rule(reference(body))


def test_a_function_can_order_quick_probes(reference):
    body = WEIGHTED.replace("reliability=1", "quick_probing={'candidates': 2}")
    same = linear({"gain_down": 2.0, "gain_up": 3.0}, shortlist=5) | {"quick_probing": {"candidates": 2}}
    assert solved(reference(body))[0] == solved(same)[0] != solved(same | {"quick_probing": None})[0]


def test_the_decorator_needs_no_parentheses(reference):
    rule = reference("@scoring_rule\ndef score(lp_value):\n    return lp_value\n")
    assert solved(rule)[0] == solved(linear({"lp_value": 1.0}))[0]


def test_a_path_without_return_is_named(reference):
    model = mixed()
    attach(model, reference("@scoring_rule\ndef score(depth):\n    if depth < 2:\n        return 1.0\n"))
    with pytest.raises(RuleError, match="without returning a score"), raising_hook_errors():
        model.optimize()


@pytest.mark.parametrize(
    ("score", "warnings"),
    [("depth * math.nan", 1), ("eval('math.nan')", 1), ("math.nan if is_binary and depth > 99 else 1.0", 0)],
    ids=["compiled", "interpreted", "sound"],
)
def test_scores_that_are_all_nan_get_one_warning(reference, capsys, score, warnings):
    solved(reference(f"import math\n@scoring_rule\ndef score(depth, is_binary):\n    return {score}\n"))
    assert capsys.readouterr().err.count("gave NaN for every candidate") == warnings
