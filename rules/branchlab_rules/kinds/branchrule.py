"""The `branchrule` kind: a `pyscipopt.Branchrule` subclass, carried as source text.

Our plugin calls it, in place of PySCIPOpt's. So it is replaced, counted, recorded and switched to like any
other rule, its exceptions reach the caller, and none of it runs in SCIP's teardown.
"""

import inspect
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any, ClassVar, Literal

import pyscipopt
from pyscipopt import SCIP_RESULT

from branchlab_rules.errors import RuleError
from branchlab_rules.kinds.user_code import run_source
from branchlab_rules.rule import Rule
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.library import borrowed_model
from branchlab_rules.scip.node import Node, Selector
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Callback, PythonOnly

_RESULTS = ("BRANCHED", "CUTOFF", "REDUCEDDOM", "CONSADDED", "SEPARATED", "DIDNOTFIND", "DIDNOTRUN")
_RESULT_CODES = [getattr(SCIP_RESULT, name) for name in _RESULTS]
_TEARDOWN = ("branchexitsol", "branchexit", "branchfree")


class BranchruleClass(Rule):
    kind: Literal["branchrule"] = "branchrule"
    file: str  # For tracebacks only.
    source: str
    name: str

    holds_code: ClassVar[bool] = True

    def needs_format_2(self) -> bool:
        return True

    def build(self) -> Selector:
        found = run_source(self.source, self.file, self.name)
        _require_usable(found, f"{self.file}: {self.name}")
        selector = OwnBranchrule(select=_select, instance=found())
        selector.execute = Hook(selector.branch)
        return selector

    def branching_formula(self) -> str:
        return f"the pyscipopt.Branchrule {self.name} of {self.file}:\n\n{self.source}"


class OwnBranchrule(Selector):
    execute: Callback  # Hook that sets `result`.
    result: int
    started: bool
    instance: PythonOnly[Any]

    def start_run(self, scip: int) -> None:
        if not self.started:
            self.started, self.instance.model = True, borrowed_model(scip)
            self.instance.branchinit()
        self.instance.branchinitsol()

    def branch(self) -> None:
        answer = self.instance.branchexeclp(True)  # `allowaddcons`, as SCIP passes it for an LP solution.
        result: Any = answer.get("result") if isinstance(answer, Mapping) else None
        who = f"{type(self.instance).__name__}.branchexeclp"
        if result not in _RESULT_CODES:
            raise RuleError(
                f"{who} returned {answer!r}; it must return {{'result': SCIP_RESULT.X}}, "
                f"with X one of {', '.join(_RESULTS)}"
            )
        if result == SCIP_RESULT.BRANCHED and not self.instance.model.getNChildren():
            raise RuleError(f"{who} returned BRANCHED but made no child, so SCIP would drop the node")
        self.result = result


@EntryPoint
def _select(selector: OwnBranchrule, node: Node) -> int:
    return selector.result if call(selector.execute) else 0


def _overrides(subclass: type, method: str) -> bool:
    return getattr(subclass, method) is not getattr(pyscipopt.Branchrule, method)


def _require_usable(found: Any, origin: str) -> None:
    if not (inspect.isclass(found) and issubclass(found, pyscipopt.Branchrule)):
        raise RuleError(f"{origin} is not a subclass of pyscipopt.Branchrule")
    if not _overrides(found, "branchexeclp"):
        raise RuleError(f"{origin} has no method branchexeclp")
    try:
        inspect.signature(found.__init__).bind(None)
    except TypeError as error:
        raise RuleError(
            f"{origin} is created without arguments, but its __init__ is {error}; "
            "give that a default, and reach the model as self.model in the callbacks"
        ) from None


def describe_class(path: Path, source: str, name: str) -> dict[str, Any]:
    """The rule document for a class in the user's file."""
    found = run_source(source, path.name, name)
    _require_usable(found, f"{path}: {name}")
    if unused := [method for method in _TEARDOWN if _overrides(found, method)]:
        print(f"branchlab: {name} runs without its {' and '.join(unused)}", file=sys.stderr)
    return {"kind": "branchrule", "file": path.name, "source": source, "name": name}
