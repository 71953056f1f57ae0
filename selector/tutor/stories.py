"""Tell a story: one pass over its notation gives both the learner's words and the engine's inputs."""

import random
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from selector.tutor.amounts import drawn, spoken
from selector.tutor.lessons import teaching
from selector.units.display import Units

LEVELS = (1, 2, 3)
_NUMBER = r"-?\d+(?:\.\d+)?"
_AMOUNT = re.compile(rf"(?P<low>{_NUMBER})(?:\.\.(?P<high>{_NUMBER}))? ?(?P<unit>.*)")
_MARK = re.compile(r"\{(?P<name>\w+)(?:(?:=(?P<choice>\w+))?: (?P<words>[^}]+)| (?P<amount>[^}]+))\}")


@cache
def all_stories() -> tuple[dict[str, Any], ...]:
    return tuple(story | {"level": str(level)} for level in LEVELS for story in teaching(f"stories-{level}")["stories"])


def tell(entry: Mapping[str, Any], draw: random.Random, units: Units) -> tuple[str, dict[str, str]]:
    """The words, and the inputs: those in the words and those that the entry lists under `service`."""
    values = {name: _listed(value, draw, units) for name, value in entry.get("service", {}).items()}

    def told(mark: re.Match[str]) -> str:
        if mark["words"]:
            values[mark["name"]] = mark["choice"] or "yes"
            return mark["words"]
        values[mark["name"]] = value_of(mark["amount"], draw, units)
        return spoken(values[mark["name"]])

    return _MARK.sub(told, entry["story"]), values


def value_of(written: str, draw: random.Random, units: Units) -> str:
    """The input for '10..30 m3/h' or '40 m'. Anything else, such as 'yes', stands as it is."""
    if not (found := _AMOUNT.fullmatch(written)):
        return written
    return drawn(float(found["low"]), float(found["high"] or found["low"]), found["unit"], draw, units)


def _listed(value: str | list[str], draw: random.Random, units: Units) -> str:
    if isinstance(value, str):
        return value_of(value, draw, units)
    low, high, unit = value
    return drawn(float(low), float(high), unit, draw, units)
