"""The tolerances of both simplexes, each with its reason."""

TIE = 1e-6
