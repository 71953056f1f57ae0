"""The kinds of value that a service holds, and how each is read from what a person typed."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationError
from pydantic_core import core_schema

from selector.errors import Problem, QuantityError, suggestion
from selector.units.numbers import is_unknown, parse_number
from selector.units.parsing import Measure, describe_kinds, parse_measure

LONGEST_TEXT = 500
_YES = {
    "yes", "y", "true", "t", "1", "1.0", "x", "✓", "✔", "☑", "√", "required", "reqd", "req", "on",
    "ja", "j", "oui", "si", "sí", "wahr", "vrai",
}  # fmt: skip
_NO = {
    "no", "n", "false", "f", "0", "0.0", "none", "nil", "not required", "off", "☐", "nein", "non", "falsch", "faux",
}  # fmt: skip
# Colour codes, control characters, and those that reverse the direction of the text around them.
_UNPRINTABLE = re.compile(
    r"\x1b\[[0-9;]*[A-Za-z]|[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """Users' text on one line, with nothing that a terminal or a file format would act on."""
    return " ".join(_UNPRINTABLE.sub(" ", text).split())


def identifier(text: str) -> str:
    """'Self-priming ' as 'self_priming'."""
    return re.sub(r"[\s_-]+", "_", text.strip().lower())


class Reader:
    """Reads one field. As a pydantic annotation it also turns 'TBD' and the like into None."""

    def read(self, value: Any) -> Any:
        raise NotImplementedError

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "boolean", "null"]}

    def _validate(self, value: Any) -> Any:
        if isinstance(value, Measure):
            value = value.text
        if isinstance(value, dict | list | tuple | set):
            raise ValueError("one value belongs here, not a list or a block")
        return None if is_unknown(value) else self.read(value)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        as_typed = core_schema.plain_serializer_function_ser_schema(lambda v: v.text if isinstance(v, Measure) else v)
        return core_schema.no_info_plain_validator_function(self._validate, serialization=as_typed)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return self.json_schema()


@dataclass(frozen=True)
class Quantity(Reader):
    """A number with a unit of one of `kinds`, whose SI value lies from `least` to `most`."""

    kinds: tuple[str, ...]
    least: float
    most: float
    allowed: str
    bare: tuple[str, tuple[float, ...]] = ("", ())  # a unit, and the numbers that can mean nothing else without it

    def read(self, value: Any) -> Measure:
        text = str(value).strip()
        if re.fullmatch(r"\d+(\.0*)?", text) and float(text) in self.bare[1]:
            text = f"{text} {self.bare[0]}"
        elif text.lower() in ("none", "nil", "no") and 0 in self.bare[1]:
            text = f"0 {self.bare[0]}"
        elif text.lower().rstrip(".") in ("atm", "atmos", "atmospheric") and self.kinds == ("pressure",):
            text = "0 barg"
        measure = parse_measure(text, self.kinds)
        if not self.least <= measure.value <= self.most:
            raise QuantityError(f"{measure.text} is not possible; {self.allowed}")
        return measure

    def json_schema(self) -> dict[str, Any]:
        types = ["string", "number", "null"] if self.bare[1] else ["string", "null"]
        return {"type": types, "$comment": f"A number and its unit: {describe_kinds(self.kinds)}"}


@dataclass(frozen=True)
class Number(Reader):
    """A number without a unit."""

    least: float
    most: float

    def read(self, value: Any) -> float:
        number = value if isinstance(value, float) else parse_number(value)
        if not self.least <= number <= self.most:
            raise ValueError(f"{number:g} is not possible; give a number from {self.least:g} to {self.most:g}")
        return number


class Gravity(Reader):
    """A specific gravity, told apart from a density typed in its place."""

    def read(self, value: Any) -> float:
        number = value if isinstance(value, float) else parse_number(value)
        if number > 23:
            guess = f"in kg/m3; write {number / 1000:g}" if number > 200 else "in lb/ft3, or an api_gravity; convert it"
            raise ValueError(f"{number:g} looks like a density {guess}, or give it as density with its unit")
        if not number >= 0.05:
            raise ValueError(f"{number:g} is not possible for a liquid; water is 1")
        return number


