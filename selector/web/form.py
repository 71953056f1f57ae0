"""One input's control, and the way between a link's query and a service."""

import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple
from urllib.parse import urlencode

from selector.errors import Problem, UnreadableFile
from selector.moved import moved_to
from selector.reading.documents import parse_yaml
from selector.reading.files import listing_of
from selector.reading.model import Listing, Source
from selector.rules.base import KnowledgeBase
from selector.service.fields import Choice, YesNo, identifier, printable
from selector.service.model import READERS, Service
from selector.service.pipework import PipeRun
from selector.units.display import Units
from selector.units.parsing import find_unit
from selector.views.words import in_words
from selector.web.form_rows import flattened, is_box, nested
from selector.web.form_words import UNITS, choices_of, input_words, usual_unit

__getattr__ = moved_to("selector.web.form_layout", staying=globals())  # GROUPS, FIELDS and form_fields

MORE = "more"  # a YAML box for what has no form
ROW = "row"  # names the row of a project that is being edited
_NUMBER = re.compile(r"[-+−–\d\s.,'’]*[\d.](?:[eE][-+]?\d+)?")
_BLANK = ("", "Not stated")


class Field(NamedTuple):
    """`choices` are values with their words. `usual` holds the metric and the US unit of an empty box."""

    name: str
    label: str
    hint: str
    value: str
    choices: tuple[tuple[str, str], ...]
    units: tuple[str, ...]
    unit: str
    usual: tuple[str, ...] = ()


def field_for(name: str, text: object, base: KnowledgeBase, units: Units) -> Field:
    """The control for a value as a list gives it. Sent back untouched, it means what the value meant."""
    value, unit = _understood(name, "" if text is None else printable(str(text))), ""
    choices = choices_of(name)
    if name == "chosen_type":
        choices = tuple((pump.id, pump.name) for pump in base.types.values())
        value = identifier(value) if identifier(value) in base.types else value
    offered = UNITS.get(name, ())
    if offered:
        value, unit = _number_and_unit(value, usual_unit(name, units))
    described = Service.model_fields.get(name) or PipeRun.model_fields.get(name)
    return Field(
        name,
        input_words(name),
        in_words(base, units, described.description or "") if described else "",
        value,
        choices_with(choices, value) if choices else (),
        tuple(dict.fromkeys((*offered, unit))) if offered else (),
        unit,
        offered[:2],
    )


def choices_with(choices: tuple[tuple[str, str], ...], value: str) -> tuple[tuple[str, str], ...]:
    """A drop-down's options: the blank, the choices, and the present value if it is none of them."""
    known = (_BLANK, *choices)
    return known if value in dict(known) else (*known, (value, value))


def _understood(name: str, text: str) -> str:
    """'Y' as 'yes', and 'API 610' as 'api'."""
    reader = READERS.get(name)
    try:
        if isinstance(reader, YesNo):
            return "yes" if reader.read(text) else "no"
        return reader.read(text) if isinstance(reader, Choice) else text
    except ValueError:
        return text


def _number_and_unit(text: str, usual: str) -> tuple[str, str]:
    """A number that came without a unit is lent none. What is no number with a unit stays whole."""
    if number := _NUMBER.match(text):
        unit = text[number.end() :].strip()
        if not unit or find_unit(unit):
            return number[0], unit
    return text, usual


def text_of(query: Mapping[str, str], name: str) -> str:
    """A box's value with the unit beside it, unless it has its own."""
    value, unit = query.get(name, "").strip(), query.get(f"{name}_unit", "")
    return f"{value} {unit}" if unit and _NUMBER.fullmatch(value) else value


def boxes_of(query: Mapping[str, str]) -> dict[str, str]:
    """The boxes that are filled in."""
    return {name: text for name in query if is_box(name) and (text := text_of(query, name))}


def query_of(query: Mapping[str, str], units: Units) -> str:
    """The same service and row, without what is blank."""
    kept = {name: query[name] for name in (MORE, ROW) if query.get(name, "").strip()}
    return urlencode(boxes_of(query) | kept | {"units": units})


def listing_from(query: Mapping[str, str]) -> Listing:
    """The one service that a query describes."""
    values = nested(boxes_of(query))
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


def boxes_for(values: Mapping[str, Any]) -> dict[str, str]:
    """As much of a service as boxes can hold."""
    held = (flattened(key, value) or {} for key, value in values.items())
    return {name: _understood(name, text) for boxes in held for name, text in boxes.items()}


def link_to(values: Mapping[str, Any], units: Units) -> str:
    """The Select page for a service."""
    query: dict[str, str] = {}
    rest = []
    for key, value in values.items():
        boxes = flattened(key, value)
        if boxes is None or boxes.keys() & query.keys():
            rest.append(f"{json.dumps(key, ensure_ascii=False)}: {json.dumps(value, ensure_ascii=False)}")
        else:
            query |= boxes_for({key: value})
    return "/?" + urlencode(query | ({MORE: "\n".join(rest)} if rest else {}) | {"units": units})
