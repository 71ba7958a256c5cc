"""The stages of `tune`."""
