"""Features in plain NumPy, from the papers' descriptions. `lp` is a `rule_watching.Lp`."""

import numpy as np

TOLERANCE = 1e-6


def _statistics(prefix, values, parts=("mean", "std", "min", "max")):
    return {f"{prefix}_{part}": getattr(np, part)(values) if len(values) else 0.0 for part in parts}


def khalil_static(root, j):
    """The 18 static features of Table 1 of Khalil et al., for column j of the root LP."""
    column, cost = root.matrix[:, j], root.cost[j]
    features = {
        "objective": cost,
        "objective_positive": max(cost, 0),
        "objective_negative": max(-cost, 0),
        "root_rows": np.count_nonzero(column),
        **_statistics("root_degree", np.count_nonzero(root.matrix[column != 0], axis=1)),
    }
    for sign, values in (("positive", column[column > 0]), ("negative", column[column < 0])):
        features |= {f"{sign}_coefficient_count": len(values), **_statistics(f"{sign}_coefficient", values)}
    return features


def khalil_search(value, unit_down, unit_up, infeasible_children):
    """The 11 that come from the search. The last argument has one count for each earlier probe."""
    below, above = value - np.floor(value), np.ceil(value) - value
    down, up = below * unit_down, above * unit_up
    features = {"fractionality": min(below, above), "distance_up": above, "gain_up": up, "gain_down": down}
    features |= {"gain_ratio": up / max(down, TOLERANCE), "gain_sum": up + down, "gain_product": up * down}
    for name, children in (("one", 1), ("both", 2)):
        count = infeasible_children.count(children)
        features[f"{name}_infeasible_count"] = count
        features[f"{name}_infeasible_share"] = count / max(len(infeasible_children), 1)
    return features


def khalil_dynamic(lp, j, candidates, static):
    """The 43 that describe column j in the sub-problem, from which fixed variables are gone."""
    holds, fixed = lp.matrix[:, j] != 0, lp.lower == lp.upper
    whole = lp.matrix[holds]
    rows, own, shift = whole * ~fixed, whole[:, j], whole[:, fixed] @ lp.lower[fixed]
    features = _statistics("degree", np.count_nonzero(rows, axis=1))
    for part in ("mean", "min", "max"):
        features[f"degree_{part}_ratio"] = static[f"root_degree_{part}"] / (features[f"degree_{part}"] or 1)
    features |= _side_ratios(np.r_[own, own], np.r_[lp.left[holds] - shift, lp.right[holds] - shift])
    features |= _one_to_all_ratios(own, np.delete(rows, j, axis=1))
    activity = whole @ lp.x
    slack = np.minimum(np.abs(activity - lp.left[holds]), np.abs(lp.right[holds] - activity))
    active = slack <= TOLERANCE * np.maximum(np.abs(activity), 1)
    return features | _active_rows(np.abs(rows[active]), j, candidates, lp.duals[holds][active])


def _side_ratios(coefficients, sides):
    features = {}
    for sign, chosen in (("positive", sides > 1e-9), ("negative", sides < -1e-9)):
        chosen &= np.isfinite(sides)
        features |= _statistics(f"{sign}_side_ratio", coefficients[chosen] / sides[chosen], ("min", "max"))
    return features


def _one_to_all_ratios(own, others):
    features = {}
    sums = {"positive": others.clip(min=0).sum(axis=1), "negative": -others.clip(max=0).sum(axis=1)}
    for own_sign, has_sign in (("positive", own > 0), ("negative", own < 0)):
        for sign, total in sums.items():
            chosen = has_sign & (total > 0)
            ratios = np.abs(own[chosen]) / total[chosen]
            features |= _statistics(f"{own_sign}_to_{sign}", ratios, ("min", "max"))
    return features


def _active_rows(sizes, j, candidates, duals):
    weightings = {
        "unit": np.ones(len(sizes)),
        "row": 1 / sizes.sum(axis=1),
        "candidate": 1 / sizes[:, candidates].sum(axis=1),
        "dual": np.abs(duals),
    }
    features = {}
    for name, weights in weightings.items():
        features |= _statistics(f"active_{name}", weights * sizes[:, j], ("sum", "mean", "std", "min", "max"))
        features[f"active_{name}_count"] = weights.sum()
    return features


def scaled_to_unit_range(values):
    """Each column over the candidates of one node."""
    spread = np.ptp(values, axis=0)
    varies = spread > 1e-9 * np.abs(values).max(axis=0)
    return np.divide(values - values.min(axis=0), spread, out=np.zeros(values.shape), where=varies)


def quadratic_scores(scaled, weights, interactions):
    first, second = np.triu_indices(scaled.shape[1])
    return scaled @ weights + (scaled[:, first] * scaled[:, second]) @ interactions


def dash_features(lp):
    """The 40 features of Di Liberto et al."""
    matrix, left, right = (values[~lp.is_cut] for values in (lp.matrix, lp.left, lp.right))
    unset = lp.lower < lp.upper
    ends = np.stack([matrix * lp.lower.clip(min=-1e20), matrix * lp.upper.clip(max=1e20)])
    least, most = ends.min(axis=0).sum(axis=1), ends.max(axis=0).sum(axis=1)
    uses = (matrix != 0) & unset
    active = uses.any(axis=1) & ((least < left - TOLERANCE) | (most > right + TOLERANCE))
    features = {
        "active_equalities": np.mean(active & (left == right)),
        "active_inequalities": np.mean(active & (left < right)),
        **_statistics("variables_per_row", uses[active].sum(axis=1)),
        **_statistics("rows_per_variable", uses[active].sum(axis=0)[unset]),
    }
    for kind in ("continuous", "integer", "binary"):
        chosen = unset & (lp.types == kind)
        features[f"unset_{kind}"] = np.mean(chosen)
        features[f"unset_{kind}_in_objective"] = np.mean(chosen & (lp.cost != 0))
        features |= _statistics(f"{kind}_per_row", uses[active][:, chosen].sum(axis=1))
        features |= _statistics(f"rows_per_{kind}", uses[active][:, chosen].sum(axis=0))
    return features
