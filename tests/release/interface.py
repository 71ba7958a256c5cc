"""What a caller can rely on, as JSON: commands with their flags, and exports with their signatures."""

import dataclasses
import importlib
import inspect
import json
import typing
from collections.abc import Mapping

import pydantic

import branchlab
import branchlab_rules
from release import internals

PUBLIC_MODULES = (
    "branchlab",
    "branchlab.errors",
    "branchlab.evaluation",
    "branchlab.reading",
    "branchlab.solving.reading",
    "branchlab_generators",
    "branchlab_rules",
)


def commands(command=None, words="branchlab"):
    command = command or internals.root_command()
    found = {words: _command_parameters(command)}
    for name, subcommand in getattr(command, "commands", {}).items():
        found |= commands(subcommand, f"{words} {name}")
    return found


def _command_parameters(command):
    """An argument goes by its position, and an option by each of its spellings."""
    arguments = [parameter for parameter in command.params if parameter.param_type_name == "argument"]
    options = [parameter for parameter in command.params if parameter.param_type_name == "option"]
    return {f"argument {position}": _usage(argument) for position, argument in enumerate(arguments)} | {
        spelling: _usage(option) | {"takes_value": not option.is_flag}
        for option in options
        for spelling in (*option.opts, *option.secondary_opts)
    }


def _usage(parameter):
    default = {} if parameter.required else {"default": _plain(parameter.default)}
    repeats = {"repeats": True} if parameter.multiple or parameter.nargs == -1 else {}
    return {"required": parameter.required, **default, **repeats}


def exports():
    return {name: _module(importlib.import_module(name)) for name in PUBLIC_MODULES}


def _module(module):
    names = getattr(module, "__all__", None) or [name for name in vars(module) if not name.startswith("_")]
    return {name: describe_export(getattr(module, name)) for name in names}


def describe_export(value):
    if inspect.isclass(value) and issubclass(value, Exception):
        return {"caught_as": dict.fromkeys((base.__name__ for base in value.__mro__[1:-2]), True)}
    if inspect.isclass(value):
        return {"parameters": _parameters(value), "members": _members(value)}
    if callable(value):
        return {"parameters": _parameters(value), "returns": _returned_members(value)}
    return _plain(value) if isinstance(value, Mapping) else {}


def _parameters(function):
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    return dict(_parameter(each, k) for k, each in enumerate(parameters) if not each.name.startswith("_"))


def _parameter(parameter, position):
    """Its kind is the ways in which it can be passed, so that allowing another way is an addition."""
    if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
        return ("*" if parameter.kind is parameter.VAR_POSITIONAL else "**"), {}
    usage = {"required": parameter.default is parameter.empty}
    if not usage["required"]:
        usage["default"] = _plain(parameter.default)
    if parameter.kind is not parameter.KEYWORD_ONLY:
        usage["position"] = position
    if parameter.kind is not parameter.POSITIONAL_ONLY:
        usage["by_name"] = True
    return parameter.name, usage


def _members(cls):
    """Fields, properties and methods, without those that a library's base class brings."""
    own = [base for base in cls.__mro__ if _is_ours(base)]
    names = {name for base in own for name in (*vars(base), *inspect.get_annotations(base))}
    public = sorted(name for name in names - set(dir(pydantic.BaseModel)) if not name.startswith("_"))
    return {name: _member(getattr(cls, name, None)) for name in public}


def _member(value):
    is_method = inspect.isfunction(value) or inspect.ismethod(value)
    return {"parameters": _parameters(value)} if is_method else "attribute"


def _returned_members(function):
    """A caller meets the members of a result, but not the name or the module of its class."""
    returned = inspect.signature(function).return_annotation
    if isinstance(returned, str):
        returned = typing.get_type_hints(function)["return"]
    classes = [each for each in (returned, *typing.get_args(returned)) if _is_ours(each)]
    return {name: member for cls in classes for name, member in _members(cls).items()}


def _is_ours(cls):
    return inspect.isclass(cls) and cls.__module__.startswith("branchlab")


def _plain(value):
    if dataclasses.is_dataclass(value) or isinstance(value, pydantic.BaseModel):
        return _plain(vars(value))
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and abs(value) == float("inf"):
        return repr(value)
    return value if isinstance(value, str | int | float | None) else repr(value)


def built_in_rules():
    names = [row["reference"] for row in branchlab.list_rules()["built_in"]]
    return {name: json.loads(branchlab_rules.load_rule(name).behaviour()) for name in names}


def solvers():
    """Each modelling library's solver: its class, the name that the library knows it by, its arguments."""
    import pulp
    from pyomo.environ import SolverFactory

    from branchlab_rules.solvers import cvxpy as for_cvxpy
    from branchlab_rules.solvers import pulp as for_pulp
    from branchlab_rules.solvers import pyomo as for_pyomo

    options = for_pyomo.Branchlab.CONFIG.value()
    inherited = for_pyomo.Branchlab.__base__.CONFIG
    return {
        "cvxpy": _solver(for_cvxpy.BRANCHLAB) | {"name": for_cvxpy.BRANCHLAB().name()},
        "pulp": _solver(for_pulp.BRANCHLAB)
        | {"found_by_name": isinstance(pulp.getSolver("BRANCHLAB"), for_pulp.BRANCHLAB)},
        "pyomo": {
            "extends": _library_class(for_pyomo.Branchlab),
            "found_by_name": isinstance(SolverFactory("branchlab"), for_pyomo.Branchlab),
            "options": {name: _plain(default) for name, default in options.items() if name not in inherited},
        },
    }


def _solver(cls):
    return {"extends": _library_class(cls), "parameters": _parameters(cls)}


def _library_class(cls):
    """The solver takes all the options of this one."""
    return next(base.__name__ for base in cls.__mro__ if not _is_ours(base))
