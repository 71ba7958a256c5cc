"""Strict documents, and their errors as one message with the key, the line and a suggestion."""

from collections.abc import Callable, Sequence
from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import PydanticCustomError

from branchlab_rules.errors import suggestion

Location = Sequence[str | int]


def key_error(key: str, message: str) -> PydanticCustomError:
    """For a validator of a whole mapping to blame one of its keys."""
    return PydanticCustomError("bad_key", "{message}", {"key": key, "message": message})


class Document(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False, serialize_by_alias=True)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, data: Any) -> Any:
        if isinstance(data, dict):
            known = [field.alias or name for name, field in cls.model_fields.items()]
            for key in data:
                if key not in known:
                    raise key_error(key, f"unknown key{suggestion(str(key), known)}")
        return data


def explain(error: ValidationError, origin: str, line_of: Callable[[Location], int | None]) -> str:
    first = error.errors(include_url=False)[0]
    location, context = [part for part in first["loc"] if part != "[key]"], first.get("ctx", {})
    message = first["msg"].removeprefix("Value error, ").replace("Input should be", "must be")
    if first["type"] == "bad_key":
        location.append(context["key"])
    elif first["type"] == "missing":
        message = "this key is required"
    elif first["type"] != "value_error" and not isinstance(first["input"], dict | list):
        message += f", not {first['input']!r}"
    line = line_of(location)
    where = f"{origin}, line {line}" if line else origin
    key = ".".join(map(str, location))
    return f"{where}: {key}: {message}" if key else f"{where}: {message}"
