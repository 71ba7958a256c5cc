"""Find, prove and ship better branching rules for SCIP. Each command has a function here."""

import importlib
from typing import Any

from branchlab.errors import CampaignError, InputError
from branchlab.version import __version__

# Imported on first use, so that `--help` answers at once and `solve` loads neither Ray nor MLflow.
_FUNCTIONS = {
    "attach": "branchlab.references",
    "solve": "branchlab.standalone",
    "generate": "branchlab.standalone",
    "run": "branchlab.campaigns.commands",
    "estimate": "branchlab.campaigns.commands",
    "compare": "branchlab.campaigns.commands",
    "tune": "branchlab.campaigns.commands",
    "list_rules": "branchlab.catalogue",
    "show_rule": "branchlab.catalogue",
    "export_rule": "branchlab.catalogue",
    "promote": "branchlab.campaigns.promotion",
    "rollback": "branchlab.campaigns.promotion",
    "ui": "branchlab.tracking.ui",
    "doctor": "branchlab.diagnosis",
}

__all__ = ["CampaignError", "InputError", "__version__", *_FUNCTIONS]


def __getattr__(name: str) -> Any:
    if name not in _FUNCTIONS:
        raise AttributeError(f"module 'branchlab' has no attribute '{name}'")
    return getattr(importlib.import_module(_FUNCTIONS[name]), name)
