"""The `trees` kind: a sum of regression trees over features scaled to [0, 1] at each node."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from branchlab_rules.features.catalogue import FeatureName
from branchlab_rules.features.scorer import Scorer
from branchlab_rules.features.table import new_table
from branchlab_rules.scip import api
from branchlab_rules.scip.compiler import EntryPoint
from branchlab_rules.scip.structs import Floats, Ints
from branchlab_rules.scoring import ScoredRule
from branchlab_rules.validation import Document, key_error

LEAF = -1


class Tree(Document):
    """Parallel lists by tree node, the root first. A leaf has feature -1."""

    feature: list[int] = Field(min_length=1)
    value: list[float]  # A leaf's score, or the threshold at or below which a split goes left.
    left: list[int]
    right: list[int]

    @model_validator(mode="after")
    def _leads_to_leaves(self) -> Self:
        size = len(self.feature)
        if not size == len(self.value) == len(self.left) == len(self.right):
            raise ValueError("feature, value, left and right must be equally long")
        for at, feature in enumerate(self.feature):
            if feature != LEAF and not (at < self.left[at] < size and at < self.right[at] < size):
                raise ValueError(f"the children of tree node {at} must come later in the same tree")
        return self


class Forest(Scorer):
    base: float
    roots: Ints
    feature: Ints
    value: Floats
    left: Ints
    right: Ints


class TreesRule(ScoredRule):
    kind: Literal["trees"] = "trees"
    features: list[FeatureName] = Field(min_length=1)
    base: float = 0.0
    trees: list[Tree] = Field(min_length=1)

    @model_validator(mode="after")
    def _features_exist(self) -> Self:
        if not all(LEAF <= feature < len(self.features) for tree in self.trees for feature in tree.feature):
            raise key_error("trees", f"a split names a feature outside 0..{len(self.features) - 1}")
        return self

    def scorer(self) -> Scorer:
        roots = np.cumsum([0, *(len(tree.feature) for tree in self.trees[:-1])])
        placed = list(zip(roots, self.trees, strict=True))
        return Forest(
            score=_score,
            table=new_table(self.features, ["range"] * len(self.features)),
            base=self.base,
            roots=roots,
            feature=np.concatenate([tree.feature for tree in self.trees]),
            value=np.concatenate([tree.value for tree in self.trees]),
            left=np.concatenate([root + np.array(tree.left) for root, tree in placed]),
            right=np.concatenate([root + np.array(tree.right) for root, tree in placed]),
        )

    def score_formula(self) -> str:
        return f"  a sum of {len(self.trees)} trees over {', '.join(self.features)}"


@EntryPoint
def _score(forest: Forest, first: int, stop: int) -> int:
    values, feature, value = forest.table.values, forest.feature, forest.value
    for i in range(first, stop):
        total = forest.base
        for at in forest.roots:
            while feature[at] != LEAF:
                goes_left = np.float32(values[i, feature[at]]) <= value[at]  # scikit-learn's precision.
                at = forest.left[at] if goes_left else forest.right[at]
            total += value[at]
        forest.scores[i] = total
    return api.OKAY
