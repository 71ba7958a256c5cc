"""Learning from strong branching inside a solve: taking samples, and fitting a ranking to them."""
