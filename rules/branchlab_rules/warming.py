"""Fill the compile cache ahead of use: `python -m branchlab_rules.warming`."""

import importlib
import pkgutil

import branchlab_rules
from branchlab_rules.scip.compiler import EntryPoint


def compile_everything() -> list[int]:
    """The addresses of all entry points of the package."""
    names = [module.name for module in pkgutil.walk_packages(branchlab_rules.__path__, "branchlab_rules.")]
    values = [
        value
        for name in names
        if ".solvers." not in name
        for value in vars(importlib.import_module(name)).values()
    ]
    return [value.address for value in values if isinstance(value, EntryPoint)]


if __name__ == "__main__":
    compile_everything()
