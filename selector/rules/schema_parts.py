"""The pieces that every section of a knowledge file is made of."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

from selector.service.fields import printable
from selector.units.parsing import parse_measure

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$", max_length=60)]
RuleId = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$", max_length=80)]
Prose = Annotated[
    str,
    StringConstraints(min_length=1, max_length=1000),
    BeforeValidator(lambda v: printable(v) if isinstance(v, str) else v),
]
Points = Annotated[int, Field(ge=-1000, le=1000)]
Rating = Literal["good", "fair", "poor"]
Scalar = str | float


def listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Names = Annotated[list[str], BeforeValidator(listed, json_schema_input_type=list[str] | str)]


def in_si(kind: str) -> BeforeValidator:
    return BeforeValidator(lambda text: parse_measure(str(text), (kind,)).value, json_schema_input_type=str)


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Citation(Entry):
    """A source and the place in it; for `judgement`, the reason. Also written 'stewart: Table 2.4'."""

    ref: str
    at: Prose


def _citations(value: Any) -> Any:
    parts = [item.partition(":") if isinstance(item, str) else item for item in listed(value)]
    return [{"ref": part[0].strip(), "at": part[2].strip()} if isinstance(part, tuple) else part for part in parts]


Citations = Annotated[
    list[Citation],
    Field(min_length=1),
    BeforeValidator(_citations, json_schema_input_type=list[Citation | str] | Citation | str),
]


class Condition(Entry):
    """Bounds on a number, or the values that a choice or a flag may have."""

    above: Scalar | None = None
    at_least: Scalar | None = None
    below: Scalar | None = None
    at_most: Scalar | None = None
    known: bool | None = None


Conditions = dict[str, Condition | list[str] | str | bool]
