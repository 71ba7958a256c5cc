"""How the small distribution provides `branchlab_rules` without sharing a file with the full one.

pip lets two distributions own the same files, and deletes them with either. So the small one keeps its copy
in a private folder, and installs this module, which replaces itself with the package. Where both are
installed, the full one's copy is used, as the rest of `branchlab` needs that very version.
"""

import importlib.util
import sys
from pathlib import Path


def _become_the_package() -> None:
    folders = [*sys.path, Path(__file__).with_name("_branchlab_rules_standalone")]
    source = next(path for folder in folders if (path := Path(folder, __name__, "__init__.py")).is_file())
    spec = importlib.util.spec_from_file_location(__name__, source.absolute())
    package = sys.modules[__name__] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


_become_the_package()
