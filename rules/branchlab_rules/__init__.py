"""Branching rules that run inside SCIP as machine code.

from branchlab_rules import attach
attach(model, "rule.json")  # any pyscipopt.Model, before optimize()
"""

from branchlab_rules.attachment import SolveRecord, attach
from branchlab_rules.errors import RuleError, RuleWarning
from branchlab_rules.kinds.python import scoring_rule
from branchlab_rules.loading import load_rule
from branchlab_rules.rule import Rule

__all__ = ["Rule", "RuleError", "RuleWarning", "SolveRecord", "attach", "load_rule", "scoring_rule"]
