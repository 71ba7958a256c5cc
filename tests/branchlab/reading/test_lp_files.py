import pytest

from branchlab.errors import InputError
from branchlab.reading import load_into, read_models


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Maximize", "Maximise"),
        ("Maximize", "Plan for the max of week 12\n\nMaximize"),
        ("Maximize", "\\ min; x[1] <= 3,5\nMAX"),
        (" ", "\u00a0"),
        (" ", "\t"),
        ("-", "\u2212"),
        ("-", "\u2013"),
        ("<=", "\u2264"),
        ("<=", "=<"),
        ("\n", "\r"),
        ("\n", " "),
        ("3 x + 2.5 y", "3x+25e-1y"),
        ("c1:", "end:"),
        ("c1:", "c[1,a]:"),
        ("c1: x", "c1: 0 gen + x"),
        ("4.5\n", "4.5 \\ hours\n"),
        (" y <= 1.5", " y\n <= 1.5\n -inf <= z <= +infinity\n w free"),
        (" y", " größe"),
        ("3 x + 2.5 y", "2 + 3 x - 1.5e+1 + 2.5 y\n + 13"),
        ("obj: 3 x", "- 2 + 3 x + 2"),
        ("x + y <= 4.5", "x+y<=4.5"),
        ("x + y <= 4.5", "x+y <= 4.5"),
        ("- x + y", "-x+y"),
        ("3 x + 2.5 y", "3 x+2.5 y"),
        (" c2:", "Lazy Constraints 2\n c2:"),
        (" x y\n", " x spare y\nBinaries\n idle\nSemi-Continuous\n off\nSOS\n s: S1:: u:1 v:2\n"),
        ("End\n", ""),
        ("End\n", "End\n\x1a"),
    ],
)
def test_same_model_typed_differently(old, new, lp, save, solve):
    assert old in lp
    assert solve(save("a.lp", lp.replace(old, new))) == pytest.approx(11.5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Maximize", "Maximze", "line 1: expected Minimize or Maximize"),
        ("Maximize\n obj:", "max:", "line 1: this is lp_solve"),
        ("y <= 1.5", "y <= 1,5", "line 8: '1,5' has a comma"),
        ("2.5 y", "2.5D+00 y", "line 2: '2.5D+00' is not a number"),
        ("2.5 y", "5/2 y", "line 2: '5/2' is not a number"),
        ("2.5 y", "nan y", "line 2: 'nan' is not a number"),
        ("2.5 y", "2.5\u00d7y", "line 2: '×' (multiplication sign)"),
        ("x + y <= 4.5", "x\u2013y <= 4.5", "line 4: '–' (en dash)"),
        ("4.5\n c2:", "4.5 + z\n", "line 4: a right-hand side must be one number"),
        ("4.5\n c2:", "4.5D0\n", "line 4: a right-hand side must be one number"),
        ("4.5\n c2:", "4 500\n", "line 4: a right-hand side must be one number"),
        ("Generals", "Generls", "line 9: expected a bound or a section heading, found 'Generls'"),
        ("y <= 1.5", "y fre", "line 8: expected a bound"),
        ("3 x + 2.5 y", "3 (x + y)", "line 2: LP files have no parentheses around terms"),
        ("3 x + 2.5 y", "3(x+y)", "line 2: LP files have no parentheses around terms"),
        ("c1: x", "c1: 2 + x", "a constraint has a constant among its terms"),
        ("2.5 y", "y^2", "write a square as [ x^2 ]"),
        ("Bounds", " c3: b = 1 -> x <= 2\nBounds", "line 6: the indicator variable 'b' is not listed"),
        ("End", "Binaries\n y\nBounds\n y >= 2\nEnd", "the bounds of the binary 'y' allow neither 0 nor 1"),
        ("c1: x", "c1: big x", "a name holds a blank"),
        ("y <= 1.5", "2y <= 3", "expected bound sense"),
        ("y <= 1.5", "x-y <= 3", "line 8: expected a bound"),
        ("End", "General Constraints\n g: x = ABS ( y )\nEnd", "line 11: SCIP does not read general constr"),
        ("End", "PWLObj\n x: (0, 0) (1, 2)\nEnd", "line 11: SCIP does not read piecewise-linear"),
        ("Maximize", "Maximize multi-objectives", "line 1: SCIP does not read several objectives"),
        (
            " x y\n",
            " x\nBinarys\n y\n",
            "line 11: 'Binarys' is neither a variable of the model nor a heading",
        ),
        ("End\n", "End\nMinimize\n x\nEnd\n", "line 12: SCIP would ignore what follows End"),
        (" x y\n", " x, y\n", "line 10: expected names with only blanks between them, found 'x,'"),
        (" x y\nEnd\n", " x\n", "line 10: the file ends early"),
        (" x y\n", " " + "x" * 70_000 + "\n", "line 10: a word of more than"),
    ],
    ids=lambda value: value[:30],
)
def test_refusal(old, new, message, lp, save, refusal):
    assert message in refusal(save("a.lp", lp.replace(old, new)))


