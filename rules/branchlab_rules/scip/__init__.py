"""The only code that touches SCIP's C API or raw pointers."""
