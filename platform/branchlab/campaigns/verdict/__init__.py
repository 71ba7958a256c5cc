"""From measurement to verdict: timing rules side by side, the gate, and the report."""
