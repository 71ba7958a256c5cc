"""What the features mean, for `branchlab rules features`."""

import re

from branchlab_rules.features.catalogue import GROUP_OF

_MEANINGS = {
    "lp_value": "Its value in the node's LP solution.",
    "fractionality|distance_.*": "From that value to the nearest, the lower and the upper integer.",
    "(global_)?(lower|upper)_bound": "At the node, and in the whole tree; ±1e20 if there is none.",
    "is_binary": "1 for a binary variable, 0 for a general integer.",
    "objective.*": "Its cost in the presolved minimisation problem, and that cost's two parts.",
    "column_length|locks_.*": "Its nonzeros in the LP, and the constraints that a step may violate.",
    "depth|random": "The node's depth, and a number from 0 to 1 that follows the seed.",
    "gain_.*": "Expected rise of the bound: measured if probed at this node, else distance × pseudocost.",
    "pseudocost_.*": "The same per unit of distance.",
    "pure_gain_.*": "Gains from pseudocosts without the share of strong branching.",
    "conflict.*|inference|cutoff|gmi_(last|average)": "SCIP's history scores.",
    "weighted_inference": "The product score of distance × mean number of inferences, down and up.",
    "(one|both)_infeasible_.*": "How often one or both children of its probes were infeasible.",
    "dual_.*": "Count, 1-norm and 2-norm of dual × coefficient over its rows with a dual value.",
    "row_share|efficiency": "The share of model rows that hold it, and its knapsack efficiency.",
    ".*gmi_efficacy": "Of the Gomory cut from its tableau row.",
    "penalty_.*": "Driebeek's bound: the gain of the first dual pivot.",
    "soft_penalty_.*|tableau_norm": "The same with a soft minimum over all pivots, and the row's norm.",
    "root_.*|.*_coefficient_.*": "Statistics of its rows in the root LP, and of its coefficients in them.",
    "degree_.*": "Unfixed variables in its rows; a ratio is the root's value over the node's.",
    ".*_side_ratio_.*": "Its coefficient over what fixed variables leave of a row's side.",
    ".*_to_.*": "Its coefficient over the sum of the row's others, by their signs.",
    "active_.*": "Its coefficients in binding rows, under four ways to weight a row.",
}


def features_by_meaning() -> dict[str, list[str]]:
    return {
        meaning: [name for name in GROUP_OF if re.fullmatch(pattern, name)]
        for pattern, meaning in _MEANINGS.items()
    }
