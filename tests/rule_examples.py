"""One rule of every kind, from the committed files of the oldest format that has the kind."""

from pathlib import Path

from branchlab_rules import load_rule

FOLDER = Path(__file__).parent / "rules" / "format1"
FORMAT_1_KINDS = sorted(path.stem for path in FOLDER.glob("*.json"))
_FILES = sorted(FOLDER.parent.glob("format*/*.json"))
EXAMPLES = {path.stem: load_rule(path, allow_code=True) for path in _FILES}


def linear(weights, transform="raw", shortlist=0, **strong_branching):
    terms = {name: {"weight": weight, "transform": transform} for name, weight in weights.items()}
    return {"kind": "linear", "terms": terms, "shortlist": shortlist, "strong_branching": strong_branching}
