"""The density, viscosity and vapour pressure of a known liquid at a temperature."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from selector.calculations import liquid as formulas
from selector.calculations import pure_liquids
from selector.calculations.method import CENTISTOKES
from selector.rules.schema_names import Liquid, Properties, Rows

_Scale = tuple[Callable[[float], float], Callable[[float], float], Callable[[float], float]]
# What makes a property a straight line: of the temperature, of the value, and back to the value.
_LINEAR: _Scale = (float, float, float)
_ARRHENIUS: _Scale = (lambda kelvin: 1 / kelvin, math.log, math.exp)
_ASTM_D341: _Scale = (
    math.log,
    lambda viscosity: math.log(math.log(viscosity / CENTISTOKES + 0.7)),
    lambda z: (math.exp(math.exp(min(z, 3.2))) - 0.7) * CENTISTOKES,
)
_THINNEST_FOR_D341 = 0.5 * CENTISTOKES
_UNDER_CRITICAL = 0.98  # of the critical temperature, where a dense phase is read


class State(NamedTuple):
    """SI; the viscosity is dynamic. `in_range` is false where the values are those at an end of the liquid's range."""

    density: float
    viscosity: float
    vapor_pressure: float | None
    in_range: bool = True


def is_plain_water(liquid: Liquid) -> bool:
    return liquid.basis == "water" and not (
        liquid.density or liquid.viscosity or liquid.vapor_pressure or liquid.grades
    )


def range_of(liquid: Liquid) -> tuple[float, float]:
    if liquid.range:
        return liquid.range
    if liquid.cas:
        triple, critical = pure_liquids.liquid_range(liquid.cas)
        return triple, critical * _UNDER_CRITICAL
    if liquid.basis:
        return formulas.WATER_RANGE
    temperatures = [row[0] for table in (liquid, *liquid.grades) for row in (*table.density, *table.viscosity)]
    return min(temperatures), max(temperatures)


def state_of(liquid: Liquid, grade: float | None, temperature: float) -> State:
    """`grade` is a share by weight, or the number in the name. A liquid without grades is then blended with water."""
    low, high = range_of(liquid)
    held = min(max(temperature, low), high)
    if liquid.grades:
        below, above, share, inside = _between_grades(liquid, grade)
        state = _blend(_state(liquid, below, held), _state(liquid, above, held), share)._replace(in_range=inside)
    elif grade is not None:
        state = _blend(_water(temperature), _state(liquid, liquid, held), grade)
    else:
        state = _state(liquid, liquid, held)
    return state._replace(in_range=state.in_range and held == temperature)


def freezing_point(liquid: Liquid, grade: float | None) -> float | None:
    """The temperature under which it is surely solid. Without a grade, that is the lowest of any."""
    if liquid.grades:
        tables = liquid.grades if grade is None else _between_grades(liquid, grade)[:2]
        exact = [table for table in liquid.grades if table.at == grade]
        points = [table.freezes for table in exact or tables]
        return None if None in points else min(filter(None, points))
    if grade is not None:
        return None
    return liquid.freezes or (pure_liquids.liquid_range(liquid.cas)[0] if liquid.cas else None)


def critical_point(liquid: Liquid) -> tuple[float, float] | None:
    """Temperature and pressure, where the liquid is one substance."""
    if liquid.cas:
        temperature = pure_liquids.liquid_range(liquid.cas)[1]
        return temperature, pure_liquids.vapor_pressure(liquid.cas, temperature)
    return formulas.WATER_CRITICAL_POINT if liquid.basis else None


def _between_grades(liquid: Liquid, grade: float | None) -> tuple[Properties, Properties, float, bool]:
    """The grades on each side, the share of the way from one to the other, and whether it lies between the ends."""
    grades = liquid.grades
    wanted = (liquid.usual_grade or 0.0) if grade is None else grade
    for below, above in pairwise(grades):
        if below.at <= wanted <= above.at:
            # A grade's number, such as a viscosity grade, runs in ratios; a strength runs in steps.
            scale = math.log if below.at > 1 else float
            return below, above, (scale(wanted) - scale(below.at)) / (scale(above.at) - scale(below.at)), True
    nearest = min(grades, key=lambda one: abs(one.at - wanted))
    return nearest, nearest, 0.0, math.isclose(nearest.at, wanted, rel_tol=0.03)


def _blend(one: State, other: State, share: float) -> State:
    pressures = one.vapor_pressure, other.vapor_pressure
    return State(
        one.density + share * (other.density - one.density),
        one.viscosity * (other.viscosity / one.viscosity) ** share,
        pressures[0] * (pressures[1] / pressures[0]) ** share if pressures[0] and pressures[1] else None,
    )


def _water(temperature: float) -> State:
    held = min(max(temperature, formulas.WATER_RANGE[0]), formulas.WATER_RANGE[1])
    methods = formulas.water_density, formulas.water_viscosity, formulas.water_vapor_pressure
    density, viscosity, vapor_pressure = (method.function(held) for method in methods)
    return State(density, viscosity, vapor_pressure)


def _state(liquid: Liquid, table: Properties, temperature: float) -> State:
    def basis(name: str, at: float) -> float | None:
        if liquid.cas and name == "density":
            return pure_liquids.density(liquid.cas, liquid.molar_mass, at)
        if liquid.cas:
            return float(getattr(pure_liquids, name)(liquid.cas, at))
        return getattr(_water(at), name) if liquid.basis else None

    def value(name: str, scale: _Scale) -> float | None:
        rows: Rows = getattr(table, name) or getattr(liquid, name)
        if len(rows) > 1:
            return _along(rows, temperature, scale)
        if not rows:
            return basis(name, temperature)
        now, then = basis(name, temperature), basis(name, rows[0][0])
        return rows[0][1].value * (now / then if now and then else 1)

    rows: Rows = table.viscosity or liquid.viscosity
    kinematic = bool(rows) and rows[0][1].kind == "kinematic_viscosity"
    oily = kinematic and min(row[1].value for row in rows) >= _THINNEST_FOR_D341
    density, viscosity = value("density", _LINEAR), value("viscosity", _ASTM_D341 if oily else _ARRHENIUS)
    assert density is not None and viscosity is not None  # the schema asks for both
    return State(density, viscosity * density if kinematic else viscosity, value("vapor_pressure", _ARRHENIUS))


def _along(rows: Rows, temperature: float, scale: _Scale) -> float:
    """On the line through the two nearest rows."""
    across, up, back = scale
    first, second = next((pair for pair in pairwise(rows) if temperature <= pair[1][0]), (rows[-2], rows[-1]))
    share = (across(temperature) - across(first[0])) / (across(second[0]) - across(first[0]))
    return back(up(first[1].value) + share * (up(second[1].value) - up(first[1].value)))
