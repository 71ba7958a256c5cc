"""The report's view of DASH: Table 2 and Figures 1 and 3 of Di Liberto et al., and the switches made."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from sklearn.decomposition import PCA

from branchlab.campaigns.verdict.measurement import Measured
from branchlab.evaluation import Section, Table, colour, new_figure
from branchlab.training.clustering import nearest
from branchlab.training.dash import Scaling, centres_of
from branchlab.training.survey import Survey
from branchlab_rules.kinds.switch import SwitchRule


def switching_section(measured: Measured) -> Section:
    rows = []
    for entrant in measured.entrants:
        if isinstance(rule := entrant.rule, SwitchRule):
            results = measured.results[entrant.label]
            decisions, switches = sum(r.switch_decisions for r in results), sum(r.switches for r in results)
            rows.append(
                {
                    "Rule": entrant.label,
                    "Clusters": len(rule.clusters),
                    "Heuristics": len({p.behaviour() for p in rule.parts() if not isinstance(p, SwitchRule)}),
                    "Interval": rule.interval,
                    "Depth": rule.max_depth if rule.clusters else None,
                    "Decisions": decisions,
                    "Switches": switches,
                    "Solves with a switch": sum(result.switches > 0 for result in results),
                }
            )
    note = (
        "Over all test solves. A decision is made below the root; "
        "a switch is one against the parent's heuristic."
    )
    return Section(
        "Switching", tables=[Table("switching", "How often a switch happens", pd.DataFrame(rows), note)]
    )


def cost_section(found: Survey, variants: dict[str, float]) -> Section:
    singles = dict(zip(found.heuristics, np.exp(np.log(found.costs).mean(axis=0)), strict=True))
    frame = pd.DataFrame([*singles.items(), *variants.items()], columns=["Rule", "Cost"])
    note = (
        "Capped, and relative to each instance's cheapest heuristic. The variants were tuned on these "
        "instances, so their costs flatter them."
    )
    return Section(
        "Training", tables=[Table("training_costs", "Cost on the training instances", frame, note)]
    )


def cluster_section(found: Survey, rule: SwitchRule) -> Section:
    scaling, centres = Scaling(rule.ranges), centres_of(rule)
    members, root_members = nearest(scaling(found.vectors), centres), nearest(scaling(found.roots), centres)
    home = pd.Series(root_members, index=found.roots["case"]).loc[found.vectors["case"]].to_numpy()
    frame = pd.DataFrame(
        {
            "Cluster": [str(number) for number in range(len(centres))],
            "Heuristic": [cluster.heuristic for cluster in rule.clusters],
            "Instances": np.bincount(root_members, minlength=len(centres)),
            "Sub-instances": np.bincount(members, minlength=len(centres)),
            "Mean depth": found.vectors["depth"].groupby(members).mean(),
        }
    )
    note = f"{np.mean(members != home):.0%} of the sub-instances lie in another cluster than their root."
    figures = [_projection(found, rule)] if len(rule.ranges) > 1 else []
    return Section(
        "Clusters", tables=[Table("clusters", "The clusters of dash", frame, note)], figures=figures
    )


def deepest_branch(tree: pd.DataFrame) -> pd.DataFrame:
    """From the root down to the deepest recorded node."""
    deepest = tree.loc[tree["depth"].idxmax()]
    nodes = tree[tree["run"] == deepest["run"]].drop_duplicates("node").set_index("node")
    path = [deepest["node"]]
    while nodes.loc[path[-1], "parent"] in nodes.index:
        path.append(nodes.loc[path[-1], "parent"])
    return nodes.loc[path[::-1]]


def _projection(found: Survey, rule: SwitchRule) -> Figure:
    scaling = Scaling(rule.ranges)
    pca = PCA(2, svd_solver="full").fit(scaling(found.vectors))
    figure, axes = new_figure(
        "Sub-instances by depth", "first principal component", "second", size=(7.0, 5.0)
    )
    x, y = pca.transform(scaling(found.vectors)).T
    depths = found.vectors["depth"]
    shading = {"c": depths, "cmap": "viridis", "vmax": depths.quantile(0.95)}  # A few dives are far deeper.
    dots = axes.scatter(x, y, s=6, alpha=0.6, linewidths=0, rasterized=True, **shading)
    figure.colorbar(dots, label="depth", extend="max")
    branch = pca.transform(scaling(deepest_branch(found.deepest_tree)))
    axes.plot(
        *branch.T,
        ".-",
        color=colour(2),
        linewidth=1,
        markersize=4,
        label="one branch, from the root (★) down",
    )
    axes.plot(*branch[0], "*", color=colour(2), markersize=12)
    centres = pca.transform(centres_of(rule))
    axes.plot(*centres.T, "x", color="black", label="cluster centres")
    for number, centre in enumerate(centres):
        backing = {"facecolor": "white", "linewidth": 0, "pad": 1, "alpha": 0.8}
        axes.annotate(str(number), centre, xytext=(5, 5), textcoords="offset points", bbox=backing)
    figure.legend(frameon=False, fontsize=9, loc="outside lower center", ncols=2)
    return figure
