"""Instances, solver profiles, and one trial to one result."""
