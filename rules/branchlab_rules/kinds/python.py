"""The `python` kind: a researcher's own scoring function, carried as source text."""

import functools
import inspect
import linecache
import sys
import tokenize
import types
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal, TypeVar

import numba
from numba.np.unsafe.ndarray import to_fixed_tuple
from pydantic import Field

from branchlab_rules.errors import RuleError, suggestion
from branchlab_rules.features.catalogue import GROUP_OF, FeatureName
from branchlab_rules.features.scorer import Scorer
from branchlab_rules.features.table import new_table
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.pointers import call
from branchlab_rules.scip.structs import Callback, Floats
from branchlab_rules.scoring import ScoredRule

Function = TypeVar("Function", bound=Callable[..., Any])
_MARK = "branchlab_rule_options"


def scoring_rule(
    *, shortlist: int = 0, quick_probing: dict[str, Any] | None = None, **strong_branching: Any
) -> Callable[[Function], Function]:
    """Mark a function as a branching rule: the candidate for which it returns most is chosen.

    Parameters without a default are features, by name. Those with a number as default are weights
    that evolution may tune. Further keywords are strong-branching settings.
    """

    def mark(function: Function) -> Function:
        probing = {"quick_probing": quick_probing, "strong_branching": strong_branching}
        setattr(function, _MARK, {"shortlist": shortlist} | probing)
        return function

    return mark


class OwnFunction(Scorer):
    weights: Floats
    interpret: Callback  # Hook (scorer, first, stop) that scores in Python.


class PythonRule(ScoredRule):
    kind: Literal["python"] = "python"
    file: str  # For tracebacks only.
    source: str
    function: str
    features: list[FeatureName] = Field(min_length=1)
    weights: dict[str, float] = {}

    def scorer(self) -> Scorer:
        function = run_source(self.source, self.file, self.function)
        parameters = list(inspect.signature(function).parameters)
        if parameters[: len(self.features)] != self.features or set(parameters[len(self.features) :]) != set(
            self.weights
        ):
            raise RuleError(
                f"{self.file}: the features and weights listed are not the parameters of {self.function}"
            )
        weights = [self.weights[name] for name in parameters[len(self.features) :]]
        scorer = OwnFunction(table=new_table(self.features, ["raw"] * len(self.features)), weights=weights)

        def interpret(_: int, first: int, stop: int) -> None:
            for i in range(first, stop):
                scorer.scores[i] = float(function(*scorer.table.values[i].tolist(), *weights))

        scorer.interpret = Hook(interpret, 3)
        scorer.score = _compile(function, len(self.features), len(weights)) or scorer.interpret
        return scorer

    def score_formula(self) -> str:
        weights = "".join(f", {name}={value:.4g}" for name, value in self.weights.items())
        return f"  {self.function}({', '.join(self.features)}{weights}) of {self.file}:\n\n{self.source}"


@functools.cache
def run_source(source: str, file: str, name: str) -> Callable[..., Any]:
    """Run a user's module and return one of its functions. Callers must have the user's consent."""
    linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
    module = types.ModuleType(f"branchlab_user_{Path(file).stem}")
    module.__file__, sys.modules[module.__name__] = file, module
    exec(compile(source, file, "exec"), vars(module))
    functions = [key for key, value in vars(module).items() if inspect.isfunction(value)]
    if name not in functions:
        raise RuleError(f"{file} has no function '{name}'{suggestion(name, functions)}")
    return getattr(module, name)


def read_source(path: Path) -> str:
    try:
        if path.read_bytes()[:2] in (b"\xff\xfe", b"\xfe\xff"):
            return path.read_text("utf-16")
        with tokenize.open(path) as file:
            return file.read()
    except (OSError, SyntaxError, UnicodeError) as error:
        raise RuleError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None


def describe_function(path: Path, name: str) -> dict[str, Any]:
    """The rule document for a marked function in the user's file."""
    source = read_source(path)
    function = run_source(source, path.name, name)
    if not hasattr(function, _MARK):
        raise RuleError(f"{path}: mark '{name}' with @branchlab_rules.scoring_rule()")
    parameters = inspect.signature(function).parameters.values()
    features = [parameter.name for parameter in parameters if parameter.default is parameter.empty]
    for parameter in parameters:
        if parameter.kind is not parameter.POSITIONAL_OR_KEYWORD:
            raise RuleError(f"{path}: '{name}' may only have plain parameters, and '{parameter}' is not one")
        if parameter.name in features and parameter.name not in GROUP_OF:
            raise RuleError(
                f"{path}: there is no feature '{parameter.name}'{suggestion(parameter.name, GROUP_OF)}"
            )
    weights = {
        parameter.name: parameter.default for parameter in parameters if parameter.name not in features
    }
    identity = {"kind": "python", "file": path.name, "source": source, "function": name}
    return identity | {"features": features, "weights": weights} | getattr(function, _MARK)


def _jit(function: Callable[..., Any]) -> Any:
    """Compile `function` together with the plain helper functions of its module."""
    scope = dict(function.__globals__)
    own = {
        key: value
        for key, value in scope.items()
        if inspect.isfunction(value) and value.__globals__ is function.__globals__
    }
    for key, value in (own | {"__rule__": function}).items():
        copy = types.FunctionType(
            value.__code__, scope, value.__name__, value.__defaults__, value.__closure__
        )
        # It must fail where Python would; unless told, it inherits its caller's silent division by zero.
        scope[key] = numba.njit(copy, boundscheck=True, error_model="python")
    return scope["__rule__"]


@functools.cache
def _compile(function: Callable[..., Any], features: int, weights: int) -> EntryPoint | None:
    native = _jit(function)

    def score(scorer: OwnFunction, first: int, stop: int) -> int:
        fixed = to_fixed_tuple(scorer.weights, weights)
        try:
            for i in range(first, stop):
                scorer.scores[i] = native(*(to_fixed_tuple(scorer.table.values[i], features) + fixed))
        except Exception:
            # Compiled code has no traceback. Python fails the same way and shows the user's own line.
            return call(scorer.interpret, scorer, first, stop)
        return api.OKAY

    entry = EntryPoint(score, cache=False)
    try:
        entry.address  # noqa: B018
    except (numba.core.errors.NumbaError, numba.core.errors.UnsupportedBytecodeError) as error:
        reason = next((line for line in str(error).splitlines() if line and "pipeline" not in line), "")
        print(f"branchlab: {function.__name__} runs interpreted, which is slower: {reason}", file=sys.stderr)
        return None
    return entry
