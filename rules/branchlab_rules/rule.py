"""What every rule kind has in common. A kind is a subclass of `Rule`; defining it registers it."""

import json
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, Field, SerializeAsAny, field_validator, model_validator

from branchlab_rules.errors import suggestion
from branchlab_rules.features.catalogue import FORMAT_2_FEATURES
from branchlab_rules.scip.node import Selector
from branchlab_rules.settings import ScipParameters, Settings, describe_settings
from branchlab_rules.validation import Document, key_error

# Added `settings`, kinds and some features. A rule without them stays format 1, which every release reads.
FORMAT = 2


class Provenance(Document):
    """Where a rule came from. It has no effect on a solve."""

    description: str = ""
    family: str = ""
    job: str = ""
    run_id: str = ""
    scip_version: str = ""
    branchlab_version: str = ""
    seen_instances: list[str] = []  # Content hashes of all that it was trained or selected on.


class Rule(Document):
    format: int = 1
    kind: str
    settings: Settings = Field(default={}, exclude_if=lambda settings: not settings)
    provenance: Provenance = Provenance()

    kinds: ClassVar[dict[str, type["Rule"]]] = {}
    holds_code: ClassVar[bool] = False  # Whether building it runs Python from the document.

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if not cls.model_fields["kind"].is_required():
            Rule.kinds[cls.model_fields["kind"].default] = cls

    @field_validator("format", mode="before")
    @classmethod
    def _readable_format(cls, version: Any) -> int:
        if type(version) is not int or version < 1:
            raise ValueError(f"must be a whole number from 1 to {FORMAT} without quotes, not {version!r}")
        if version > FORMAT:
            raise ValueError(
                f"this branchlab reads rule formats 1 to {FORMAT}, not {version}; upgrade branchlab"
            )
        return version

    @model_validator(mode="after")
    def _oldest_format_that_holds_it(self) -> Self:
        object.__setattr__(self, "format", 2 if any(part.needs_format_2() for part in self.parts()) else 1)
        return self

    def needs_format_2(self) -> bool:
        features = [*getattr(self, "features", ()), *getattr(self, "terms", ())]
        return bool(self.settings) or not FORMAT_2_FEATURES.isdisjoint(features)

    def with_settings(self, settings: ScipParameters) -> Self:
        """The same branching with these SCIP settings in place of its own."""
        return self.model_validate(self.model_dump() | {"settings": settings})

    def build(self) -> Selector:
        """Fresh compiled state for one solve."""
        raise NotImplementedError

    def formula(self) -> str:
        """The rule and its settings in a few lines, for people."""
        settings = "".join(f"\n  {line}" for line in describe_settings(self.settings))
        return self.branching_formula() + (f"\nwith these SCIP settings:{settings}" if settings else "")

    def branching_formula(self) -> str:
        keys = self.model_dump(exclude=set(Rule.model_fields))
        return f"{self.kind}: " + ", ".join(f"{key} = {value}" for key, value in keys.items())

    def scip_parameters(self) -> ScipParameters:
        """What the branching needs set in SCIP. Unlike `settings`, these replace the caller's values."""
        return {}

    def parts(self) -> Iterator["Rule"]:
        """This rule and the rules embedded in it."""
        yield self

    def to_json(self) -> str:
        """The rule file."""
        document = self.model_dump(mode="json")
        document["provenance"] = document.pop("provenance")  # Last, as it is long and dull.
        return json.dumps(document, indent=2, ensure_ascii=False) + "\n"

    def behaviour(self) -> str:
        """Compact JSON of all that affects a solve."""
        return self.model_dump_json(exclude={"provenance"})


def parse_any(document: Any) -> Rule:
    if isinstance(document, Rule):
        return document
    if not isinstance(document, dict):
        raise ValueError("a rule is a mapping with a 'kind'")
    if isinstance(version := document.get("format"), int) and version > FORMAT:
        return Rule.model_validate({"format": version, "kind": ""})  # Fails on the format, not on new keys.
    kind = document.get("kind")
    if not isinstance(kind, str) or kind not in Rule.kinds:
        problem = "this key is required" if kind is None else f"there is no rule kind {kind!r}"
        raise key_error("kind", problem + suggestion(str(kind or ""), Rule.kinds))
    return Rule.kinds[kind].model_validate(document)


AnyRule = Annotated[SerializeAsAny[Rule], BeforeValidator(parse_any)]
