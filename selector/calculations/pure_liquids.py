"""Saturated pure liquids by CAS number, from the tables of Perry's Handbook that the chemicals library ships.

The tables are read as text, since that library's own reader would start pandas for three rows.
"""

import csv
from functools import cache
from importlib.util import find_spec
from pathlib import Path

_DENSITY = "Density/Perry Parameters 105.tsv"
_VISCOSITY = "Viscosity/Table 2-313 Viscosity of Inorganic and Organic Liquids.tsv"
_VAPOR_PRESSURE = "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"


@cache
def _table(name: str) -> dict[str, list[str]]:
    spec = find_spec("chemicals")
    assert spec is not None and spec.origin is not None
    with (Path(spec.origin).parent / name).open(encoding="utf-8", newline="") as stream:
        return {row[0]: row[2:] for row in csv.reader(stream, delimiter="\t")}


@cache
def _row(table: str, cas: str) -> tuple[float, ...]:
    """The coefficients, then the least and the greatest temperature."""
    return tuple(map(float, _table(table)[cas]))


def is_listed(cas: str) -> bool:
    return all(cas in _table(name) for name in (_DENSITY, _VISCOSITY, _VAPOR_PRESSURE))


def liquid_range(cas: str) -> tuple[float, float]:
    """The triple point and the critical temperature, in K."""
    *_, low, high = _row(_VAPOR_PRESSURE, cas)
    return low, high


def density(cas: str, molar_mass: float, temperature: float) -> float:
    """In kg/m3, by DIPPR equation 105. The molar mass is in g/mol."""
    from chemicals.dippr import EQ105

    *coefficients, low, high = _row(_DENSITY, cas)
    return float(EQ105(min(max(temperature, low), high), *coefficients)) * molar_mass / 1000


def viscosity(cas: str, temperature: float) -> float:
    """In Pa s, by DIPPR equation 101, held at the ends of its range."""
    return _equation_101(_VISCOSITY, cas, temperature)


def vapor_pressure(cas: str, temperature: float) -> float:
    """In Pa, by DIPPR equation 101; above the critical temperature it is the critical pressure."""
    return _equation_101(_VAPOR_PRESSURE, cas, temperature)


def _equation_101(table: str, cas: str, temperature: float) -> float:
    from chemicals.dippr import EQ101

    *coefficients, low, high = _row(table, cas)
    return float(EQ101(min(max(temperature, low), high), *coefficients))
