import re

import pytest

from branchlab.errors import InputError
from branchlab.reading import load_into, read_models

RHS = "RHS\n    rhs       c1                 4.5   c2                -2.5\n"
FIXED_WITH_BLANKS = """\
NAME
ROWS
 N  the cost
 L  row 1
COLUMNS
    M1        'MARKER'                 'INTORG'
    item 1    the cost            -1   row 1                2
    M2        'MARKER'                 'INTEND'
RHS
              row 1                7
BOUNDS
 PL my bnds   item 1
ENDATA
"""


@pytest.mark.parametrize(
    "change",
    [
        str.lower,
        lambda mps: re.sub(" +", " ", mps),
        lambda mps: re.sub(" +", "\t", mps),
        lambda mps: mps.replace(" ", "\u00a0").replace("-", "\u2212"),
        lambda mps: mps.replace("  2.5", ".25D1"),
        lambda mps: mps.replace("    MAX", "maximize"),
        lambda mps: mps.replace("NAME          sample\n", ""),
        lambda mps: "OBJSENSE\n MAX\n" + mps.replace("OBJSENSE\n    MAX\n", ""),
        lambda mps: mps.replace(RHS, "").replace("ENDATA", RHS + "ENDATA"),
        lambda mps: mps.replace("rhs", "   ").replace("bnd", "   "),
        lambda mps: mps.replace("COLUMNS\n", "COLUMNS\n*" + "long " * 300 + "\n\n"),
        lambda mps: mps.replace("'", ""),
        lambda mps: mps.replace(" G  c2", "LAZYCONS\n G3 c2"),
        lambda mps: mps.replace("ENDATA", " BV bnd spare\nENDATA"),
        lambda mps: "*SENSE:Maximize\n" + mps.replace("OBJSENSE\n    MAX\n", ""),
        lambda mps: mps.replace("bnd       x     ", "bnd x           "),
    ],
)
def test_same_model_written_differently(change, mps, save, solve):
    assert change(mps) != mps
    assert solve(save("a.mps", change(mps))) == pytest.approx(11.5)


def test_clean_file_is_passed_on_unchanged(mps, save):
    (text,) = read_models(save("a.mps", mps))
    assert (text.content, text.notes) == (mps.encode(), ())


def test_blanks_in_fixed_format_names(save, solve):
    assert solve(save("a.mps", FIXED_WITH_BLANKS)) == pytest.approx(-3)


@pytest.mark.parametrize(
    "number", ["2,5", "2.5.1", "2.5x", "nan", "1/2", "2.5e", "2.5+1", "1_0", "0x10", "-"]
)
def test_number_that_scip_would_cut_short(number, mps, save, refusal):
    assert f"line 12: '{number}'" in refusal(save("a.mps", mps.replace("   2.5", number.rjust(6))))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("y         c2", "y         c3", 'line 13: Column "y" for row "c3" ignored'),
        ("rhs       c1", "rhs       c3", 'line 16: RHS "rhs" for row "c3" ignored'),
        ("BOUNDS", " other c1 9\nBOUNDS", "line 17: a second RHS set, 'other'"),
        ("bnd       y", "bn2       y", "line 19: a second BOUNDS set"),
        (" G  c2", " G  c2\n L  obj", "line 8: the constraint 'obj' has the name of an objective"),
        (" G  c2", " G  c2\n N  c1", "line 6: the constraint 'c1' has the name of an objective"),
        ("COLUMNS", "LAZYCONS\n L  obj\nCOLUMNS", "line 9: the constraint 'obj' has the name"),
        ("c2                  -1", "c2 -1 obj 1", "line 10: 'x' has two entries in the objective"),
        ("ENDATA", " LO bnd x 2\n BV bnd x\nENDATA", "the bounds of the binary 'x' allow neither 0 nor 1"),
        ("2.5   c1", "2.5  obj", "line 12: 'y' has two entries in the objective"),
        ("BOUNDS", " rhs c1 9\nBOUNDS", "line 16: 'c1' has two values in RHS, 4.5 and 9"),
        ("c2                  -1", "7 c2 -1", "'x 7' may be a name, or a column and a value without its row"),
        ("c2                  -1", "c1 c2 -1", "line 11: expected a name and one or two pairs"),
        ("y                  1.5", "y", "line 19: expected a bound type, a set name, a column and a value"),
        ("  1.5", " -1.5", "line 19: the integer variable 'y' has a negative upper bound"),
        ("UP bnd       y", "XX bnd       y", "line 19: unknown bound type"),
        ("c2                  -1", "c2 -1 c1", "line 11: expected a name and one or two pairs"),
        ("c2                  -1", "c2 -1 c1 1 obj 2", "line 11: expected a name and one or two pairs"),
        ("c2                  -1", "c2 1e30", "infinite value"),
        ("'INTORG'", "'SOSORG'", "line 9: SCIP would skip the marker"),
        (" G  c2", " G  c1", "line 7: SCIP cannot read it"),
        (" G  c2", " G", "line 7: expected a row type"),
        ("ROWS", "OBJNAME\n cost\nROWS", "line 4: the objective 'cost' is not an N row"),
        ("ENDATA\n", "ENDATA\nNAME second\n", "line 21: SCIP would ignore the NAME section"),
        ("ENDATA", "QSECTION c1\n x x 1\nENDATA", "line 20: SCIP does not read QSECTION for a constraint"),
        ("ENDATA", "QSECTION obj\n x y 1\n y x 1\nENDATA", "line 20: QSECTION lists both triangles"),
    ],
)
def test_refusal(old, new, message, mps, save, refusal):
    assert message in refusal(save("a.mps", mps.replace(old, new)))


