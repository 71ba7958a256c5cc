"""Choose the settings of the general rules on training models. It takes half an hour on two cores.

Usage: python benchmarks/general_settings.py [--stored] [tuned-general] [tuned-relpscost]

It needs data/miplib2017 and data/miplib3. Each candidate solves each model once, and the fastest becomes
the rule. The trials are kept in benchmarks/results/general/, and a run goes on from them. `--stored` only
prints the tables.
"""

import argparse
from collections.abc import Iterable
from pathlib import Path

from _blocks import print_rules, solve_blocks
from branchlab.evaluation import Analysis, analyse, read_results
from branchlab.solving import sources
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Setup
from branchlab.training.tuning.setting_options import NO_RESTARTS, emphasis
from branchlab_rules import Rule, load_rule
from branchlab_rules.rule import Provenance
from general_rules import RESULTS
from tuned_families import SHIPPED

RULE_FILES = {
    "tuned-general": SHIPPED / "tuned-general.json",
    "tuned-relpscost": RESULTS / "tuned-relpscost.json",
}
LIMIT, SEED = 40.0, 1  # The candidates were drawn up from solves with seed 0.
# Those of MIPLIB 2017 are the models of the training half that branch, and that `evolved-general` finishes.
MODELS = {
    "miplib2017": "neos-912023 neos-912015 neos-1224597 c10400 nug08 neos17 eilD76 binkar10_1 neos-801834"
    " prod2 ran12x21 n7-3 neos-810286 n5-3 eilC76 eil33-2",
    "miplib3": "10teams air05 blend2 cap6000 dcmulti l152lav misc07 pp08a rout vpm2 bell3a",
}
FEW_CUTS = {"separating/maxrounds": 0, "separating/maxroundsroot": 15}
IDLE_HEURISTICS_OFF = {f"heuristics/{name}/freq": -1 for name in ("conflictdiving", "farkasdiving", "lpface")}


def general_candidates() -> dict[str, Rule]:
    evolved, lean = load_rule("evolved-general"), FEW_CUTS | IDLE_HEURISTICS_OFF
    settings = {
        "no settings": {},
        "fast heuristics": emphasis("Heuristics", "FAST") | NO_RESTARTS,
        "lean": lean,
        "lean, fast cuts": lean | emphasis("Separating", "FAST"),
        "lean, one run": lean | NO_RESTARTS,
    }
    return {label: evolved.with_settings(each) for label, each in settings.items()}


def relpscost_candidates() -> dict[str, Rule]:
    """What jobs/tuned-relpscost.yaml found, alone and with each feature that SCIP ships switched off."""
    found = load_rule(RESULTS / "relpscost-search.json")
    features = {
        "lookahead": "branching/relpscost/dynamiclookahead",
        "ancestors": "branching/collectancpscost",
        "tree model": "branching/treemodel/enable",
    }
    return {"as found": found} | {
        label: found.with_settings(found.settings | {name: True}) for label, name in features.items()
    }


CANDIDATES = {"tuned-general": general_candidates, "tuned-relpscost": relpscost_candidates}


def training_models() -> list[Instance]:
    paths = [
        Path("data", folder, f"{name}.mps.gz") for folder, names in MODELS.items() for name in names.split()
    ]
    return sources.from_files(paths, "").instances


def winner_of(analysis: Analysis) -> str:
    return min(analysis.summary, key=lambda label: analysis.summary[label]["time_sgm"])


def write_rule(rule: Rule, models: Iterable[Instance], file: Path) -> None:
    """It inherits all that earlier versions saw, as those shaped the candidates."""
    seen = {*load_rule(file).provenance.seen_instances, *rule.provenance.seen_instances}
    provenance = Provenance(
        description="Its settings were chosen on models of MIPLIB 2017 and MIPLIB 3.",
        family="miplib3, training.test",
        scip_version=rule.provenance.scip_version,
        branchlab_version=rule.provenance.branchlab_version,
        seen_instances=sorted(seen | {model.digest for model in models}),
    )
    file.write_text(rule.model_copy(update={"provenance": provenance}).to_json())


def choose(name: str, stored: bool) -> None:
    candidates, trials = CANDIDATES[name](), RESULTS / f"choice-of-{name}.csv"
    models = [] if stored else training_models()
    if models:
        blocks = [(model, SEED) for model in models]
        solve_blocks(blocks, candidates, Setup(time_limit=LIMIT), trials, is_test=False)
    analysis = analyse(read_results(trials), list(candidates), time_limit=LIMIT)
    print(f"{name}: {winner_of(analysis)}")
    print_rules(analysis)
    if models:
        write_rule(candidates[winner_of(analysis)], models, RULE_FILES[name])


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("rules", nargs="*", default=list(CANDIDATES))
    parser.add_argument("--stored", action="store_true")
    options = parser.parse_args()
    if unknown := set(options.rules) - set(CANDIDATES):
        parser.error(f"no candidates for {', '.join(sorted(unknown))}")
    for name in options.rules:
        choose(name, options.stored)


if __name__ == "__main__":
    main()
