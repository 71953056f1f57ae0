"""What the casing must stand: pressures, temperatures and flanges."""

import math
from typing import NamedTuple

from selector.calculations import enquiry
from selector.calculations.method import BAR, interpolate
from selector.decision.model import Sizing
from selector.duty.ledger import Ledger
from selector.duty.worksheet import Worksheet
from selector.rules.base import KnowledgeBase
from selector.sizing.machine import Machine
from selector.specification.clauses import Settled

_LIQUEFIED = ("liquefied_gas", "ammonia", "chlorine", "oxygen", "inert_gas")


class Casing(NamedTuple):
    """In SI; pressures are gauge."""

    shut_off_head: float | None
    relief: float | None
    greatest: float
    design: float
    temperature: float
    flange_class: int | None


def coldest_metal(ledger: Ledger) -> float:
    """A liquefied gas that leaks chills the metal to its boiling point in the open."""
    temperature, group = ledger["temperature"], ledger.service.liquid_group
    atmospheres = ledger.values.get("vapor_pressure", 0.0) / ledger["atmosphere"]
    light = group in (None, "hydrocarbon") and ledger["density"] < 1000 * ledger.base.value("light_gravity")
    if atmospheres > 1 and (group in _LIQUEFIED or light):
        return enquiry.boiling_point.function(temperature, atmospheres)
    return temperature


def casing_of(machine: Machine, sizing: Sizing, settled: Settled, sheet: Worksheet) -> Casing:
    value, suction = machine.base.value, machine.most("max_suction_pressure")
    rise, limited_by = machine.most("differential_pressure"), settled.one("overpressure")
    shut_off = relief = None
    if limited_by == "shut_off":
        shut_off = max(value("usual_shut_off") * machine.most("head"), *(at.head_m for at in sizing.curve), 0.0)
        allowance = value("impeller_allowance")
        if machine.service.driver in ("speed_drive", "turbine", "engine"):
            allowance *= value("overspeed") ** 2
        greatest = sheet.run(enquiry.shut_off_pressure, suction, allowance, shut_off, machine.most("density"))
    elif limited_by == "relief":
        relief = sheet.run(enquiry.relief_pressure, suction, rise, machine.relief_margin)
        greatest = relief * (1 + value("relief_accumulation"))
    else:
        greatest = suction + rise
    needed = greatest
    if limited_by == "shut_off" and settled.one("pump_build") == "api":
        needed = sheet.run(enquiry.casing_pressure, greatest, value("api_casing_margin"), greatest - suction)
    temperature = machine.most("temperature") + value("design_temperature_margin")
    least_class = settled.one("least_flange_class")
    floor = value("api_casing_pressure" if int(least_class or 0) >= 300 else "least_design_pressure")
    return Casing(
        shut_off_head=shut_off,
        relief=relief,
        greatest=greatest,
        design=math.ceil(max(needed, floor) / BAR) * BAR,
        temperature=temperature,
        flange_class=flange_class(machine.base, needed, temperature, int(least_class)) if least_class else None,
    )


def flange_class(base: KnowledgeBase, pressure: float, temperature: float, least: int) -> int | None:
    """The least class that holds in steel and in 316 alike; None outside the tables."""
    light, heavy = base.tables["flange_class_150"].rows, base.tables["flange_class_300"].rows
    if temperature > heavy[-1][0]:
        return None
    ratings = {150: interpolate(temperature, light)}
    ratings |= {name: factor * interpolate(temperature, heavy) for name, factor in enquiry.FLANGE_FACTORS.items()}
    return next((name for name, rating in ratings.items() if name >= least and rating >= pressure), None)
