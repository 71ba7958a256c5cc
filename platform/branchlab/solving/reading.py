"""The first release's address of `branchlab.reading`, kept for programs that import it."""

from branchlab.reading import *  # noqa: F403
from branchlab.reading import __all__ as __all__
