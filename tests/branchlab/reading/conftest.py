import pyscipopt
import pytest

from branchlab.errors import InputError
from branchlab.reading import load_into, read_models


@pytest.fixture
def save(tmp_path):
    def save(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def new_model():
    models = []

    def new_model():
        models.append(pyscipopt.Model())
        models[-1].hideOutput()
        return models[-1]

    yield new_model
    for model in models:
        model.free()


@pytest.fixture
def solve(new_model):
    """The optimum of a file or a model text, or else SCIP's status."""

    def solve(source):
        model = new_model()
        load_into(model, source if hasattr(source, "content") else read_models(source)[0])
        model.optimize()
        return model.getObjVal() if model.getStatus() == "optimal" else model.getStatus()

    return solve


@pytest.fixture
def refusal(new_model):
    def refusal(path):
        with pytest.raises(InputError) as error:
            for text in read_models(path):
                load_into(new_model(), text)
        assert str(error.value).startswith(str(path))
        assert "\n" not in str(error.value)
        return str(error.value)

    return refusal


@pytest.fixture
def lp():
    """The optimum is 11.5, at x = 3 and y = 1."""
    return """\
Maximize
 obj: 3 x + 2.5 y
Subject To
 c1: x + y <= 4.5
 c2: - x + y >= -2.5
Bounds
 0 <= x <= 3
 y <= 1.5
Generals
 x y
End
"""


@pytest.fixture
def mps():
    """The same model as `lp`."""
    return """\
NAME          sample
OBJSENSE
    MAX
ROWS
 N  obj
 L  c1
 G  c2
COLUMNS
    M1        'MARKER'                 'INTORG'
    x         obj                  3   c1                   1
    x         c2                  -1
    y         obj                2.5   c1                   1
    y         c2                   1
    M2        'MARKER'                 'INTEND'
RHS
    rhs       c1                 4.5   c2                -2.5
BOUNDS
 UP bnd       x                    3
 UP bnd       y                  1.5
ENDATA
"""
