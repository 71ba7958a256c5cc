import pytest

from branchlab.reading import ModelText, load_into, read_models

GUROBI = "\\ Model a\n\\ LP format - for model browsing. Use MPS format to capture full model detail.\n"
ROWS = """\
Maximize
  3 {x} + 2.5 other
Subject To
 {row}: {x} + other <= 4.5
 c2: - {x} + other >= -2.5
"""
CONTINUOUS = ROWS + "End\n"
DECLARED = ROWS + "Bounds\n 0 <= {x} <= 3\n other <= 1.5\nGenerals\n {x} other\nEnd\n"
ODD_NAMES = [
    *("buy(2030-01)", "ship_north-east", "plant-1", "run_06:00:00", "at_2030-01-01T06:00:00+01:00", "Na+"),
    *("p(2030-01-0106:00:00,N)#0", "x(-1)", "f(a)(b-c)", "go(New York)", "f(a->b)", "x(t=1)", "x[1]-late"),
    *("2nd", "2030_build", "end-stock", "max-flow", "stock-end", "arc_a->b", "area_m²", "x[A–B]", "way_A–B"),
    *("gen", "bin", "Int", "end", "max", "min", "st", "bound", "bounds", "semi", "sos", "free", "General"),
]


@pytest.fixture
def solution(save, new_model):
    def solution(source):
        (text,) = read_models(save("a.lp", source))
        model = new_model()
        load_into(model, text)
        model.optimize()
        return {text.original_name(variable.name): model.getVal(variable) for variable in model.getVars()}

    return solution


@pytest.mark.parametrize("name", ODD_NAMES)
@pytest.mark.parametrize(("source", "value"), [(CONTINUOUS, 3.5), (DECLARED, 3)], ids=["plain", "declared"])
def test_variable_keeps_its_name(name, source, value, solution):
    assert solution(source.format(x=name, row="c1")) == pytest.approx({name: value, "other": 1})


@pytest.mark.parametrize("name", [*ODD_NAMES, "2030-01", "1.2.3", "a*b"])
def test_row_name(name, solution):
    assert solution(DECLARED.format(x="x", row=name)) == pytest.approx({"x": 3, "other": 1})


def test_odd_row_name_in_a_file_without_blanks(solution):
    assert solution("max\n2x+y\nst\ncap-1:x+y<=4\n2nd:x-y<=0\nend\n") == pytest.approx({"x": 2, "y": 2})


@pytest.mark.parametrize(
    "lists",
    [
        "gen\n gen\nbin\n bin\nend\n",
        "Generals\ngen\nBinaries\nbin\nEnd\n",
        "bin\n bin\ngen\n gen\nsemi\nend\n",
    ],
)
def test_keyword_as_variable_and_as_heading(lists, solution):
    source = "Maximize\n gen + bin\nSubject To\n c: gen + 0.5 bin <= 4.7\n" + lists
    assert solution(source) == pytest.approx({"gen": 4, "bin": 1})


def test_keyword_that_the_layout_does_not_explain(save, refusal):
    source = "max\n2 gen + x\nst\nc: x + 2 gen <= 3\nbin\nx\ngen\nend\n"
    assert "line 7: 'gen' may be a variable or the start of a new section" in refusal(save("a.lp", source))


def test_new_names_do_not_clash(solution):
    names = ["in-a", "in_a", "in+a", "gen", "_gen", "x(1-2)", "x[1-2]", "x(1_2)"]
    bounds = "".join(f" {name} <= {index}\n" for index, name in enumerate(names))
    source = f"Maximize\n {' + '.join(names)}\nSubject To\nBounds\n{bounds}End\n"
    assert solution(source) == {name: index for index, name in enumerate(names)}


def test_odd_names_in_a_square_an_indicator_and_an_sos(solution):
    source = """\
Maximize
 4 to-be + not-so + [ - 2 to-be ^ 2 ] / 2
Subject To
 if-1: is-on = 1 -> to-be + not-so <= 1
Bounds
 is-on = 1
Binaries
 is-on
SOS
 one-of: S1 :: to-be:1 not-so:2
End
"""
    found = solution(source)
    assert (found["to-be"], found["not-so"]) == pytest.approx((1, 0), abs=1e-4)


@pytest.mark.parametrize("word", ["buy-sell", "buy-late", "buy-1", "a-b"])
def test_word_with_two_readings(word, save, refusal, solution):
    source = f"Maximize\n buy + sell\nSubject To\n c: buy + 2 sell <= 4\n d: {word} <= 1\nEnd\n"
    assert f"line 5: '{word}' may be one name or arithmetic" in refusal(save("a.lp", source))
    assert solution(GUROBI + source).keys() == {"buy", "sell", word}


@pytest.mark.parametrize(
    "rows",
    [
        "obj: x+y\nst\n c: x-y <= 1",
        "obj: 2x + y\nst\n c: x-y <= 1",
        "obj: x + y\nst\n c: x-y<=1",
        "obj: x + y\nst\n c: x+y <= 1\n d: x-y <= 0",
        "obj: x + y\nst\n c:x - y <= 1",
        "obj: x+\n y\nst\n c: x - y <= 1",
        "obj: x + 4\nst\n 10: x + 2 gen <= 1\nBinaries\n x\nBounds\n 0 <= x <= 1",
    ],
)
def test_typed_arithmetic_is_passed_on_unchanged(rows, save):
    source = f"max\n {rows}\nend\n"
    assert read_models(save("a.lp", source))[0].digest == ModelText("a", "lp", source.encode()).digest


def test_file_of_gurobi_with_typed_additions(save, refusal):
    source = GUROBI + CONTINUOUS.format(x="north-east", row="c1").replace("End", " c3: 2other <= 1\nEnd")
    assert "'north-east' may be one name or arithmetic" in refusal(save("a.lp", source))
