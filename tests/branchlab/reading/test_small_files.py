import math

import pyscipopt
import pytest

from branchlab.errors import InputError
from branchlab.reading import (
    KnownValue,
    parse_yaml_value,
    read_settings,
    read_solu,
    read_text,
    read_yaml,
    write_settings,
)
from branchlab.reading.settings import read_chosen_settings
from branchlab_rules import RuleError, load_rule

ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_text_however_saved(encoding, save):
    assert read_text(save("a", "größe: 1\r\nb: 2\r".encode(encoding))) == "größe: 1\nb: 2\n"


def test_legacy_code_page_is_tolerated_only_in_comments(save):
    assert read_yaml(save("a.yaml", "# größe\na: 1\n".encode("cp1252"))).data == {"a": 1}
    with pytest.raises(InputError, match="line 2: byte 0xF6 is not UTF-8"):
        read_text(save("a.yaml", "a: 1\nb: größe\n".encode("cp1252")))


def test_known_values(save):
    lines = (
        "# c\n=opt= a.mps.gz -1e3\n=OPT= a -1000\n=best=\tmy b 2\n=bestdual= c 1\n=inf= d\n=unbd= e\n=unkn= f"
    )
    assert read_solu(save("a.solu", lines)) == {
        "a": KnownValue("opt", -1000),
        "my b": KnownValue("best", 2),
        "d": KnownValue("inf", None),
        "e": KnownValue("unbounded", None),
        "f": KnownValue("unknown", None),
    }


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("=opt= a 2", "contradicts line 1"),
        ("=opt= b 2,5", "comma"),
        ("=opt= b 2 500", "two numbers"),
        ("=opt= b nan", "not a number"),
        ("=opt= b", "a name and a value"),
        ("=otp= b 1", "expected one of"),
    ],
)
def test_bad_known_value(line, message, save):
    with pytest.raises(InputError, match=f"a.solu, line 2: .*{message}"):
        read_solu(save("a.solu", f"=opt= a 1\n{line}\n"))


def checked(parameters):
    return load_rule({"kind": "scip", "parameters": parameters}).parameters


def test_settings_reach_plain_scip_and_come_back(save, new_model):
    settings = {
        "limits/gap": 1e-5,
        "limits/nodes": 2**62 + 1,
        "lp/presolving": False,
        "lp/initalgorithm": "d",
        "visual/vbcfilename": "my #1 tree.vbc",
    }
    path = save("a.set", write_settings(settings))
    model = new_model()
    model.readParams(str(path))
    assert {name: model.getParam(name) for name in settings} == settings == read_settings(path)


def test_every_default_of_scip_is_accepted(new_model, tmp_path):
    model = new_model()
    model.writeParams(str(tmp_path / "all.set"), onlychanged=False, verbose=False)
    assert checked(model.getParams()) == model.getParams()
    assert read_settings(tmp_path / "all.set") == pytest.approx(model.getParams())


def test_parameters_get_scips_types():
    typed = checked({"limits/nodes": 1e6, "limits/gap": 1, "limits/time": math.inf})
    assert [(type(value), value) for value in typed.values()] == [(int, 10**6), (float, 1), (float, 1e20)]


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("limits/tme", 1, "did you mean 'limits/time'"),
        ("limits/time", -1, "must be from 0 to"),
        ("limits/time", True, "must be a number"),
        ("limits/time", math.nan, "must be a number"),
        ("limits/nodes", 1.5, "whole number"),
        ("lp/presolving", "no", "true or false"),
        ("lp/initalgorithm", "z", "one character of s, p, d"),
    ],
)
def test_bad_parameter(name, value, message):
    with pytest.raises(RuleError, match=f"^rule: parameters.{name}: .*{message}"):
        checked({name: value})


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("limits/time = 2", "already set on line 1"),
        ("limits/gap = 0,5", "comma"),
        ("limits/gap 1", "name = value"),
    ],
)
def test_bad_settings_line(line, message, save):
    with pytest.raises(InputError, match=f"a.set, line 2: .*{message}"):
        read_settings(save("a.set", f"limits/time = 1 fix # seconds\n{line}\n"))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[(text, text) for text in ("no", "on", "1:30", "2024-01-02", "1_000", "10m", "name@best")],
        ("1e-5", 1e-5),
        ("010", 10),
        ("0x10", 16),
        ("'3'", "3"),
        ("!!str 3", "3"),
        ("True", True),
        ("", None),
        ("-.inf", -math.inf),
        ("[1, {no: 2.}]", [1, {"no": 2.0}]),
    ],
)
def test_yaml_scalar(text, value, save):
    for parsed in (parse_yaml_value(text), read_yaml(save("a.yaml", f"key: {text}\n")).data["key"]):
        assert (parsed, type(parsed)) == (value, type(value))


def test_yaml_lines_and_merges(save):
    source = "base: &base\n  a: [1]\n  b: 2\nrules:\n  - x\n  - <<: *base\n\u00a0   b:\u00a03\t\n"
    document = read_yaml(save("a.yaml", source))
    assert document.data["rules"] == ["x", {"a": [1], "b": 3}]
    assert document.data["rules"][1]["a"] is not document.data["base"]["a"]
    locations = [("rules", 1, "b"), ("rules", 1, "Tag", "a"), ("rules", 0, "absent"), ("absent",)]
    assert [document.line_of(location) for location in locations] == [7, 2, 5, None]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("a: 1\nb: 2\n'a': 3\n", "line 3: the key 'a' is already on line 1"),
        ("a:\n\tb: 1\n", "line 2: .*spaces, not tabs"),
        ("a: 1\n---\nb: 2\n", "line 2: a second YAML document"),
        ("a: !!python/name:os.getcwd ''\n", "line 1: the YAML tag"),
        ("a: &a [*a]\n", "line 1: .*no finished anchor"),
        ("a: " + "[" * 5000, "nested deeper"),
        (ALIAS_BOMB, "counting aliases"),
        ("a: \x07\n", "line 1: the control character"),
        ("- a\n", "expected `key: value`"),
        ("# nothing\n", "empty"),
        ("#" * (5 << 20), "larger than the limit"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml(source, message, save):
    with pytest.raises(InputError, match=f"a.yaml.*{message}"):
        read_yaml(save("a.yaml", source))


def test_of_a_settings_file_that_was_saved_whole_only_the_changes_count(tmp_path):
    model = pyscipopt.Model()
    model.setParam("limits/gap", 1e-4)
    model.writeParams(str(tmp_path / "whole.set"), onlychanged=False, verbose=False)
    (tmp_path / "own.set").write_text("presolving/maxrestarts = -1\n")
    assert read_chosen_settings(tmp_path / "whole.set") == {"limits/gap": 1e-4}
    assert read_chosen_settings(tmp_path / "own.set") == {"presolving/maxrestarts": -1}
