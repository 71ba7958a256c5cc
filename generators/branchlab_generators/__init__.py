"""Seeded generators of mixed-integer programs, and the named instance sets."""

from branchlab_generators.errors import GeneratorError
from branchlab_generators.problem import Problem
from branchlab_generators.randomness import draw_parameters
from branchlab_generators.recipes import Recipe
from branchlab_generators.sets import SETS, InstanceSet, recipe

__all__ = ["SETS", "GeneratorError", "InstanceSet", "Problem", "Recipe", "draw_parameters", "recipe"]
