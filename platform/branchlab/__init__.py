"""Find, prove and ship better branching rules for SCIP."""
