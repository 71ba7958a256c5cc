"""What every rule kind has in common. A kind is a subclass of `Rule`; defining it registers it."""

import json
from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, SerializeAsAny, field_validator

from branchlab_rules.errors import suggestion
from branchlab_rules.scip.node import Selector
from branchlab_rules.validation import Document, key_error

FORMAT = 1
ScipParameters = dict[str, Any]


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
    format: int = FORMAT
    kind: str
    provenance: Provenance = Provenance()

    kinds: ClassVar[dict[str, type["Rule"]]] = {}

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if not cls.model_fields["kind"].is_required():
            Rule.kinds[cls.model_fields["kind"].default] = cls

    @field_validator("format")
    @classmethod
    def _readable_format(cls, version: int) -> int:
        if version != FORMAT:
            raise ValueError(f"this branchlab reads rule format {FORMAT}, not {version}; upgrade branchlab")
        return version

    def build(self) -> Selector:
        """Fresh compiled state for one solve."""
        raise NotImplementedError

    def formula(self) -> str:
        """The rule in a few lines, for people."""
        settings = self.model_dump(exclude={"format", "kind", "provenance"})
        return f"{self.kind}: " + ", ".join(f"{key} = {value}" for key, value in settings.items())

    def scip_parameters(self) -> ScipParameters:
        """What the rule needs set in SCIP."""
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