def test_file_cut_anywhere_is_refused(mps, save):
    for length in range(1, len(mps) - 1):
        with pytest.raises(InputError, match="ends early"):
            read_models(save("a.mps", mps[:length]))


def test_line_numbers_are_the_files_after_sections_moved(mps, save, refusal):
    moved = mps.replace(RHS, "").replace("ENDATA", RHS.replace("c1", "c3") + "ENDATA")
    assert "line 21: RHS" in refusal(save("a.mps", "* one\n* two\n" + moved))


def test_fault_deep_in_a_large_file(mps, save, refusal):
    filler = "".join(f"    z{index} c1 1\n" for index in range(50_000))
    assert "line 50015: '1,5'" in refusal(save("a.mps", mps.replace("RHS\n", filler + " w c1 1,5\nRHS\n")))


def test_spare_objective_row_is_a_warning(mps, save, new_model):
    path = save("a.mps", mps.replace(" G  c2", " N  c2"))
    warnings = load_into(new_model(), read_models(path)[0])
    assert [warning for warning in warnings if "ignored" in warning] == [
        f'{path}, line 7: row "c2" for objective function "N" ignored'
    ]


def test_constructs_that_solvers_read_differently_are_noted(mps, save, solve):
    mps = re.sub(".*'MARKER'.*", "*", mps)
    path = save("a.mps", "*SENSE:Maximize\n" + mps.replace("OBJSENSE\n    MAX\n", "").replace(" 1.5", "-1.5"))
    sense, bound = read_models(path)[0].notes
    assert "maximised, as PuLP's comment says" in sense
    assert "line 18: 'y' has a negative upper bound" in bound
    assert solve(path) == "infeasible"


@pytest.mark.parametrize("upper", [" UP bnd y 1", " BV bnd y"])
def test_upper_bound_of_an_integer_survives_a_later_lower_bound(upper, mps, save, solve):
    source = re.sub(" UP bnd +y.*", f"{upper}\n LO bnd y 0", mps).replace("4.5", "9.5")
    assert solve(save("a.mps", source)) == pytest.approx(11.5)


@pytest.mark.parametrize("infinity", ["10E20", "1e+30", "1.0E+100", "+inf", "Infinity", "1" + "0" * 30])
@pytest.mark.parametrize("kind", ["UP", "UI"])
def test_infinite_upper_bound(kind, infinity, mps, save, solve):
    source = re.sub(" UP bnd +y.*", f" LI bnd y -{infinity.lstrip('+')}\n {kind} bnd y {infinity}", mps)
    assert solve(save("a.mps", source.replace("4.5", "9.5"))) == pytest.approx(24)


def test_long_names_with_blanks(mps, save, new_model):
    names = {
        "x": "ship[New Town, 1]",
        "y": "item 2",
        "c1": "limit of week 1",
        "c2": "limit",
        "obj": "net gain",
    }
    source = re.sub(r"\b(x|y|c1|c2|obj)\b", lambda name: names[name[0]], mps)
    (text,) = read_models(save("a.mps", source.replace("ENDATA", "SOS\n S1 set\n item 2 1\nENDATA")))
    model = new_model()
    load_into(model, text)
    model.optimize()
    solution = {text.original_name(variable.name): model.getVal(variable) for variable in model.getVars()}
    assert solution == {"ship[New Town, 1]": 3, "item 2": 1}


@pytest.mark.parametrize(
    ("sense", "constant", "optimum"),
    [("", "100", 100), ("", "-100", -100), ("OBJSENSE\n    MAX\n", "-100", 111.5)],
)
def test_constant_as_lp_solve_writes_it(sense, constant, optimum, mps, save, solve):
    source = mps.replace("OBJSENSE\n    MAX\n", sense).replace("\nRHS\n", f"\nRHS\n rhs obj {constant}\n")
    assert solve(save("a.mps", "*<meta creator='lp_solve v5.5'>\n" + source)) == pytest.approx(optimum)
