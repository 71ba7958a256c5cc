import gzip
from dataclasses import replace

import pytest

import branchlab
from branchlab.errors import CampaignError, InputError
from branchlab.solving import shared_root, sources
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules import load_rule
from shared_data import data_path


def miplib(name):
    return sources.from_files([data_path(f"miplib3/{name}.mps.gz")], "").instances[0]


def knapsack(seed=0):
    return next(sources.generated("mkp-set2", range(seed, seed + 1), {"items": 30}))


def tree(result):
    return result.status, result.objective, result.nodes, result.lp_iterations, result.strong_iterations


def test_the_key_changes_with_all_that_determines_the_tree_and_with_nothing_else():
    trial = Trial(knapsack(), load_rule("history").behaviour())
    changes = [{"seed": 1}, {"optimum": 3.0}, {"instance": knapsack(1)}, {"rule": "{}"}, {"recorder": "{}"}]
    changes += [
        {"setup": Setup(**c)} for c in ({"profile": "oracle"}, {"node_limit": 5}, {"parameters": (("a", 1),)})
    ]
    assert len({trial.key, *(replace(trial, **change).key for change in changes)}) == len(changes) + 1
    assert replace(trial, instance=replace(trial.instance, name="renamed")).key == trial.key


def test_a_result_survives_the_store():
    result = solve_trial(Trial(knapsack(), load_rule("history").behaviour()))
    assert Result.from_json(result.to_json()) == result
    assert (result.status, result.sense, result.solution_valid) == ("optimal", "maximize", True)
    assert 0 < result.root_seconds < result.seconds


def test_fair_nodes_count_what_strong_branching_settled():
    strong, plain = (
        solve_trial(Trial(miplib("stein27"), load_rule(r).behaviour(), Setup("oracle"), 0, 18))
        for r in ("full-strong", "random")
    )
    assert strong.fair_nodes > strong.nodes and (strong.fair_nodes - strong.nodes) % 2 == 0
    assert plain.fair_nodes == plain.nodes


def test_rules_that_need_different_parameters_share_no_root():
    sb, pc, hib = (Trial(knapsack(), load_rule(name).behaviour()) for name in ("sb", "pc", "hib"))
    assert shared_root.root_identity(sb) == shared_root.root_identity(pc) != shared_root.root_identity(hib)


def test_a_shared_root_gives_each_rule_the_tree_it_builds_alone(monkeypatch):
    monkeypatch.setattr(shared_root, "LEAST_ROOT_SECONDS", 0.0)
    rules = [load_rule(name).behaviour() for name in ("penalty", "hib", "random", "weak-gmi")]
    trials = [Trial(knapsack(), rule, Setup("root-cuts", time_limit=60.0), seed=2) for rule in rules]
    shared = shared_root.solve_sharing_root(trials)
    assert list(map(tree, shared)) == [tree(solve_trial(trial)) for trial in trials]
    assert len({result.nodes for result in shared}) > 2
    assert len({result.root_seconds for result in shared}) == 1


@pytest.mark.parametrize(("name", "optimum"), [("lseu", 1120), ("p0033", 3089)])
@pytest.mark.parametrize("profile", ["default", "root-cuts", "oracle"])
def test_every_profile_gives_the_published_optimum(name, optimum, profile):
    figures = branchlab.solve(data_path(f"miplib3/{name}.mps.gz"), "rb", profile=profile)
    assert (figures["status"], figures["objective"]) == ("optimal", pytest.approx(optimum))


def test_the_oracle_profile_learns_an_unknown_optimum_and_keeps_infeasibility(tmp_path):
    (path,) = branchlab.generate("mkp-set2", tmp_path, count=1, parameters={"items": 20})
    assert branchlab.solve(path, profile="oracle")["objective"] == pytest.approx(
        branchlab.solve(path)["objective"]
    )
    (tmp_path / "none.lp").write_text("Minimize\n x\nSubject To\n c: 2 x = 1\nGenerals\n x\nEnd\n")
    figures = branchlab.solve(tmp_path / "none.lp", profile="oracle")
    assert (figures["status"], figures["objective"]) == ("infeasible", None)


def test_the_solution_file_has_the_users_names_and_the_optimum(tmp_path):
    model = tmp_path / "model.lp"
    model.write_text(
        "Maximize\n 3 x[1] + 2 y\nSubject To\n c: "
        "x[1] + y <= 4.5\nBounds\n x[1] <= 3\nGenerals\n x[1] y\nEnd\n"
    )
    branchlab.solve(model, solution=tmp_path / "best.sol")
    lines = (tmp_path / "best.sol").read_text().splitlines()
    assert lines[:2] == ["solution status: optimal", "objective value: 11.0"]
    assert sorted(lines[2:]) == ["x[1] 3.0", "y 1.0"]


def test_seeds_change_the_tree_and_repeat():
    trial = Trial(miplib("stein27"), load_rule("random").behaviour(), Setup("oracle"), 1, 18)
    assert tree(solve_trial(trial)) == tree(solve_trial(trial)) != tree(solve_trial(replace(trial, seed=2)))


def test_a_copy_in_another_form_is_a_duplicate_and_equal_names_are_told_apart(tmp_path):
    first, second = branchlab.generate("mkp-set1", tmp_path, count=2)
    (tmp_path / "sub").mkdir()
    second.rename(tmp_path / "sub" / first.name)
    (tmp_path / "z.LP.gz").write_bytes(gzip.compress(first.read_bytes().replace(b"\n", b"\r\n")))
    merged = sources.merge([sources.from_files(sources.model_files(str(tmp_path)), "")])
    assert [instance.name for instance in merged.instances] == ["mkp-set1-0", "mkp-set1-0 (2)"]
    assert merged.left_out == {"z": "duplicate"}
    assert merged.instances[0].digest == next(sources.generated("mkp-set1", range(1), {})).digest


def test_a_bad_file_is_named_or_skipped(tmp_path):
    branchlab.generate("mkp-set1", tmp_path, count=2)
    (tmp_path / "broken.lp").write_text("<html>Not found</html>")
    files = sources.model_files(str(tmp_path))
    with pytest.raises(InputError, match=r"broken\.lp.*--skip-bad"):
        sources.from_files(files, "")
    found = sources.from_files(files, "", skip_bad=True)
    assert (len(found.instances), list(found.left_out.values())) == (2, ["unreadable"])


def test_a_model_that_changes_during_a_campaign_is_noticed(tmp_path):
    first, second = branchlab.generate("mkp-set1", tmp_path, count=2)
    (instance,) = sources.from_files([first], "").instances
    first.write_bytes(second.read_bytes())
    with pytest.raises(CampaignError, match="no longer what it was"):
        instance.text()


def test_generate_does_not_overwrite_another_model(tmp_path):
    branchlab.generate("mkp-set1", tmp_path, count=1)
    with pytest.raises(InputError, match="holds another model"):
        branchlab.generate("mkp-set1", tmp_path, count=1, parameters={"items": 5})
