"""The Select form: its fields, and the way between a link's query and a service."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import urlencode

from selector.errors import Problem, QuantityError, UnreadableFile
from selector.reading.documents import parse_yaml
from selector.reading.files import listing_of
from selector.reading.model import Listing, Source
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.fields import Choice, YesNo
from selector.service.model import FLAGS, READERS, Service
from selector.units.display import Units
from selector.units.numbers import split_number

MORE = "more"  # a YAML box for what has no field: cases, pipes, priorities
_LENGTH, _POINT, _LOSS = ("m", "ft"), ("barg", "psig", "bara", "psia", "kPag"), ("m", "ft", "bar", "psi")
# The metric unit, the US one, then others.
_UNITS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("flow", "normal_flow"), ("m3/h", "gpm", "L/s", "L/h", "BPD", "t/h")),
    "max_suction_pressure": _POINT,
    "max_speed": ("rpm", "rpm"),
    "max_suction_specific_speed": ("metric", "us"),
    "differential_pressure": ("bar", "psi", "kPa", "kg/cm2"),
    "density": ("kg/m3", "lb/ft3"),
    "viscosity": ("cP", "cP", "cSt", "SSU"),
    "temperature": ("°C", "°F", "K"),
    "vapor_pressure": ("bara", "psia", "kPa"),
    "solids": ("vol%", "vol%", "wt%"),
    "particle_size": ("mm", "in", "µm"),
    **dict.fromkeys(("gas", "water_cut"), ("vol%", "vol%")),
    **dict.fromkeys(
        ("head", "npsha", "source_level", "destination_level", "static_head", "suction_lift", "altitude"), _LENGTH
    ),
    **dict.fromkeys(("suction_pressure", "discharge_pressure", "source_pressure", "destination_pressure"), _POINT),
    **dict.fromkeys(("suction_loss", "discharge_loss", "control_valve_loss"), _LOSS),
}
GROUPS: dict[str, tuple[str, ...]] = {
    "": ("fluid", "flow", "head", "specific_gravity", "viscosity", "temperature", "npsha"),
    "Name and site": (
        "tag",
        "service",
        "read_names",
        "sector",
        "service_kind",
        "installation",
        "standard",
        "frequency",
        "altitude",
    ),
    "Pressures in place of head": ("differential_pressure", "suction_pressure", "discharge_pressure"),
    "More on the liquid": (
        "density",
        "api_gravity",
        "liquid_group",
        "vapor_pressure",
        "solids",
        "solids_specific_gravity",
        "particle_size",
        "gas",
        "water_cut",
    ),
    "Yes or no": FLAGS,
    "The system": (
        "source_pressure",
        "source_level",
        "suction_lift",
        "suction_loss",
        "destination_pressure",
        "destination_level",
        "static_head",
        "discharge_loss",
        "control_valve_loss",
    ),
    "For the enquiry": (
        "normal_flow",
        "max_suction_pressure",
        "driver",
        "max_speed",
        "max_stages",
        "max_suction_specific_speed",
        "duty_units",
        "standby_units",
    ),
    "Your own choice": ("chosen_type", "chosen_reason"),
}
FIELDS = tuple(name for names in GROUPS.values() for name in names)


class Field(NamedTuple):
    name: str
    label: str
    hint: str
    value: str
    choices: tuple[str, ...]
    units: tuple[str, ...]
    unit: str


def _parts(text: str) -> tuple[str, str]:
    """A value as its number and its own unit, if it has one."""
    try:
        _, unit = split_number(text)
    except QuantityError:
        return text, ""
    return text.strip().removesuffix(unit).strip(), unit


def form_fields(query: Mapping[str, str], base: KnowledgeBase, units: Units) -> dict[str, list[Field]]:
    def field(name: str) -> Field:
        reader, value = READERS[name], query.get(name, "")
        choices = ("yes", "no") if isinstance(reader, YesNo) else reader.choices if isinstance(reader, Choice) else ()
        choices = {"frequency": ("50 Hz", "60 Hz"), "chosen_type": tuple(base.types)}.get(name, choices)
        offered, unit = _UNITS.get(name, ()), ""
        if offered:
            value, own = _parts(value)
            unit = own or query.get(f"{name}_unit") or offered[units == "us"]
        text = label(name)
        return Field(
            name,
            text[0].upper() + text[1:],
            Service.model_fields[name].description or "",
            value,
            tuple(dict.fromkeys(("", *choices, value))) if choices else (),
            tuple(dict.fromkeys((*offered, unit))) if offered else (),
            unit,
        )

    return {title: [field(name) for name in names] for title, names in GROUPS.items()}


def listing_from(query: Mapping[str, str]) -> Listing:
    """The one service that a query describes."""
    values: dict[str, Any] = {}
    for name in READERS:
        if value := query.get(name, "").strip():
            unit = query.get(f"{name}_unit", "")
            values[name] = f"{value} {unit}" if unit and value[-1] in "0123456789." else value
    problems = []
    try:
        for document in parse_yaml(query.get(MORE, ""), "further inputs"):
            if not isinstance(document, dict) or document.keys() & values.keys():
                raise UnreadableFile("write 'key: value' lines, for inputs that are not filled in above")
            values |= document
    except UnreadableFile as error:
        problems.append(Problem(MORE, str(error)))
    listing = listing_of([[values]], Source("the form"))
    listing.entries[0].problems += problems
    return listing


def link_to(values: Mapping[str, Any], units: Units) -> str:
    """The Select page for a service."""
    query = {}
    for name, value in values.items():
        if name in FIELDS and isinstance(value, str | bool):
            try:
                understood = READERS[name].read(value) if isinstance(READERS[name], YesNo | Choice) else value
            except ValueError:
                understood = value
            query[name] = ("yes" if understood else "no") if isinstance(understood, bool) else understood
    rest = "\n".join(
        f"{json.dumps(name)}: {json.dumps(value, ensure_ascii=False)}"
        for name, value in values.items()
        if name not in query
    )
    return "/?" + urlencode(query | ({MORE: rest} if rest else {}) | {"units": units})
