"""Round numbers for an exercise, in the learner's units. The teaching files write theirs in metric units."""

import math
import random

from selector.units.display import Units, figure
from selector.units.parsing import find_unit

_US_UNITS = {
    "m3/h": "gpm",
    "L/h": "gph",
    "m": "ft",
    "mm": "in",
    "bar": "psi",
    "barg": "psig",
    "bara": "psia",
    "°C": "°F",
    "kW": "hp",
}
_US_SPEEDS = {2950: 3550, 1480: 1780}  # the same motor on a 60 Hz supply


def drawn(low: float, high: float, unit: str, draw: random.Random, units: Units) -> str:
    """A round amount between two metric ones."""
    if low == high:
        return amount(low, unit, units)
    number = math.exp(draw.uniform(math.log(low), math.log(high))) if low > 0 else draw.uniform(low, high)
    return _rounded(*_converted(number, unit, units))


def amount(number: float, unit: str, units: Units) -> str:
    """A metric amount as it stands, or the round US one nearest to it."""
    if units == "us" and unit in _US_UNITS:
        return _rounded(*_converted(number, unit, units))
    if units == "us" and unit == "rpm":
        number = _US_SPEEDS.get(round(number), number)
    return f"{number:g} {unit}".strip()


def spoken(value: str) -> str:
    """An amount as prose has it: '12,000 m³/h' for '12000 m3/h'."""
    number, _, unit = value.partition(" ")
    shown = figure(float(number)).replace("-", "−")
    if unit == "%":
        return f"{shown}%"
    return f"{shown} {unit.replace('m3', 'm³')}".strip()


def _converted(number: float, unit: str, units: Units) -> tuple[float, str]:
    if units == "si" or unit not in _US_UNITS:
        return number, unit
    metric, us = find_unit(unit), find_unit(_US_UNITS[unit])
    assert metric is not None
    assert us is not None
    return (metric.to_si(number) - us.offset) / us.scale, _US_UNITS[unit]


def _rounded(number: float, unit: str) -> str:
    """To two figures; a temperature to a whole degree, or to five above 50."""
    if unit.startswith("°"):
        step = 5 if abs(number) > 50 else 1
        return f"{round(number / step) * step} {unit}"
    return f"{float(f'{number:.2g}'):g} {unit}".strip()
