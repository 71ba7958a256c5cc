"""Keeping the models that an application solves, as files that `branchlab tune` reads."""

import hashlib
import os
import re
import tempfile
import warnings
from pathlib import Path

import pyscipopt

Folder = str | os.PathLike[str]

# CIP is SCIP's own format, and the only one that holds every type of constraint.
_SUFFIX = ".cip"
_SAFE_NAME = re.compile(r"[\w.,:()\[\]'-]{1,200}", re.ASCII)


def save_model(model: pyscipopt.Model, folder: Folder, *, constant: float = 0.0, flip: bool = False) -> None:
    """Write `model` with `constant` added to its objective; `flip` then turns min f into max -f.

    A failure is only a warning, as the application needs its answer more than we need the file.
    """
    copy = pyscipopt.Model(sourceModel=model, origcopy=True)
    try:
        copy.hideOutput()
        objective = copy.getObjective() + copy.getObjoffset() + constant
        if flip:
            copy.setObjective(-objective, "maximize")
        else:
            copy.setObjective(objective, copy.getObjectiveSense())
        _write(copy, Path(folder).expanduser())
    except OSError as error:
        message = f"branchlab could not save a model in {folder}: {error.strerror or error}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    finally:
        copy.free()


def _write(model: pyscipopt.Model, folder: Path) -> None:
    """Named by its content and moved in whole, so that processes can share a folder that is being read."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".saving-", dir=folder) as hidden:
        draft = Path(hidden, "model" + _SUFFIX)
        model.writeProblem(str(draft), genericnames=not _has_safe_names(model), verbose=False)
        content = draft.read_bytes()
        if not content.endswith(b"\nEND\n"):  # SCIP does not check its writes.
            raise OSError("the file was cut short; is the disk full?")
        draft.replace(folder / f"model-{hashlib.sha256(content).hexdigest()[:20]}{_SUFFIX}")


def _has_safe_names(model: pyscipopt.Model) -> bool:
    """Two variables of one name would be read back as one."""
    variables = [variable.name for variable in model.getVars()]
    names = variables + [constraint.name for constraint in model.getConss()]
    return len(set(variables)) == len(variables) and all(map(_SAFE_NAME.fullmatch, names))
