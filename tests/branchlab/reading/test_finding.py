import zipfile

import pytest

from branchlab.errors import InputError
from branchlab.reading import find_model_files


@pytest.fixture
def models(save, tmp_path):
    for name in (
        "README.md",
        "README.txt",
        "a.sol",
        "a.sol.gz",
        "b.solu",
        "c.set",
        "d.csv",
        "._a.lp",
        ".git/e.lp",
    ):
        save(f"my models/{name}", "2024 notes")
    with zipfile.ZipFile(tmp_path / "my models/photos.zip", "w") as archive:
        archive.writestr("README.txt", "notes")
    contents = {"a.LP": "", "cover.txt": "2 3\n4 5 2\n2 1 2\n2 2 3\n", "más/b.mps.GZ": ""}
    return [save(f"my models/{name}", content) for name, content in contents.items()]


def test_folder_holds_only_its_models(models):
    (models[2].parent / "loop").symlink_to(models[0].parent)
    assert find_model_files(models[0].parent) == models


def test_globs(models, tmp_path):
    assert find_model_files(f"{tmp_path}/**/*") == models
    assert find_model_files(f"{tmp_path}/my*") == models
    assert find_model_files(f"{tmp_path}/*/a.*") == models[:1]


def test_existing_name_is_no_pattern(save):
    path = save("plan[1].lp", "")
    assert find_model_files(str(path)) == [path]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("place", ["all.test", "testset/all.TEST"])
def test_list_keeps_its_order(place, encoding, models, save):
    lines = '# mine\r\nmy models\\más\\b.mps.GZ \r\n\r\n"my models/a.LP.gz"\r\nmy models/a.LP # again\r\n'
    assert find_model_files(save(place, lines.encode(encoding))) == [models[2], models[0]]


def test_list_names_its_missing_entry(models, save):
    with pytest.raises(InputError, match=r"all.test, line 2: 'my models/aa.LP' .* did you mean .*a.LP"):
        find_model_files(save("all.test", "my models/a.LP\nmy models/aa.LP\n"))


@pytest.mark.parametrize(
    ("reference", "hint"),
    [("my modls", "did you mean .*my models"), ("*.mps", "no model files found.*[.]lp")],
)
def test_nothing_found(reference, hint, models, tmp_path):
    with pytest.raises(InputError, match=hint):
        find_model_files(tmp_path / reference)
