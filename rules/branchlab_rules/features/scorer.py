"""What a scored rule provides: a score for each candidate, from its features."""

from branchlab_rules.features.table import FeatureTable
from branchlab_rules.scip.structs import Callback, Floats, Struct, per_variable


class Scorer(Struct):
    score: Callback  # Entry point (scorer, first, stop) that fills `scores` from `table.values`.
    table: FeatureTable
    scores: Floats = per_variable()
