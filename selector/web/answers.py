"""The ways in which a question of 'what to find out' can be answered."""

from typing import NamedTuple

from selector.explanation.sensitivity import Question
from selector.service.model import READERS
from selector.units.display import Units, figure
from selector.units.numbers import split_number
from selector.units.parsing import find_unit
from selector.web.form_words import choices_of, input_words, usual_unit


class Answers(NamedTuple):
    """Each of `choices` is a value as a list would give it, and its words. A number's one choice is the value tried."""

    input: str
    label: str
    choices: tuple[tuple[str, str], ...]
    unit: str

    @property
    def is_typed(self) -> bool:
        """Whether it takes a box. A specific gravity does, though it has no unit."""
        return not choices_of(self.input)


def answers_for(question: Question, units: Units) -> Answers:
    name = question.fact
    if choices := choices_of(name):
        return Answers(name, input_words(name), choices, "")
    tried, unit = question.value, usual_unit(name, units)
    if tried and unit:
        tried, unit = _in_unit(name, tried, unit)
    return Answers(name, input_words(name), ((tried, tried),) if tried else (), unit)


def _in_unit(name: str, written: str, wanted: str) -> tuple[str, str]:
    """A value and its unit. It keeps its own where converting takes more than a factor, as from cSt to cP."""
    measure, unit = READERS[name].read(written), find_unit(wanted)
    if unit is None or (unit.kind, unit.datum) != (measure.kind, measure.datum):
        return measure.text, split_number(measure.text)[1]
    number = figure((measure.value - unit.offset) / unit.scale, 3).replace(",", "")
    return f"{number} {wanted}", wanted
