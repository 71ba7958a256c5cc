"""A solver for each modelling library. Only the module of a library imports that library."""
