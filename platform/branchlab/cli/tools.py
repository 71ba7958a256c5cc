"""`solve`, `generate`, `ui` and `doctor`."""

from pathlib import Path
from typing import Annotated

import typer

import branchlab
from branchlab.cli import options as o
from branchlab.cli.output import print_json

_SHOWN = (
    "status",
    "objective",
    "dual_bound",
    "nodes",
    "lp_iterations",
    "seconds",
    "branching_seconds",
    "branching_calls",
)


@o.app.command()
def solve(
    model: Annotated[Path, typer.Argument(help="A model file.")],
    rule: Annotated[
        str, typer.Option(help="A name, scip:NAME, a rule file or a registry entry.")
    ] = "default",
    profile: o.Profile = "default",
    seed: Annotated[int, typer.Option(help="SCIP's random seed.")] = 0,
    time_limit: o.TimeLimit = None,
    settings: o.Settings = None,
    solution: Annotated[Path | None, typer.Option(help="Write the best solution to this file.")] = None,
    allow_code: o.AllowCode = False,
    as_json: o.Json = False,
) -> None:
    """Solve one model with one rule."""
    solving = {"profile": profile, "seed": seed, "time_limit": time_limit, "settings": settings}
    figures = branchlab.solve(model, rule, solution=solution, allow_code=allow_code, **solving)
    if as_json:
        print_json(figures)
        return
    for name in _SHOWN:
        value = figures[name]
        text = format(value, ".3f" if "seconds" in name else ".12g") if isinstance(value, float) else value
        print(f"{name.replace('_', ' '):19}{'none' if value is None else text}")


@o.app.command()
def generate(
    instance_set: Annotated[str, typer.Argument(metavar="SET", help="A named set, or file.py:function.")],
    out: Annotated[Path, typer.Option(help="The folder to write to.")],
    count: Annotated[int | None, typer.Option(help="By default the set's own number.")] = None,
    seed: Annotated[int, typer.Option(help="Of the first instance.")] = 0,
    changes: o.Changes = None,
    as_json: o.Json = False,
) -> None:
    """Write generated instances as LP files."""
    paths = branchlab.generate(
        instance_set, out, count=count, seed=seed, parameters=o.parsed_changes(changes)
    )
    if as_json:
        print_json({"files": list(map(str, paths))})
    else:
        print("\n".join(map(str, paths)))


@o.app.command()
def ui(port: Annotated[int, typer.Option(min=1, max=65535)] = 5000) -> None:
    """Open the MLflow UI on the store that campaigns write to."""
    branchlab.ui(port)


@o.app.command()
def doctor(as_json: o.Json = False) -> None:
    """Check SCIP, the compile cache, Ray and the store."""
    findings = branchlab.doctor()
    healthy = all(finding["ok"] for finding in findings)
    if as_json:
        print_json({"ok": healthy, "checks": findings})
    for finding in [] if as_json else findings:
        print(f"{'ok' if finding['ok'] else 'FAILED':8}{finding['check']}: {finding['detail']}")
        if not finding["ok"]:
            print(f"{'':8}To mend it, {finding['remedy']}.")
    raise typer.Exit(0 if healthy else 1)
