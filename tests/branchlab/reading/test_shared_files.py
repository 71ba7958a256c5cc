import csv
import re

import pytest

from branchlab.reading import find_model_files, load_into, read_models, read_solu
from shared_data import DATA, data_path

SAVED_FORM_REFUSALS = {
    "decimal-comma.lp": "line 2: '5,51374336532166' has a comma",
    "decimal-comma.mps": "line 11: '5,51374336532166' has a comma",
    "empty.lp": "empty",
    "error-page.lp": "HTML page",
    "lfs-pointer.lp": "Git LFS pointer",
    "truncated.lp": "ends early",
}
FORMAT_REFUSALS = {
    "coin_spec_sections.mps": "line 50: 'CSECTION",
    "highs_1451.lp": "line 5: SCIP cannot read it: Syntax error ('>'): no constant values",
    "lpsolve_ex1.lp": "line 1: this is lp_solve's LP dialect",
    "lpsolve_ex1sos.mps": "line 27: SCIP would lose data",
}
EXPORT_REFUSALS = {
    "general_constraint.lp": "line 9: SCIP does not read general constraints",
    "repeated_objective_entry.mps": "'p' has two entries in the objective",
    "row_named_like_objective.mps": "line 5: the constraint 'cost' has the name of an objective",
}
READ_AS_SCIP_DOES = ("highs_semi-continuous.mps", "netlib_e226.mps.gz", "lpsolve_UnitTest8.mps")


def names(folder, pattern="*"):
    found = sorted(path.name for path in (DATA / folder).glob(pattern) if path.suffix != ".csv")
    return found or ["absent"]


@pytest.mark.parametrize("name", names("saved-forms"))
def test_saved_form(name, solve, refusal):
    path = data_path(f"saved-forms/{name}")
    if name in SAVED_FORM_REFUSALS:
        assert SAVED_FORM_REFUSALS[name] in refusal(path)
    else:
        assert solve(path) == pytest.approx(64.894255)


@pytest.mark.parametrize("name", names("formats"))
def test_file_of_another_solver(name, solve, refusal):
    path = data_path(f"formats/{name}")
    with data_path("formats/expected.csv").open() as table:
        row = next(row for row in csv.DictReader(table) if row["file"] == name)
    if name in FORMAT_REFUSALS:
        assert FORMAT_REFUSALS[name] in refusal(path)
    elif row["expected"] in ("infeasible", "unbounded"):
        assert solve(path) == row["scip_status"]
    else:
        expected = float(row["scip_objective" if name in READ_AS_SCIP_DOES else "expected"])
        assert solve(path) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("name", names("tool-exports", "*.[lm]p*"))
def test_export_of_a_modelling_tool(name, solve, refusal):
    path = data_path(f"tool-exports/{name}")
    with data_path("tool-exports/expected.csv").open() as table:
        expected = next(row["right result"] for row in csv.DictReader(table) if row["file"] == name)
    if name in EXPORT_REFUSALS:
        assert EXPORT_REFUSALS[name] in refusal(path)
    else:
        assert solve(path) == pytest.approx(float(re.match(r"optimal ([-\d.]+)", expected)[1]))


@pytest.mark.parametrize("name", names("miplib3", "*.gz"))
def test_miplib_model_is_what_scip_reads_itself(name, new_model, tmp_path):
    path = data_path(f"miplib3/{name}")
    (text,) = read_models(path)
    direct, loaded = new_model(), new_model()
    direct.readProblem(str(path))
    direct.setProbName(text.name)
    load_into(loaded, text)
    direct.writeProblem(str(tmp_path / "direct.lp"), verbose=False)
    loaded.writeProblem(str(tmp_path / "loaded.lp"), verbose=False)
    same = (tmp_path / "direct.lp").read_bytes() == (tmp_path / "loaded.lp").read_bytes()
    assert same
    assert text.name in read_solu(data_path("miplib3/miplib3.solu"))


def test_orlib_names_are_those_of_the_known_values():
    known = read_solu(data_path("orlib/orlib.solu"))
    found = {text.name for path in find_model_files(data_path("orlib/raw")) for text in read_models(path)}
    assert len(found) == 7 + 48 + 30 + 2
    assert found >= set(known)


@pytest.mark.parametrize(
    ("file", "name"), [("mknap1", "mknap1-2"), ("mknap2", "mknap2-weing2"), ("scp41", "scp41")]
)
def test_orlib_optimum(file, name, solve):
    text = next(text for text in read_models(data_path(f"orlib/raw/{file}.txt")) if text.name == name)
    assert solve(text) == pytest.approx(read_solu(data_path("orlib/orlib.solu"))[name].value)


def test_knapsacks_cut_out_of_their_collection(save):
    path = data_path("orlib/raw/mknap2.txt")
    bodies = re.split(r"problem \S+\.DAT", path.read_text())[1:]
    lone = [read_models(save("a.dat", body))[0].content for body in bodies]
    assert lone == [text.content for text in read_models(path)]


def test_chu_beasley_problem_matches_its_lp_file(new_model):
    def numbers(text):
        model = new_model()
        load_into(model, text)
        rows = [(sorted(model.getValsLinear(row).values()), model.getRhs(row)) for row in model.getConss()]
        return text.name, sorted(variable.getObj() for variable in model.getVars()), rows

    converted = read_models(data_path("orlib/raw/mknapcb1.txt"))[17]
    assert numbers(converted) == numbers(read_models(data_path("orlib/mknapcb1/mknapcb1-17.lp.gz"))[0])
