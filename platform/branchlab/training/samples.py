"""Strong-branching samples as Parquet shards. docs/learning.md has the schema."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from branchlab.errors import InputError
from branchlab.solving.trial import Result, Trial
from branchlab_rules.features.catalogue import GROUP_OF
from branchlab_rules.learning.sampling import SAMPLE_COLUMNS
from branchlab_rules.recorders import SampleRecorder

FORMAT = 1
_FORMAT_KEY = b"branchlab.format"
_WHOLE_NUMBERS = ("sample", "node_depth")
IDENTITY = ("instance", "digest", "round")


def write_shard(
    path: Path, solves: Sequence[tuple[Trial, Result]], recorder: SampleRecorder, round_: int
) -> int:
    """Returns the number of sampled nodes. The file appears whole or not at all."""
    columns, frames = recorder.columns(), []
    for trial, result in solves:
        frame = pd.DataFrame(result.noted(len(columns)), columns=columns).astype(
            dict.fromkeys(_WHOLE_NUMBERS, "int32")
        )
        identity = {"instance": trial.instance.name, "digest": trial.instance.digest, "round": round_}
        frames.append(pd.concat([pd.DataFrame(identity, index=frame.index), frame], axis=1))
    samples = pd.concat(frames, ignore_index=True)
    table = pa.Table.from_pandas(samples, preserve_index=False).replace_schema_metadata(
        {_FORMAT_KEY: str(FORMAT)}
    )
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_name(f".{path.name}")
    pq.write_table(table, unfinished, compression="zstd")
    unfinished.replace(path)
    return len(samples.drop_duplicates(["digest", "sample"]))


def read_shards(paths: Sequence[Path]) -> pd.DataFrame:
    """With a column `group` that numbers the sampled nodes."""
    frames: list[pd.DataFrame] = []
    for path in paths:
        try:
            table = pq.read_table(path)
        except (pa.ArrowException, OSError) as error:
            raise InputError(f"{path} is not a readable Parquet file: {error}") from None
        version = (table.schema.metadata or {}).get(_FORMAT_KEY, b"1").decode()
        if version != str(FORMAT):
            raise InputError(f"{path} has sample format {version}, from a newer branchlab; upgrade branchlab")
        if missing := {*IDENTITY, *SAMPLE_COLUMNS} - set(table.column_names):
            raise InputError(f"{path} is not a shard of samples: it lacks the column '{min(missing)}'")
        if frames and set(table.column_names) != set(frames[0].columns):
            raise InputError(f"{path} has other features than {paths[0]}")
        frames.append(table.to_pandas())
    samples = pd.concat(frames, ignore_index=True)
    if not np.isfinite(samples[[*SAMPLE_COLUMNS, *feature_columns(samples)]].to_numpy(float)).all():
        raise InputError("the samples hold missing or infinite values")
    samples["group"] = samples.groupby(["round", "digest", "sample"], sort=False).ngroup()
    return samples.sort_values("group", kind="stable", ignore_index=True)


def feature_columns(samples: pd.DataFrame) -> list[str]:
    return [column for column in samples.columns if column in GROUP_OF]
