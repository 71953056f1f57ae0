"""The course's lessons and their sliders, as `knowledge/teaching/course.yaml` gives them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from selector.tutor.lessons import teaching
from selector.units.display import DISPLAY_UNITS, Text, quantity, say, to_si


@dataclass(frozen=True)
class Slider:
    """Its stops are SI. A step is the number of a stop, so it means the same in both systems of units."""

    name: str
    label: str
    kind: str
    stops: tuple[float, ...]
    first_step: int

    def step_for(self, sent: str | None) -> int:
        """The nearest step to what was sent, or the one that it starts at if that is no number."""
        try:
            number = float(sent or "")
        except ValueError:
            return self.first_step
        if math.isnan(number):
            return self.first_step
        return round(min(max(number, 0), len(self.stops) - 1))

    def reading(self, step: int) -> Text:
        return quantity(self.stops[step], self.kind, 3)


@dataclass(frozen=True)
class Lesson:
    id: str
    title: str
    summary: str
    paragraphs: tuple[str, ...]
    example: Text
    figures: Mapping[str, float]
    sliders: Mapping[str, Slider]
    question: str
    answer: str
    source: str

    def values(self, steps: Mapping[str, int]) -> dict[str, float]:
        """The example's figures and the sliders' values, in SI."""
        return {**self.figures, **{name: slider.stops[steps[name]] for name, slider in self.sliders.items()}}


@cache
def course() -> dict[str, Lesson]:
    """The lessons by id, in order."""
    return {name: _lesson(name, entry) for name, entry in teaching("course").items()}


def neighbours(lesson: Lesson) -> tuple[Lesson | None, Lesson | None]:
    """The lessons before and after this one."""
    lessons = [None, *course().values(), None]
    place = lessons.index(lesson)
    return lessons[place - 1], lessons[place + 1]


def _lesson(name: str, entry: Mapping[str, Any]) -> Lesson:
    figures = {key: _figure(str(written)) for key, written in entry["figures"].items()}
    return Lesson(
        id=name,
        title=entry["title"],
        summary=entry["summary"],
        paragraphs=tuple(entry["paragraphs"]),
        example=say(entry["example"], **{key: quantity(value, kind, 3) for key, (value, kind) in figures.items()}),
        figures={key: value for key, (value, _) in figures.items()},
        sliders={key: _slider(key, slider) for key, slider in entry["sliders"].items()},
        question=entry["try"]["ask"],
        answer=entry["try"]["answer"],
        source=entry["source"],
    )


def _kind(unit: str) -> str:
    return next(kind for kind, (metric, _) in DISPLAY_UNITS.items() if metric == unit) if unit else "number"


def _figure(written: str) -> tuple[float, str]:
    number, _, unit = written.partition(" ")
    return to_si(float(number), _kind(unit)), _kind(unit)


def _slider(name: str, entry: Mapping[str, Any]) -> Slider:
    if "stops" in entry:
        stops = [float(stop) for stop in entry["stops"]]
    else:
        low, high, by = (float(entry[key]) for key in ("from", "to", "by"))
        stops = [round(low + by * step, 9) for step in range(round((high - low) / by) + 1)]
    kind = _kind(entry.get("unit", ""))
    first_step = stops.index(float(entry["start"]))
    return Slider(name, entry["label"], kind, tuple(to_si(stop, kind) for stop in stops), first_step)
