import pyscipopt
import pytest


@pytest.fixture
def read_with_scip(tmp_path):
    """Hands a problem's LP text to a real SCIP."""
    models = []

    def read(problem):
        path = tmp_path / "model.lp"
        path.write_bytes(problem.to_lp())
        model = pyscipopt.Model()
        models.append(model)
        model.hideOutput()
        model.readProblem(str(path))
        return model

    yield read
    for model in models:
        model.free()
