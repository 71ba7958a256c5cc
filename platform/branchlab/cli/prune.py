"""`prune`."""

from typing import Annotated

import typer

import branchlab
from branchlab.cli import options as o
from branchlab.cli.output import print_json

_KEPT = {
    "recent": "Kept, as they finished recently",
    "unfinished": "Kept, as they can be resumed (delete a run in MLflow to give it up)",
    "foreign": "Kept, as they belong to another MLflow store",
}


@o.app.command()
def prune(
    keep_days: Annotated[float, typer.Option(help="Keep the runs that finished within so many days.")] = 7.0,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Count, and delete nothing.")] = False,
    as_json: o.Json = False,
) -> None:
    """Free disk space: delete stored results that only finished runs used."""
    done = branchlab.prune(keep_days=keep_days, dry_run=dry_run)
    if as_json:
        print_json(done)
        return
    verb = "Would delete" if dry_run else "Deleted"
    print(f"{verb} {done['entries']:,} stored entries; runs pruned: {len(done['pruned'])}.")
    print(
        f"{done['folder']} held {done['megabytes_before']:,.1f} MB, and holds {done['megabytes_after']:,.1f}."
    )
    for fate, words in _KEPT.items():
        if done[fate]:
            print(f"{words}: {len(done[fate]) if fate == 'recent' else ', '.join(done[fate])}")
