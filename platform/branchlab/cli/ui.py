"""`ui`."""

from typing import Annotated

import typer

import branchlab
from branchlab.cli import options as o


@o.app.command()
def ui(port: Annotated[int, typer.Option(min=1, max=65535)] = 5000) -> None:
    """Open the MLflow UI on the store that campaigns write to."""
    branchlab.ui(port)
