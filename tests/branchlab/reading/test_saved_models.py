import bz2
import gzip
import io
import lzma
import os
import pickle
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from branchlab.errors import InputError
from branchlab.reading import ModelText, limits, load_into, loading, read_models


def zipped(members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


SAVED = {
    ".gz": lambda text: gzip.compress(text.encode()),
    ".BZ2": lambda text: bz2.compress(text.encode()),
    ".xz": lambda text: lzma.compress(text.encode()),
    ".zip": lambda text: zipped({"Plan.v2": text}),
    ".gz named wrongly": lambda text: lzma.compress(text.encode()),
    ".gz but plain": str.encode,
    " compressed in secret": lambda text: gzip.compress(gzip.compress(text.encode())),
    " with a mark": lambda text: text.encode("utf-8-sig"),
    " in UTF-16": lambda text: text.encode("utf-16"),
    " in unmarked UTF-16": lambda text: text.encode("utf-16-be"),
    " in UTF-32": lambda text: text.encode("utf-32"),
    " with CRLF and blanks": lambda text: text.replace("\n", "  \r\n\r\n").encode(),
    " without a last line end": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("format", ["lp", "mps"])
@pytest.mark.parametrize("form", SAVED)
def test_name_and_digest_do_not_depend_on_saving(form, format, request, save):
    source = request.getfixturevalue(format)
    (text,) = read_models(save(f"Plan.v2.{format.upper()}{form.split(' ')[0]}", SAVED[form](source)))
    assert (text.name, text.format) == ("Plan.v2", format)
    assert text.digest == ModelText("other", format, source.encode()).digest


def test_digest_ignores_comments_but_no_number(lp, mps):
    def digest(format, source):
        return ModelText("a", format, source.encode()).digest

    assert digest("lp", lp) == digest("lp", "\\ today\n" + lp) != digest("lp", lp.replace("4.5", "4.6"))
    assert digest("mps", mps) == digest("mps", "* today\n" + mps.replace("sample", "other"))
    assert digest("mps", mps) != digest("mps", mps.replace("4.5", "4.6"))


def test_model_text_survives_pickling(lp, save):
    (text,) = read_models(save("a.lp", lp.replace(" y", " y[1]")))
    assert pickle.loads(pickle.dumps(text)) == text


def test_suffix_that_lies_about_the_format(lp, mps, save, solve):
    for path in (save("a.lp", mps), save("b.mps", lp), save("c", lp)):
        assert solve(path) == pytest.approx(11.5)
    assert "in MPS format" in read_models(save("a.lp", mps))[0].notes[0]


def test_legacy_code_page_in_names(lp, save, solve):
    assert solve(save("ä b.lp", lp.replace(" y", " größe").encode("cp1252"))) == pytest.approx(11.5)


def test_zip_of_several_models(lp, mps, save):
    members = {
        "b.lp": lp,
        "in/a.mps.gz": gzip.compress(mps.encode()),
        "README.txt": "Hi",
        "__MACOSX/._b.lp": "\0",
    }
    path = save("all.zip", zipped(members))
    found = [(text.name, text.origin) for text in read_models(path)]
    assert found == [("b", f"{path}/b.lp"), ("a", f"{path}/in/a.mps.gz")]


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.lp.gz", gzip.compress(b"Minimize x" * 99)[:-9], "damaged or ends early"),
        ("a.zip", zipped({"a.lp": "Minimize"})[:40], "damaged or ends early"),
        ("a.zip", zipped({"README": "", "a.csv": ""}), "no model files"),
        ("a.zip", zipped({"a.lp": "", "b.lp": ""}), "a.zip/a.lp: the file is empty"),
        ("a.lp", b"\x28\xb5\x2f\xfd....", "Zstandard"),
        ("a.lp", b"Minimize\n x\n\0\0\0\0", "line 3: a zero byte"),
        ("a.lp", b"\\ nothing\n", "empty but for comments"),
        ("a.lp", b"Minimize\nEnd\n", "no variables"),
        ("a.mps", b'{"message": "Not Found"}', "JSON"),
        ("a.txt", b"Dear all", "not a model in a known format"),
        ("a.txt", b"2 3\n1 1 1\n2 1 2\n2 2", "line 4: the 10 numbers of a fit no OR-Library"),
        ("a.txt", b"2 3\n1 1,5 1\n2 1 2\n2 2 3", "line 2: '1,5' has a comma"),
        ("a.cnf", b"p cnf 2 3\n1 2 0\n", "SCIP"),
        ("a.opb", b"* #variable= 1 #constraint= 2\nmin: +1 x1;\n+1 x1 >= 1;\n", "after 1 of 2 constraints"),
        ("a.zpl", b"var x;", "no reader for .zpl"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal(name, content, message, save, refusal):
    assert message in refusal(save(name, content))


def test_missing_file(tmp_path, refusal):
    assert "No such file" in refusal(tmp_path / "a.lp")


@pytest.mark.parametrize(
    "pack", [gzip.compress, bz2.compress, lzma.compress, lambda data: zipped({"a.lp": data})]
)
def test_decompression_bomb(pack, save, refusal, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION_FREE_BYTES", 1000)
    assert "expands beyond the limit" in refusal(save("a.lp", pack(b" " * 2 * limits.MIB)))


@pytest.mark.parametrize(("pack", "message"), [(gzip.compress, "expands beyond"), (bytes, "is larger than")])
def test_model_that_would_not_fit_in_memory(pack, message, save, refusal, monkeypatch):
    monkeypatch.setattr(limits, "_memory", lambda: 4 * limits.MIB)
    assert f"{message} the 1 MiB that can be checked" in refusal(save("a.lp", pack(b" " * 2 * limits.MIB)))


def test_memory_that_runs_out_during_the_check(save):
    path = save("a.lp.gz", gzip.compress(b"Minimize\n x\nSubject To\n" + b" x >= 1\n" * 7_000_000, 1))
    script = f"""
import psutil, resource
from branchlab.reading import read_models
size = psutil.Process().memory_info().vms + 40_000_000
resource.setrlimit(resource.RLIMIT_AS, (size, size))
read_models({str(path)!r})
"""
    errors = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr
    assert re.search(r"InputError: .* in the memory this process may use$", errors)


def test_size_limit(save, refusal):
    path = save("a.lp", "")
    os.truncate(path, limits.MODEL_BYTES + 1)
    assert "larger than the limit" in refusal(path)


@pytest.mark.parametrize(
    ("source", "optimum"),
    [
        ("2 3\n4 5 2\n2 1 2\n2 2 3\n", 5),
        ("2 3\n4 1 1\n5 2 1 2\n2 1 2\n", 5),
        ("1\n3 1 0\n6 5 4\n30 20 20\n40\n", 9),
        ("1 3 // sizes\n6 5 4\n40\n30 20 20\n9\n", 9),
        ("3 1 0\n6 5 4\n30 20 20\n40\n", 9),
    ],
    ids=["cover by rows", "cover by columns", "knapsack collection", "lone mknap2", "lone mknap1"],
)
def test_orlib_layout(source, optimum, save, solve):
    assert solve(save("a.txt", source)) == pytest.approx(optimum)


@pytest.mark.parametrize("format", ["cip", "opb", "pip", "fzn", "nl"])
def test_other_format_whole_and_cut_short(format, save, solve, refusal, new_model, tmp_path):
    model = new_model()
    load_into(
        model, ModelText("a", "lp", b"Minimize\n 2 x1 + 3 x2\nst\n c: x1 + x2 >= 1\nBinary\n x1 x2\nEnd\n")
    )
    path = tmp_path / f"a.{format}"
    model.writeProblem(str(path), verbose=False)
    source = path.read_text()
    assert solve(save(f"b.{format.upper()}", source.encode("utf-16"))) == pytest.approx(2)
    assert refusal(save(f"c.{format}", source.rstrip()[:-6]))


@pytest.mark.parametrize("in_memory", {False, loading._IN_MEMORY})
def test_loading_is_silent_and_leaks_nothing(in_memory, lp, new_model, capfd, monkeypatch, tmp_path):
    monkeypatch.setattr(loading, "_IN_MEMORY", in_memory)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    model = new_model()
    model.hideOutput(False)
    model.setParam("display/verblevel", 3)
    descriptors = sorted(Path("/dev/fd").iterdir())
    with pytest.raises(InputError, match="^bad, line 2"):
        load_into(model, ModelText("bad", "lp", b"Minimize\n x y\nEnd\n"))
    (warning,) = load_into(model, ModelText("good", "lp", lp.encode()))
    model.optimize()
    os.write(2, b"restored")
    assert "non-integral bounds" in warning
    assert capfd.readouterr() == ("", "restored")
    assert (model.getProbName(), model.getParam("display/verblevel")) == ("good", 3)
    assert (sorted(Path("/dev/fd").iterdir()), list(tmp_path.iterdir())) == (descriptors, [])