class YesNo(Reader):
    def read(self, value: Any) -> bool:
        word = str(value).strip().lower().rstrip(".")
        if word not in _YES | _NO:
            raise ValueError(f"'{str(value)[:40]}' is neither yes nor no; write yes or no, or leave it blank")
        return word in _YES


class Words(Reader):
    def _validate(self, value: Any) -> str | None:
        if isinstance(value, dict | list | tuple | set):
            raise ValueError("text belongs here, not a list or a block; put it in quotes")
        text = "" if value is None else printable(str(value))
        if len(text) > LONGEST_TEXT:
            raise ValueError(f"the text has {len(text)} characters; shorten it to {LONGEST_TEXT}")
        return text or None


class Choice(Reader):
    """One of a few words, each with the other spellings that mean it."""

    def __init__(self, **spellings: str) -> None:
        self.choices = tuple(spellings)
        self._meanings = {word: choice for choice, others in spellings.items() for word in (choice, *others.split())}

    def read(self, value: Any) -> str:
        word = identifier(unicodedata.normalize("NFKC", str(value))).rstrip(".")
        if word not in self._meanings:
            raise ValueError(f"'{word[:40]}' is not known; use one of {', '.join(self.choices)}")
        return self._meanings[word]

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "examples": list(self.choices)}


def problems_of(error: ValidationError, top_keys: Iterable[str], inner_keys: Iterable[str]) -> list[Problem]:
    """Pydantic's complaints in the project's words, each with its field."""
    problems = []
    for detail in error.errors(include_url=False):
        path = [str(part + 1) if isinstance(part, int) else part for part in detail["loc"] if part != "[key]"]
        field = printable(".".join(path))[:120]
        cause = detail.get("ctx", {}).get("error")
        if nested := getattr(cause, "problems", None):
            problems += [Problem(".".join(filter(None, (field, p.field))), p.message) for p in nested]
        elif detail["type"] == "extra_forbidden":
            problems.append(
                Problem(field, f"this key is not known; {suggestion(path[-1], inner_keys if path[1:] else top_keys)}")
            )
        elif detail["type"] == "missing":
            problems.append(Problem(field, "it is missing; add it"))
        elif detail["type"] == "too_long":
            most = detail["ctx"]["max_length"]
            problems.append(Problem(field, f"there are more than {most}, which is the limit; keep those that govern"))
        elif detail["type"] in ("model_type", "dict_type"):
            problems.append(Problem(field, "a block of 'key: value' lines belongs here"))
        elif detail["type"] in ("tuple_type", "list_type"):
            problems.append(Problem(field, "a list belongs here, with a dash before each item"))
        else:
            problems.append(Problem(field, printable(str(cause or detail["msg"]))))
    return problems


Flag = Annotated[bool | None, YesNo()]
FreeText = Annotated[str | None, Words()]
SpecificGravity = Annotated[float | None, Gravity()]
Flow = Annotated[Measure | None, Quantity(("flow", "mass_flow"), 1e-12, 1e7, "a flow is above zero")]
Head = Annotated[Measure | None, Quantity(("length",), 1e-3, 1e6, "a head is above zero and under 1,000 km")]
Level = Annotated[Measure | None, Quantity(("length",), -1e4, 1e4, "a level is within 10 km of the pump")]
Size = Annotated[Measure | None, Quantity(("length",), 1e-9, 20, "a size is above zero and under 20 m")]
PointPressure = Annotated[Measure | None, Quantity(("pressure",), -1.1e5, 1e10, "no pressure is below full vacuum")]
Loss = Annotated[Measure | None, Quantity(("length", "pressure"), 0, 1e9, "a loss is zero or more", ("m", (0,)))]
Temperature = Annotated[
    Measure | None, Quantity(("temperature",), 1, 1800, "a temperature is above absolute zero and under 1,500 °C")
]
Viscosity = Annotated[
    Measure | None, Quantity(("dynamic_viscosity", "kinematic_viscosity"), 1e-9, 1e7, "a viscosity is above zero")
]
