"""The two ways a command can go wrong; the command line maps them to exit codes."""


class InputError(ValueError):
    """Bad input (exit 2). The message is the whole explanation: where, what, and how to mend it."""


class CampaignError(RuntimeError):
    """The work failed although the input was fine (exit 1)."""
