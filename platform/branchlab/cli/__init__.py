"""The command line. Commands import what they need when they run, so that `--help` answers at once."""

import io
import sys

# Importing a module registers its commands.
from branchlab.cli import campaigns, doctor, generate, options, promotion, prune, rules, solve, ui  # noqa: F401
from branchlab.errors import CampaignError, InputError

_BAD_INPUT, _FAILURE, _INTERRUPTED = 2, 1, 130


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # Formulas, verdicts and rule files need more than ASCII.
        sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")
    try:
        options.app(prog_name="branchlab")
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except (ValueError, CampaignError) as error:
        if not (isinstance(error, InputError | CampaignError) or _is_about_a_rule_or_generator(error)):
            raise
        print(f"branchlab: {error}", file=sys.stderr)
        sys.exit(_FAILURE if isinstance(error, CampaignError) else _BAD_INPUT)


def _is_about_a_rule_or_generator(error: Exception) -> bool:
    """These imports take a second, which a wrong path must not wait for."""
    from branchlab_generators import GeneratorError
    from branchlab_rules.errors import RuleError

    return isinstance(error, RuleError | GeneratorError)
