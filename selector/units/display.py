"""Write SI values as text, in metric or US units."""

import math
from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from typing import Any, Literal, Self

from pydantic import GetCoreSchemaHandler
from pydantic_core import core_schema

from selector.units.parsing import find_unit

Units = Literal["si", "us"]

# What a value is -> the unit in which it is shown: (metric, US). A kind that starts with "metric_"
# or "us_" belongs to an empirical formula that only holds in those units.
DISPLAY_UNITS: dict[str, tuple[str, str]] = {
    "flow": ("m³/h", "gpm"),
    "head": ("m", "ft"),
    "size": ("mm", "in"),
    "area": ("cm²", "in²"),
    "volume": ("L", "gal"),
    "velocity": ("m/s", "ft/s"),
    "pressure": ("bar", "psi"),
    "gauge_pressure": ("barg", "psig"),
    "absolute_pressure": ("bara", "psia"),
    "viscosity": ("cSt", "cSt"),
    "dynamic_viscosity": ("cP", "cP"),
    "temperature": ("°C", "°F"),
    "kelvin": ("K", "K"),
    "power": ("kW", "hp"),
    "speed": ("rpm", "rpm"),
    "frequency": ("Hz", "Hz"),
    "percent": ("%", "%"),
    "volume_share": ("vol%", "vol%"),
    "mass_share": ("wt%", "wt%"),
    "specific_speed": ("metric", "us"),
    "metric_flow": ("m³/h", "m³/h"),
    "metric_head": ("m", "m"),
    "metric_size": ("mm", "mm"),
    "metric_pressure": ("bar", "bar"),
    "metric_power": ("kW", "kW"),
    "metric_specific_speed": ("metric", "metric"),
    "us_flow": ("gpm", "gpm"),
    "us_head": ("ft", "ft"),
    "us_power": ("hp", "hp"),
}
# Kinds that need no conversion but a scale: (label, SI value of one).
_PLAIN: dict[str, tuple[str, float]] = {
    "number": ("", 1),
    "efficiency": ("", 1),
    "density": ("", 1000),  # shown as specific gravity
    "money": ("USD", 1),
    "energy": ("kWh", 3.6e6),
    "hours": ("h", 3600),
    "angle": ("rad", 1),
    "force": ("kN", 1000),
}
_LABELS = {"metric": "(rpm, m³/s, m)", "us": "(rpm, gpm, ft)"}


class Text(str):
    """A sentence in SI units that also knows its wording in US units, which is worked out only if asked for."""

    __slots__ = ("_us",)
    _us: str | Callable[[], str] | None

    def __new__(cls, si: str, us: str | Callable[[], str] | None = None) -> Self:
        text = str.__new__(cls, si)
        text._us = us
        return text

    @property
    def us(self) -> str:
        if callable(self._us):
            self._us = self._us()
        return str(self) if self._us is None else self._us

    def __reduce__(self) -> tuple[type[Self], tuple[str, str]]:
        return type(self), (str(self), self.us)

    @classmethod
    def __get_pydantic_core_schema__(cls, _source: Any, _handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        """Written as its SI string; read from a string, or from the {si, us} of a record."""
        string = core_schema.str_schema()
        pair = core_schema.typed_dict_schema({key: core_schema.typed_dict_field(string) for key in ("si", "us")})
        return core_schema.no_info_after_validator_function(
            lambda stored: cls(stored) if isinstance(stored, str) else cls(**stored),
            core_schema.union_schema([string, pair]),
            serialization=core_schema.simple_ser_schema("str"),
        )


def worded(text: str, units: Units) -> str:
    """The wording of a text in these units."""
    return text.us if units == "us" and isinstance(text, Text) else str(text)


def say(template: str, **values: object) -> Text:
    """Fill one of the program's own templates in both systems of units."""
    return Text(
        template.format_map(values),
        lambda: template.format_map({name: getattr(value, "us", value) for name, value in values.items()}),
    )


def joined(separator: str, parts: Iterable[str]) -> Text:
    """Join texts in both systems of units."""
    listed = list(parts)
    return Text(separator.join(listed), lambda: separator.join(worded(part, "us") for part in listed))


@cache
def _display(kind: str, units: Units) -> tuple[str, float, float]:
    if kind in _PLAIN:
        return *_PLAIN[kind], 0.0
    metric, us = DISPLAY_UNITS[kind]
    label = us if units == "us" else metric
    unit = find_unit(label)
    assert unit is not None
    return _LABELS.get(label, label), unit.scale, unit.offset


def unit_label(kind: str, units: Units = "si") -> str:
    """The unit in which a kind is shown."""
    return _display(kind, units)[0]


def from_si(value: float, kind: str, units: Units = "si") -> float:
    """An SI value in the unit in which its kind is shown."""
    _, scale, offset = _display(kind, units)
    return (value - offset) / scale


def to_si(value: float, kind: str, units: Units = "si") -> float:
    """The reverse of from_si."""
    _, scale, offset = _display(kind, units)
    return value * scale + offset


def stored(value: float, kind: str) -> float:
    """A value as results hold it: in its metric unit, to eight figures, so that no noise of conversion shows."""
    return float(f"{round(from_si(value, kind), 12):.8g}")


def stored_if_known(value: float | None, kind: str) -> float | None:
    return None if value is None else stored(value, kind)


def figure(number: float, digits: int = 4) -> str:
    """A number to so many significant figures, with thousands separators and no trailing zeros."""
    if abs(number) < 1e-10:
        return "0"
    if "e" not in (text := f"{number:,.{digits}g}"):
        return text
    decimals = digits - 1 - math.floor(math.log10(abs(number)))
    return f"{round(number, decimals):,.0f}" if decimals <= 0 else f"{number:.{decimals}f}".rstrip("0")


@lru_cache(maxsize=1024)
def quantity(value: float, kind: str, digits: int = 4) -> Text:
    """An SI value with its unit: '68.14 m³/h', which is '300 gpm' in US units."""
    return Text(written(value, kind, digits, "si"), partial(written, value, kind, digits, "us"))


def written(value: float, kind: str, digits: int, units: Units) -> str:
    label, scale, offset = _display(kind, units)
    return f"{figure((value - offset) / scale, digits)} {label}".rstrip()
