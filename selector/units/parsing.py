"""Read a unit, or a number with its unit, into SI."""

import math
import re
import unicodedata
from collections.abc import Collection
from functools import cache, lru_cache
from importlib import resources
from typing import Any, NamedTuple

from selector.errors import QuantityError
from selector.units.numbers import Decimal, split_number

# Each kind: its SI unit, the factor on that unit, what to call it, and units to suggest.
KINDS: dict[str, tuple[str, float, str, str]] = {
    "flow": ("m**3/s", 1, "flow", "m3/h, L/s, gpm or BPD"),
    "mass_flow": ("kg/s", 1, "mass flow", "kg/h, t/h or lb/h"),
    "length": ("m", 1, "length or head", "m, ft or mm"),
    "pressure": ("pa", 1, "pressure", "bar, kPa or psi"),
    "density": ("kg/m**3", 1, "density", "kg/m3 or lb/ft3"),
    "dynamic_viscosity": ("pas", 1, "viscosity", "cP or mPa.s"),
    "kinematic_viscosity": ("m**2/s", 1, "kinematic viscosity", "cSt or SSU"),
    "temperature": ("k", 1, "temperature", "degC, degF or K"),
    "percent": ("percent", 0.01, "percentage", "%"),
    "volume_share": ("volpercent", 0.01, "share by volume", "vol%"),
    "mass_share": ("wtpercent", 0.01, "share by weight", "wt%"),
    "frequency": ("hz", 1, "frequency", "Hz"),
    "speed": ("rpm", 1, "speed", "rpm"),
    "power": ("w", 1, "power", "kW or hp"),
    "time": ("s", 1, "time", "h"),
    "velocity": ("m/s", 1, "velocity", "m/s or ft/s"),
    "area": ("m**2", 1, "area", "cm2 or in2"),
    "volume": ("m**3", 1, "volume", "L or gal"),
    "specific_speed": ("metric", 1, "specific speed", "metric (rpm, m3/s, m) or us (rpm, gpm, ft)"),
}

# Applied in order to the lower-case text, to reach the names of definitions.txt.
_RESPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (
            r"^(%|percent|pct)\s*\(?(by )?(vol(ume)?|v/v|v)\.?\)?$|^(vol(ume)?|v/v|v)[ .-]*(%|percent|pct)$",
            "volpercent",
        ),
        (r"^(%|percent|pct)\s*\(?(by )?(wt|weight|mass|w/w|m/m|w)\.?\)?$", "wtpercent"),
        (r"^(wt|weight|mass|w/w|w)[ .-]*(%|percent|pct)$", "wtpercent"),
        (r"^%$", "percent"),
        (r"^(1/min|min-1|r/min|rev/min|u/min|tr/min)$", "rpm"),
        (r"^(°|o|degrees?|deg)[ ._]*(?=[cfkr]$|celsius|fahrenheit)", "deg"),
        (r"\s*(of |col(umn)?\.? (of )?)?\b(liq(uid)?|fluid|head|lc|l\.c)\b\.?( col(umn)?\.?)?$", ""),
        (r"^(mm|m|ft|in)[ .]*(of )?(h2o|water|w\.?c\.?)( column)?$", r"\1wc"),
        (r"^(mm|in) hg", r"\1hg"),
        (r"\bin\b\.?|\"", "inch"),
        (r"^'$", "ft"),
        (r"[µμ]", "u"),
        (r"^(m?pa)[ .·⋅*-]*s(ec)?$", r"\1s"),
        (r"\b(u\.?s\.?|imp\.?|uk)[ -]*(?=g)", lambda match: match[1].replace(".", "")),
        (r"\bgpm\s*\(?us\)?", "gpm"),
        (r"\b(cubic|cu)[ .]*(m|meters?|metres?)\b", "cum"),
        (r"\b(cubic|cu)[ .]*(ft|feet|foot)\b", "cuft"),
        (r"\bsq[ .]*(cm|inch|m)\b", r"\g<1>2"),
        (r"\s+per\s+", "/"),
        (r"\*\*|\^", ""),
        (r"[ .·⋅*]+([a-z]+)-1$", r"/\1"),
        (r"[ .·⋅*]+([a-z]+)-([23])$", r"/\1\2"),
        (r"^(?:a(?=m3))?(m3|cum)[ _]?(h|hr|s|d|min)$", r"\1/\2"),
        (r"^am3", "m3"),
        (r"[.\s]", ""),
        (r"^kgm3$", "kg/m3"),
        (r"^(kg|lb)s?(?=/(cm|inch|in)2)", r"\1f"),
        (r"/in2", "/inch2"),
        (r"^b/d$", "bpd"),
    ]
]
_DATUM = re.compile(r"(.+?)[\s_,-]*[(\[]?(gauge|gage|ga|g|absolute|abs|a|diff|d)\.?[)\]]?")
_EXPRESSION = re.compile(r"[a-z]+[23]?(/[a-z]+[23]?)?")
_MEGA_VOLUME = re.compile(r"M(?P<volume>[Ll]|[mM]\^?3)(?P<rest>|\s*/.+|\s+(?i:per)\s.+|[ .·⋅*]+[A-Za-z]+-1)")
_ALWAYS_ABSOLUTE = {"atm", "torr"}


class Unit(NamedTuple):
    """How to bring a number in this unit to SI. A pressure may carry its datum, gauge or absolute."""

    kind: str
    scale: float = 1.0
    offset: float = 0.0
    datum: str | None = None
    saybolt: bool = False

    def to_si(self, number: float) -> float:
        return _saybolt_to_si(number) if self.saybolt else number * self.scale + self.offset


