"""Work each kind of sum with the product's own formulas."""

from collections.abc import Callable, Mapping

from selector.calculations import affinity, centrifugal, driver, liquid, system
from selector.calculations.method import WATER_DENSITY, method
from selector.decision.model import Step
from selector.duty.worksheet import Worksheet
from selector.units.display import DISPLAY_UNITS, Units, from_si
from selector.units.parsing import parse_any

Givens = Mapping[str, float]  # in SI


@method("r = n / n0", "n:speed n0:speed", "number", "definition")
def _speed_ratio(new_speed: float, speed: float) -> float:
    """Ratio of the speeds."""
    return new_speed / speed


@method("H = Ht / z", "Ht:head z:number", "head", "definition")
def _stage_head(head: float, stages: float) -> float:
    """Head of one stage."""
    return head / stages


def _pressure(sheet: Worksheet, given: Givens) -> float:
    return sheet.run(system.pressure_from_head, given["head"], given["density"])


def _power(sheet: Worksheet, given: Givens) -> float:
    hydraulic = sheet.run(driver.hydraulic_power, given["flow"], given["head"], given["density"])
    return sheet.run(driver.shaft_power, hydraulic, given["efficiency"])


def _kinematic_viscosity(sheet: Worksheet, given: Givens) -> float:
    return sheet.run(liquid.kinematic_viscosity, given["viscosity"], given["density"])


def _head(sheet: Worksheet, given: Givens) -> float:
    source = given["source_pressure"], given["source_level"], given["suction_loss"]
    destination = given["destination_pressure"], given["destination_level"], given["discharge_loss"]
    suction = sheet.run(system.suction_head, *source, given["density"])
    discharge = sheet.run(system.discharge_head, *destination, 0, given["density"])
    return sheet.run(system.total_head, discharge, suction)


def _affinity_head(sheet: Worksheet, given: Givens) -> float:
    return sheet.run(affinity.scaled_head, given["head"], sheet.run(_speed_ratio, given["new_speed"], given["speed"]))


def _velocity(sheet: Worksheet, given: Givens) -> float:
    return sheet.run(system.pipe_velocity, given["flow"], given["bore"])


def _npsha(sheet: Worksheet, given: Givens) -> float:
    names = ("source_pressure", "vapor_pressure", "source_level", "suction_loss", "density")
    return sheet.run(system.npsh_available, *(given[name] for name in names))


def _specific_speed(sheet: Worksheet, given: Givens) -> float:
    stage_head = sheet.run(_stage_head, given["head"], given["stages"])
    return sheet.run(centrifugal.specific_speed, given["speed"], given["flow"], stage_head)


def _affinity_power(sheet: Worksheet, given: Givens) -> float:
    ratio = sheet.run(_speed_ratio, given["new_speed"], given["speed"])
    return sheet.run(affinity.scaled_power, given["shaft_power"], ratio)


# Each topic's working, and the kind of its answer.
SUMS: dict[str, tuple[Callable[[Worksheet, Givens], float], str]] = {
    "pressure": (_pressure, "pressure"),
    "power": (_power, "power"),
    "kinematic_viscosity": (_kinematic_viscosity, "viscosity"),
    "head": (_head, "head"),
    "affinity_head": (_affinity_head, "head"),
    "velocity": (_velocity, "velocity"),
    "npsha": (_npsha, "head"),
    "specific_speed": (_specific_speed, "specific_speed"),
    "affinity_power": (_affinity_power, "power"),
}


def solve(topic: str, values: Mapping[str, str], units: Units) -> tuple[float, str, tuple[Step, ...]]:
    """The answer in the learner's units, its unit, and the working."""
    given = {name: parse_any(value).value for name, value in values.items()}
    given["density"] = given.get("specific_gravity", 1) * WATER_DENSITY
    work, kind = SUMS[topic]
    sheet = Worksheet()
    answer = work(sheet, given)
    metric, us = DISPLAY_UNITS[kind]
    return from_si(answer, kind, units), us if units == "us" else metric, sheet.steps()