def test_file_cut_anywhere_is_refused_or_complete(lp, save, solve):
    outcomes = set()
    for length in range(len(lp)):
        try:
            outcomes.add(round(solve(read_models(save("a.lp", lp[:length]))[0]), 6))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"refused", 11.5}


def test_bracket_names_stay_distinct_and_map_back(save, new_model):
    source = (
        "Maximize\n 2x[1] + 3 x(1) + 4 f[a-b] + 5 f[a+b][2]\nBinaries\n x[1] x(1) f[a-b] f[a+b][2]\nEnd\n"
    )
    (text,) = read_models(save("a.lp", source))
    model = new_model()
    load_into(model, text)
    profits = {text.original_name(variable.name): variable.getObj() for variable in model.getVars()}
    assert profits == {"x[1]": 2, "x(1)": 3, "f[a-b]": 4, "f[a+b][2]": 5}


def test_bracket_names_inside_a_quadratic_term(save, solve):
    source = "Minimize\n obj: - 4 x[1] + [ 2 x[1]^2 ] / 2\nSubject To\n c: [x[1] * x[1]] <= 9\nEnd\n"
    assert solve(save("a.lp", source)) == pytest.approx(-4, abs=1e-5)


def test_indicator_constraint_over_two_lines(lp, save, solve):
    source = lp.replace("Bounds", " c3: b = 1 -> 2 x\n + y <= 5\n c4: b >= 1\nBounds")
    assert solve(save("a.lp", source.replace("End", "Binaries\n b\nEnd"))) == pytest.approx(8.5)


def test_repairs_are_noted(lp, save):
    path = save("a.lp", "Week 12\n" + lp.replace("End\n", ""))
    title, ending = read_models(path)[0].notes
    assert title.startswith(f"{path}, line 1: the text before the objective")
    assert "no End line" in ending


@pytest.mark.parametrize("square", ["x ^ 2", "x ^2", "x^ 2", "x ^\n 2.0"])
def test_square(square, save, solve):
    source = f"Minimize\n 1 - 4 x + [ 2 {square} ] / 2 + 2\nSubject To\n c: [ {square} ] <= 1\nEnd\n"
    assert solve(save("a.lp", source)) == pytest.approx(0, abs=1e-5)


@pytest.mark.parametrize(
    ("sections", "optimum"),
    [
        ("Binaries\n x y\nBounds\n -4 <= x <= 4\n y <= 6", -1),
        ("Binaries\n x y\nBounds\n x free", -1),
        ("Binaries\n y\nBounds\n 1e30 >= y\n x >= -2", -3),
        ("Bounds\n y <= 1\nSemi-Continuous\n x\nBounds\n 2 <= x <= 4", -1),
    ],
)
def test_types_before_bounds(sections, optimum, save, solve):
    source = f"Minimize\n x - y\nSubject To\n c: x + y >= -5\n{sections}\nEnd\n"
    assert solve(save("a.lp", source)) == pytest.approx(optimum)


@pytest.mark.parametrize(
    ("bounds", "optimum", "noted"),
    [
        ("x <= -2", -9, True),
        ("-2 >= x", -9, True),
        ("x <= -2\n x >= -3", -3, False),
        ("x = -2", -2, False),
        ("0 <= x <= -2", "infeasible", False),
    ],
)
def test_negative_upper_bound(bounds, optimum, noted, save, solve):
    path = save("a.lp", f"Minimize\n x\nSubject To\n c: x >= -9\nBounds\n {bounds}\nEnd\n")
    assert solve(path) == optimum
    assert ["line 6: 'x' has a negative upper" in note for note in read_models(path)[0].notes] == [
        True
    ] * noted


def test_variable_in_no_row_is_noted(lp, save):
    (note,) = read_models(save("a.lp", lp.replace(" x y\n", " x Y z\n")))[0].notes
    assert "line 10: 'Y' (and 1 more) is in no row" in note
