"""An instance: a name, a content hash, and a way to get the model's text."""

import functools
from dataclasses import dataclass, replace
from pathlib import Path

from branchlab.errors import CampaignError
from branchlab.reading import KnownValue, ModelText, read_models
from branchlab_generators import Recipe


@dataclass(frozen=True)
class ModelInFile:
    path: Path
    position: int  # Among the models of that file.


@dataclass(frozen=True)
class Instance:
    name: str
    digest: str
    source: Recipe | ModelInFile | ModelText
    group: str = ""  # The set or folder that it came from.
    known: KnownValue | None = None

    def text(self) -> ModelText:
        return (
            self.source if isinstance(self.source, ModelText) else _fetch(self.source, self.name, self.digest)
        )

    def portable(self) -> "Instance":
        """Fit to be sent to a worker, which shares no disk with the driver."""
        return replace(self, source=self.text()) if isinstance(self.source, ModelInFile) else self


@functools.lru_cache(maxsize=32)
def _fetch(source: Recipe | ModelInFile, name: str, digest: str) -> ModelText:
    if isinstance(source, Recipe):
        text = ModelText(name, "lp", source.build().to_lp())
    else:
        text = read_models(source.path)[source.position]
    if text.digest != digest:
        raise CampaignError(f"the model {name} is no longer what it was when the campaign started")
    return text
