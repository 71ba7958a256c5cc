"""Saved models are read back as the models that were solved."""

import multiprocessing

import pytest

import branchlab
from branchlab.errors import InputError
from branchlab.solving import sources
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Trial
from branchlab_rules import load_rule
from branchlab_rules.solvers.saving import save_model
from rule_models import mixed, quiet_model


def read_back(model, folder):
    save_model(model, folder)
    (saved,) = folder.iterdir()
    return branchlab.solve(saved)["objective"], saved.read_text()


@pytest.mark.parametrize(
    ("names", "kept"),
    [
        (("flow_(1,'a')", "1e5"), True),
        (("same", "same"), True),
        (("a>b", "größe 2"), False),
        (("~x", "x"), False),
    ],
)
def test_names_are_kept_where_they_are_safe(tmp_path, names, kept):
    model = quiet_model()
    x, y = (model.addVar(name, "I", ub=5) for name in names)
    model.addCons(x + 2 * y <= 8)
    model.setObjective(3 * x + y + 0.5, "maximize")
    objective, text = read_back(model, tmp_path)
    assert objective == 16.5 and (f"<{names[0]}>" in text) == kept


def test_only_the_names_that_are_unsafe_change_and_only_in_their_punctuation(tmp_path):
    model = quiet_model()
    x, y = model.addVar("on[a b]", "I", ub=5), model.addVar("off[1]", "I", ub=5)
    model.addCons(x + 2 * y <= 8, "line <1>")
    _, text = read_back(model, tmp_path)
    assert all(name in text for name in ("<on_a_b_>", "<off[1]>", "<line__1_>"))


@pytest.mark.parametrize("is_partial", [False, True], ids=["whole", "partial"])
def test_a_start_is_kept_and_used(tmp_path, is_partial):
    model = quiet_model()
    x, y = model.addVar("x y", "I", ub=5, obj=3), model.addVar("y", "I", ub=5, obj=1)
    model.addCons(x + 2 * y == 7)
    model.setMaximize()
    start = model.createPartialSol() if is_partial else model.createSol()
    start[x] = 3
    if not is_partial:
        start[y] = 2
    model.addSol(start)
    save_model(model, tmp_path / "models")
    (saved,) = (tmp_path / "models").iterdir()
    (tmp_path / "first.set").write_text("limits/solutions = 1\n")
    assert branchlab.solve(saved, settings=tmp_path / "first.set")["objective"] == 11  # The optimum is 16.
    (instance,) = sources.from_files([saved], "").instances
    assert solve_trial(Trial(instance, load_rule("default").behaviour())).improvements()[0, 1] == 11
    saved.write_text(saved.read_text().replace('"x_y"', '"z"'))
    with pytest.raises(InputError, match="saved start.*'z'"):
        branchlab.solve(saved)


def test_every_kind_of_variable_and_constraint_survives(tmp_path):
    model = quiet_model()
    low, free = model.addVar(vtype="I", lb=-3, ub=1), model.addVar(lb=None)
    fixed, x, y = model.addVar(vtype="B", lb=1), model.addVar(ub=4), model.addVar(ub=9)
    model.addCons((free - low <= 2) >= -2.5)
    model.addCons(0 * x <= 1)
    model.addCons(y * y <= 25)
    model.addConsSOS1([x, y])
    model.setObjective(low + free - 10 * fixed + x + y, "maximize")
    assert read_back(model, tmp_path)[0] == pytest.approx(1 + 3 - 10 + 5)


def save_some(folder, numbers):
    for number in numbers:
        save_model(mixed(number), folder)


def test_processes_share_a_folder_and_a_repeated_model_is_kept_once(tmp_path):
    start = multiprocessing.get_context("fork").Process
    savers = [start(target=save_some, args=(tmp_path / "shared", (k, 3, 4))) for k in range(3)]
    for saver in savers:
        saver.start()
    for saver in savers:
        saver.join()
    save_some(tmp_path / "alone", range(5))
    shared, alone = (sorted(path.read_text() for path in folder.iterdir()) for folder in tmp_path.iterdir())
    assert shared == alone and len(set(shared)) == 5


def test_a_folder_that_cannot_be_written_is_only_a_warning(tmp_path):
    (tmp_path / "file").touch()
    with pytest.warns(RuntimeWarning, match="could not save a model in .*file"):
        save_model(mixed(), tmp_path / "file")
