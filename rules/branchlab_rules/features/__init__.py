"""Named features of branching candidates, in groups that share their work."""