class Measure(NamedTuple):
    """A value in SI, with the kind of unit that it came in and the text as given."""

    value: float
    kind: str
    text: str
    datum: str | None = None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(resources.files(__package__).joinpath("definitions.txt").read_text("utf-8").splitlines())


@cache
def _kinds_by_dimension() -> dict[Any, str]:
    return {_registry().get_dimensionality(si_unit): kind for kind, (si_unit, *_) in KINDS.items()}


def _plain_unit(spelling: str) -> Unit | None:
    for pattern, replacement in _RESPELLINGS:
        spelling = pattern.sub(replacement, spelling)  # type: ignore[call-overload]
    if spelling in ("ssu", "sus"):
        return Unit("kinematic_viscosity", saybolt=True)
    if not _EXPRESSION.fullmatch(spelling):
        return None
    expression = re.sub(r"([23])", r"**\1", spelling)
    registry = _registry()
    try:
        kind = _kinds_by_dimension()[registry.get_dimensionality(expression)]
        si_unit, factor, *_ = KINDS[kind]
        zero, one = (registry.convert(number, expression, si_unit) * factor for number in (0.0, 1.0))
    except (KeyError, AttributeError, TypeError, ValueError):  # pint's errors derive from these
        return None
    return Unit(kind, float(f"{one - zero:.12g}"), zero, "absolute" if spelling in _ALWAYS_ABSOLUTE else None)


def _mega_flow(volume: str, per_time: str) -> Unit | None:
    """A capital M is mega. Where it may only be a capital, as in ML/MIN, the unit is taken as not known."""
    litres = volume[0] in "Ll"
    unit = _plain_unit(("l" if litres else "m3") + per_time.lower())
    if unit is None or not per_time:
        return unit and unit._replace(scale=unit.scale * 1e6)
    a_day = (_plain_unit("l/d" if litres else "m3/d") or unit).scale
    daily, hourly = unit.scale <= a_day * 1.01, unit.scale <= a_day * 24.1
    certain = (daily and (litres or volume[0] == "m")) or (hourly and volume == "L" and not per_time.isupper())
    return unit._replace(scale=unit.scale * 1e6) if certain else None


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit | None:
    """The unit that a text spells, or None."""
    if len(text) > 40:
        return None
    spelling = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).strip().replace("−", "-")
    if big := _MEGA_VOLUME.fullmatch(spelling):
        return _mega_flow(big["volume"], big["rest"])
    spelling = spelling.lower()
    if unit := _plain_unit(spelling):
        return unit
    if (match := _DATUM.fullmatch(spelling)) and (unit := _plain_unit(match[1])) and unit.kind == "pressure":
        return unit._replace(datum={"g": "gauge", "a": "absolute", "d": None}[match[2][0]])
    return None


def describe_kinds(kinds: Collection[str]) -> str:
    """The units to suggest for a field that takes these kinds."""
    return "; ".join(KINDS[kind][3] for kind in kinds)


def parse_unit(text: str, kinds: Collection[str]) -> Unit:
    """The unit that a text spells, which must be of one of the kinds."""
    unit = find_unit(text)
    if unit is None:
        if _MEGA_VOLUME.fullmatch(text.replace("³", "3")):
            raise QuantityError(f"in '{text[:40]}' the M may be mega or milli; write mL/h, L/h, m3/h or ML/d")
        if re.match(r"[ns]m[3³]", text.lower()):
            raise QuantityError(f"'{text}' is a volume at standard conditions; give the actual flow, or the mass flow")
        raise QuantityError(f"the unit '{text[:40]}' is not known; use {describe_kinds(kinds)}")
    if unit.kind not in kinds:
        if unit.kind == "percent" and "mass_share" in kinds:
            raise QuantityError("'%' could be by volume or by weight; write vol% or wt%")
        wanted = KINDS[next(iter(kinds))][2]
        raise QuantityError(
            f"'{text}' is a unit of {KINDS[unit.kind][2]}, not of {wanted}; use {describe_kinds(kinds)}"
        )
    return unit


def parse_measure(text: str, kinds: Collection[str], decimal: Decimal = "usual") -> Measure:
    """Read '500 gpm'. A number without a unit is refused."""
    number, unit_text = split_number(text, decimal)
    if not unit_text:
        example = re.split(",| or |;", describe_kinds(kinds))[0]
        raise QuantityError(
            f"{text.strip()} has no unit; write it as '{text.strip()} {example}' or in another"
            f" ({describe_kinds(kinds)})"
        )
    unit = parse_unit(unit_text, kinds)
    return Measure(unit.to_si(number), unit.kind, f"{number:.15g} {unit_text}", unit.datum)


def parse_any(text: str) -> Measure:
    """Read a number with a unit of any kind. One without a unit is of the kind 'number'."""
    number, unit = split_number(text)
    return parse_measure(text, KINDS) if unit else Measure(number, "number", text)


def _saybolt_to_si(seconds: float) -> float:
    """Invert the relation of ASTM D2161, which is not linear below 250 SSU, by bisection."""
    if seconds < 31:
        raise QuantityError(f"{seconds:g} SSU is below the start of the Saybolt scale (31 SSU); use cSt or cP")
    if seconds > 1e6:
        return seconds / 4.6324e6
    low, high = 0.0, seconds / 4.6324
    while not math.isclose(low, high, rel_tol=1e-12):
        v = (low + high) / 2
        if 4.6324 * v + (1 + 0.03264 * v) / ((3930.2 + 262.7 * v + 23.97 * v**2 + 1.646 * v**3) * 1e-5) < seconds:
            low = v
        else:
            high = v
    return low * 1e-6
