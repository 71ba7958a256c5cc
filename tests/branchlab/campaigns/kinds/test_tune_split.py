"""Groups and test models, on real models."""

import dataclasses

import pytest

from branchlab.campaigns.kinds.tune.split import Splitter, split_models
from branchlab.solving import sources
from branchlab_rules import load_rule
from shared_data import data_path


def generated(name, count, **parameters):
    return list(sources.generated(name, range(count), parameters))


def test_each_family_of_a_mix_is_split_as_it_would_be_alone_and_the_test_starts_with_one_of_each():
    families = [generated("mkp-set1", 24), generated("gap-small", 8), generated("lotsizing-small", 6)]
    models = [model for family in families for model in family]
    split = Splitter().split(models, seed=3)
    for family, group, first in zip(families, split.groups, split.test, strict=False):
        train, test = split_models(family, seed=3)
        assert group.models == train and first == test[0]
        assert {split.test_groups[model.name] for model in test} == {group.name}
    assert len(split.groups) == 3 and Splitter().split(models[::-1], seed=3) == split


def test_a_given_test_set_is_kept_and_sorted_into_the_groups():
    knapsacks, lots = generated("mkp-set1", 6), generated("lotsizing-small", 4)
    train, test = [*knapsacks[2:], *lots[1:]], [*knapsacks[:2], lots[0]]
    split = Splitter().as_given(train, test, seed=0)
    assert (set(split.train), set(split.test)) == (set(train), set(test))
    assert [split.test_groups[model.name] for model in test] == [split.groups[k].name for k in (0, 0, 1)]


def test_models_that_the_starting_points_saw_do_not_test():
    models = generated("mkp-set1", 12)
    seen = load_rule("evolved-general").provenance.seen_instances[:6]
    models[:6] = [
        dataclasses.replace(model, digest=digest) for model, digest in zip(models, seen, strict=False)
    ]
    for seed in range(5):
        assert set(split_models(models, seed)[1]) == set(models[6:])


def test_the_groups_do_not_depend_on_the_test_models():
    models = [*generated("mkp-set1", 8), *generated("lotsizing-small", 8)]
    split = Splitter().split(models, seed=0)
    larger = generated("mkp-set1", 1, items=400)[0].source
    text = dataclasses.replace(models[0].text(), content=larger.build().to_lp())
    splitter, swapped = Splitter(), next(model for model in split.test if model.name.startswith("mkp"))
    sources.read_by_scip(text, lambda _, model: splitter.examine(swapped.text(), model))
    assert splitter.split(models, seed=0).groups == split.groups


@pytest.mark.parametrize(
    "names",
    [("mkp-set1", "mkp-set4"), ("fcnf-small", "fcnf-easy"), ("cauctions-small", "cauctions-easy")],
    ids=lambda names: names[0],
)
def test_sizes_of_one_family_are_one_group(names):
    models = [model for name in names for model in generated(name, 6)]
    split = Splitter().split(models, seed=0)
    assert len(split.groups) == 1 and (split.train, split.test) == split_models(models, seed=0)


@pytest.mark.slow
@pytest.mark.parametrize(
    "folder", ["families/network-design", "families/scoring", "families/fixed-charge", "miplib3"]
)
def test_real_families_and_a_library_are_one_group(folder):
    splitter, files = Splitter(), sources.model_files(str(data_path(folder)))
    models = sources.from_files(files, folder, examine=splitter.examine).instances
    for seed in range(5):
        split = splitter.split(models, seed)
        assert len(split.groups) == 1 and (split.train, split.test) == split_models(models, seed)
