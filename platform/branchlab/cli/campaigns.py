"""`run`, `tune` and `compare`."""

from pathlib import Path
from typing import Annotated, Any

import typer

import branchlab
from branchlab.cli import options as o
from branchlab.cli.output import print_json, print_outcome, print_rows
from branchlab.errors import InputError

AllTables = Annotated[bool, typer.Option("--all-tables", help="Print every table of the report.")]


@o.app.command()
def run(
    job: Annotated[Path | None, typer.Argument(help="A job file.")] = None,
    changes: o.Changes = None,
    resume: o.Resume = None,
    resume_key: Annotated[
        str | None, typer.Option(help="Continue the run that has this key, or start it.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check the job and estimate its cost.")] = False,
    allow_code: o.AllowCode = False,
    all_tables: AllTables = False,
    as_json: o.Json = False,
) -> None:
    """Run the campaign that a job file describes."""
    values = o.parsed_changes(changes)
    if not dry_run:
        outcome = branchlab.run(job, values, resume=resume, resume_key=resume_key, allow_code=allow_code)
        print_outcome(outcome, as_json, all_tables)
    elif job is None:
        raise InputError("--dry-run needs a job file")
    else:
        (print_json if as_json else _print_estimate)(branchlab.estimate(job, values, allow_code=allow_code))


def _print_estimate(estimate: dict[str, Any]) -> None:
    parts = estimate["phases"] | {"all": estimate}
    print_rows(
        [
            {"phase": name, "solves": f"{p['solves']:,}", "core-hours": f"{p['core_hours']:,.2f}"}
            for name, p in parts.items()
        ]
    )
    print(
        f"\nFrom a sample of {estimate['sampled_solves']} solves. Screening, racing, "
        "budgets and stored results make it less."
    )
    if estimate["cut_short"]:
        print(f"{estimate['cut_short']} of those were cut short, so the true cost may be much higher.")


@o.app.command()
def tune(
    instances: o.Instances,
    name: Annotated[str, typer.Option(help="The rule's name in the registry.")],
    budget: Annotated[str, typer.Option(help="Wall-clock time, like 30m or 2h.")] = "10m",
    profile: o.Profile = "default",
    settings: o.Settings = None,
    time_limit: o.TimeLimit = None,
    gap: o.Gap = None,
    goal: o.Goal = "time",
    portable: Annotated[
        bool, typer.Option("--portable", help="Search only SCIP's own rules and settings.")
    ] = False,
    branching_only: Annotated[
        bool, typer.Option("--branching-only", help="Leave SCIP's other settings alone.")
    ] = False,
    start: Annotated[str | None, typer.Option(help="A rule to tune on from, such as NAME@champion.")] = None,
    test: Annotated[
        list[str] | None, typer.Option(help="The test models, such as your latest days. May be repeated.")
    ] = None,
    extend: Annotated[
        str | None, typer.Option(metavar="RUN_ID", help="Give this finished run's search the budget on top.")
    ] = None,
    count: o.Count = None,
    skip_bad: o.SkipBad = False,
    max_workers: o.MaxWorkers = None,
    resume: o.Resume = None,
    seed: Annotated[int, typer.Option(help="For the split and the search.")] = 0,
    allow_code: o.AllowCode = False,
    as_json: o.Json = False,
) -> None:
    """Find the best rule and settings for your models, and promote them if they win."""
    solving = {"profile": profile, "settings": settings, "time_limit": time_limit, "gap": gap, "goal": goal}
    running = {"max_workers": max_workers, "resume": resume}
    reading = {"count": count, "skip_bad": skip_bad, "allow_code": allow_code}
    print_outcome(
        branchlab.tune(
            instances,
            name,
            budget=budget,
            portable=portable,
            branching_only=branching_only,
            seed=seed,
            start=start,
            test=test,
            extend=extend,
            **solving,
            **running,
            **reading,
        ),
        as_json,
    )


@o.app.command()
def compare(
    instances: o.Instances,
    rules: Annotated[list[str], typer.Option("--rule", help="May be repeated; the first is the baseline.")],
    seeds: o.Seeds = 1,
    profile: o.Profile = "default",
    time_limit: o.TimeLimit = None,
    gap: o.Gap = None,
    goal: o.Goal = "time",
    settings: o.Settings = None,
    count: o.Count = None,
    solu: o.Solu = None,
    skip_bad: o.SkipBad = False,
    max_workers: o.MaxWorkers = None,
    resume: o.Resume = None,
    allow_code: o.AllowCode = False,
    all_tables: AllTables = False,
    as_json: o.Json = False,
) -> None:
    """Compare rules side by side, with statistics and a report."""
    solving = {"profile": profile, "settings": settings, "time_limit": time_limit, "gap": gap, "goal": goal}
    running = {"max_workers": max_workers, "resume": resume}
    reading = {"count": count, "solu": solu, "skip_bad": skip_bad, "allow_code": allow_code}
    print_outcome(
        branchlab.compare(instances, rules, seeds=seeds, **solving, **running, **reading), as_json, all_tables
    )
