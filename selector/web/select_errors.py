"""Put each problem of a service beside the box that can mend it."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from selector.errors import Problem
from selector.rules.base import KnowledgeBase
from selector.service.model import READERS
from selector.units.display import Units
from selector.views.words import capitalised, in_words
from selector.web.form import MORE, boxes_of
from selector.web.form_rows import PRIORITIES, ROW_INPUTS, row_numbers
from selector.web.form_words import input_words

_COMMAND_LINE_CURE = re.compile(r", or for a list pass --decimal.*")
_ROW_WORDS = {"cases": "Case", "suction_pipes": "Suction pipe run", "discharge_pipes": "Discharge pipe run"}


class Fault(NamedTuple):
    """`place` is the name of a box, a row or a block."""

    place: str
    label: str
    message: str


def is_still_to_type(problem: Problem) -> bool:
    """A flow or a head that is merely not there yet. One that a named case lacks is a fault."""
    is_missing = problem.message.startswith("it is missing") and "(case '" not in problem.message
    return is_missing and problem.field in ("flow", "head")


def faults_of(problems: Iterable[Problem], query: Mapping[str, str], base: KnowledgeBase, units: Units) -> list[Fault]:
    """The first for each place. In the box of further inputs, names stay as they are typed there."""
    boxes = boxes_of(query)
    faults: dict[str, Fault] = {}
    for problem in problems:
        place, label = _place(problem.field, boxes)
        if place == MORE and problem.field != MORE:
            message = str(problem)
        else:
            message = capitalised(in_words(base, units, problem.message))
        faults.setdefault(place, Fault(place, label, _COMMAND_LINE_CURE.sub("", message)))
    return list(faults.values())


def _place(field: str, boxes: Mapping[str, str]) -> tuple[str, str]:
    block, _, rest = field.partition(".")
    if not field:
        return "flow", "The duty"
    if field in READERS:
        return field, input_words(field)
    if not any(name.startswith(f"{block}.") for name in boxes):
        return MORE, input_words(MORE)
    position, _, inner = rest.partition(".")
    if block == PRIORITIES or not position.isdigit():
        return field if field in boxes else block, input_words(block)
    # A problem counts the rows that are filled in, and the form may have empty ones between them.
    row, label = f"{block}.{row_numbers(boxes, block)[int(position) - 1]}", f"{_ROW_WORDS[block]} {position}"
    if inner in ROW_INPUTS[block]:
        return f"{row}.{inner}", f"{label}: {input_words(inner.removeprefix('fittings.'))}"
    return row, label
