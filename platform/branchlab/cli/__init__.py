"""The command line. Commands import what they need when they run, so that `--help` answers at once."""

import sys

from branchlab.cli import campaigns, options, rules, tools  # noqa: F401 - importing registers the commands
from branchlab.errors import CampaignError, InputError

_BAD_INPUT, _FAILURE, _INTERRUPTED = 2, 1, 130


def main() -> None:
    try:
        options.app(prog_name="branchlab")
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except (ValueError, CampaignError) as error:
        from branchlab_generators import GeneratorError
        from branchlab_rules.errors import RuleError

        if not isinstance(error, InputError | RuleError | GeneratorError | CampaignError):
            raise
        print(f"branchlab: {error}", file=sys.stderr)
        sys.exit(_FAILURE if isinstance(error, CampaignError) else _BAD_INPUT)
