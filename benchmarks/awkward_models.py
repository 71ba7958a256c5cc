"""Does a rule, or a move of `tune`, change answers more often than a new seed does?

Exits 1 if any does, or if a step of ours cuts off the debug solution, the best exact one that is known.

Usage: python benchmarks/awkward_models.py [--workers 2] [--first-seed N] [--models N] [--out FOLDER]
                                           [--only RULE]... [--shape NAME]... [--list] [--stored]

It takes about 10 minutes on two cores, and a run goes on from the solves that its folder holds. Seeds below
100,000 are for development. `--only` takes a rule reference, or moves such as "evolved-general + no cuts".
`--list` prints each solve that disagreed or did not finish, and `--stored` only prints the tables.
"""

import argparse
import functools
import json
import multiprocessing
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import pandas as pd

from awkward import contenders, rates
from awkward.judging import CONTROL, Judge, Limits, Record
from awkward.models import SHAPES, awkward_model
from awkward.solving import FINISHED
from branchlab_rules.scip.compiler import source_digest

RESULTS = Path(__file__).parent / "results" / "awkward"
FIRST_TEST_SEED, MODELS, SECONDS_A_SOLVE = 100_000, 2_200, 1.0
_MOVES_SHOWN = 8


@functools.cache
def _named(only: tuple[str, ...]) -> list[contenders.Contender]:
    return list(map(contenders.named, only))


@functools.cache
def _judge(only: tuple[str, ...]) -> Judge:
    """One for each worker."""
    chosen = _named(only) or map(contenders.shipped, contenders.SHIPPED)
    rules = [each.rule for each in chosen] + ([] if only else contenders.branching_rules())
    return Judge(Limits.of_seconds(SECONDS_A_SOLVE), rules)


def _solve_model(only: tuple[str, ...], seed: int) -> list[Record]:
    return _judge(only).records(awkward_model(seed), _named(only) or contenders.contenders_for(seed))


def _stored_models(file: Path) -> list[dict]:
    """A line is a model. One that an interruption cut short is left out."""
    lines = file.read_text().splitlines(keepends=True) if file.exists() else []
    return [json.loads(line) for line in lines if line.endswith("\n")]


def solve_models(seeds: list[int], only: tuple[str, ...], file: Path, workers: int) -> None:
    stored, run = _stored_models(file), {"code": source_digest(), "only": list(only)}
    if any(model["run"] != run for model in stored):
        sys.exit(f"{file} holds the solves of other code or other rules; delete it, or name another --out")
    file.parent.mkdir(parents=True, exist_ok=True)
    left = sorted(set(seeds) - {model["seed"] for model in stored})
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool, file.open("a") as out:
        out.truncate(file.read_bytes().rfind(b"\n") + 1)
        for done, (seed, records) in enumerate(
            zip(left, pool.map(functools.partial(_solve_model, only), left), strict=True), 1
        ):
            print(json.dumps({"seed": seed, "run": run, "records": records}), file=out, flush=True)
            if done % 100 == 0:
                print(f"{done} of {len(left)} models", file=sys.stderr)


def print_solves(records: pd.DataFrame) -> None:
    notable = records["disagrees"] | ~records["status"].isin(FINISHED) | (records["wrong_step"] != "")
    for solve in records[notable].itertuples():
        remarks = [solve.fault, solve.wrong_step, solve.message, " + ".join(solve.moves)]
        print(
            f"{solve.seed} {solve.shape} {solve.number:g}, limit {solve.limit}: {solve.solver}",
            f"{solve.status} {solve.objective}, exactly {solve.best_exact}",
            *(remark for remark in remarks if remark),
            sep="; ",
        )


def report(records: pd.DataFrame, folder: Path) -> bool:
    """Whether the targets are met."""
    by_rule, by_move = rates.rate_tables(records)
    pd.concat([by_rule, by_move]).to_csv(folder / "rates.csv", index_label="contender", float_format="%.3g")
    print("Disagreements by shape:", rates.disagreements_by_shape(records).to_string(), "", sep="\n")
    print(by_rule.to_string(float_format="{:.2g}".format, na_rep=""), end="\n\n")
    if len(by_move):
        print(f"Of {len(by_move)} moves, those with the least p:")
        print(by_move.nsmallest(_MOVES_SHOWN, "p").to_string(float_format="{:.2g}".format), end="\n\n")
    worse = rates.significantly_worse(by_rule, by_move)
    compared, fired = (records["solver"] == CONTROL).sum(), (records["wrong_step"] != "").sum()
    print(f"{compared} models were compared, in {records['seconds'].sum() / 60:.1f} core-minutes of solving.")
    print(f"The debug solution fired in {fired} solves, of {records['steps_checked'].sum():,} steps checked.")
    print(f"Significantly more disagreements than another seed: {'; '.join(worse) or 'none'}.")
    return not worse and not fired


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--first-seed", type=int, default=FIRST_TEST_SEED)
    parser.add_argument("--models", type=int, default=MODELS, help="how many seeds")
    parser.add_argument(
        "--out", type=Path, help="by default the results' folder for the whole benchmark, else none"
    )
    parser.add_argument("--only", action="append", default=[])
    parser.add_argument("--shape", action="append", choices=[shape.__name__ for shape in SHAPES])
    parser.add_argument("--list", action="store_true")
    parser.add_argument("--stored", action="store_true")
    return parser.parse_args()


def run(options: argparse.Namespace, folder: Path) -> bool:
    seeds = range(options.first_seed, options.first_seed + options.models)
    chosen = [seed for seed in seeds if not options.shape or awkward_model(seed).shape in options.shape]
    file = folder / "solves.jsonl"
    if not options.stored:
        solve_models(chosen, tuple(options.only), file, options.workers)
    models = [model for model in _stored_models(file) if model["seed"] in chosen]
    if not models:
        sys.exit(f"{file} holds none of these models")
    records = pd.DataFrame([record for model in models for record in model["records"]])
    if options.list:
        print_solves(records)
    return report(records, folder)


def main() -> None:
    options = _arguments()
    is_whole = (options.first_seed, options.models, options.only, options.shape) == (
        FIRST_TEST_SEED,
        MODELS,
        [],
        None,
    )
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if run(options, options.out or (RESULTS if is_whole else Path(scratch))) else 1)


if __name__ == "__main__":
    main()
