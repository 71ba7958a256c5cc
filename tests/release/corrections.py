"""Where a release was wrong, and what holds now. No other difference from a release passes."""

_CORRECTIONS = {
    "v0.1.0": {
        "built_in_rules": [
            # Equation 8 of Pétursson and Runarsson weights inferences by the distances.
            *("/hib/format was 1 and is 2", "/hib/terms/inference is gone"),
            *("/eb1/format was 1 and is 2", "/eb1/terms/inference is gone"),
            *("/eb3/format was 1 and is 2", "/eb3/terms/inference is gone"),
            # The solver of Khalil et al. learns no conflicts from their strong branching.
            *(f"/{name}/format was 1 and is 2" for name in ("sb", "pc", "sb-pc", "sb-ml")),
            # SVM^rank divides their C of 0.1 by the 500 nodes.
            "/sb-ml/c was 0.1 and is 0.0002",
        ],
        "trees": ["/sb/nodes was 101 and is 131"],  # Without those conflicts.
    },
    "v0.1.0-ecccd75": {
        # The tuned rules have guards, which take format 3. And `completesol` reads a partial start, so
        # switching it off dropped the caller's.
        "built_in_rules": [
            f"/tuned-{name}/{change}"
            for name in ("cauctions", "facilities", "general", "indset", "mkp", "setcover")
            for change in ("format was 2 and is 3", "settings/heuristics/completesol/freq is gone")
            if "format" in change or name not in ("facilities", "general")
        ],
        "applied_settings": ["/heuristics/completesol/freq was -1 and is 0"],
    },
}


def corrected(release, name):
    """What `breaks` must find in the release's file of this name."""
    return _CORRECTIONS.get(release.name, {}).get(name, [])
