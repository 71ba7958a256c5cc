"""`solve --debug-solution`: every reduction of the rule is checked against a known solution."""

from pathlib import Path
from typing import Any

import pyscipopt

from branchlab.errors import InputError
from branchlab.reading import ModelText
from branchlab.reading.solutions import read_solution
from branchlab_rules.debugging import DebugWatch, debug_solution


class DebugRun:
    def __init__(self, file: Path, text: ModelText) -> None:
        self._file, self._text, self._values = file, text, read_solution(file)
        self._watch: DebugWatch | None = None

    def watch(self, model: pyscipopt.Model) -> None:
        """For a model that has its rule."""
        variables = {self._text.original_name(variable.name): variable for variable in model.getVars()}
        if unknown := [name for name in self._values if name not in variables]:
            raise InputError(f"{self._file}: the model has no variable '{unknown[0]}'")
        point = model.createOrigSol()
        for name, value in self._values.items():
            model.setSolVal(point, variables[name], value)
        is_feasible = model.checkSol(point, printreason=False, original=True)
        model.freeSol(point)
        if not is_feasible:
            raise InputError(f"{self._file} does not satisfy the model, so any step may cut it off")
        self._watch = debug_solution(model, {variables[name].name: v for name, v in self._values.items()})

    def figures(self) -> dict[str, Any]:
        assert self._watch
        cut = self._watch.first_cut
        return {"debug_checks": self._watch.checked, "debug_cut": str(cut) if cut else None}
