"""The search behind `tune`: a rule and SCIP's settings together, by CPU time. `race.py` explains it.

A *knob* is something that can be set, such as the cuts, and an *option* is one way to set it. A *move*
changes one or more knobs of the *incumbent*, the best configuration so far, and makes a *challenger*.
A *case* is a model and a seed that the incumbent has solved. A move's *effect* is the logarithm of the
challenger's time over the incumbent's, so below 0 is better.
"""
