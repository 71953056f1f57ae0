"""Rate the driver for the hardest thing that is asked of it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from selector.calculations import centrifugal, driver
from selector.calculations.method import FREEZING, WATER_DENSITY
from selector.sizing.curve import curve_shares, on_curve
from selector.sizing.machine import MOTOR, Machine, Point
from selector.sizing.motor import choose_motor, least_rating
from selector.units.display import Text

_OTHER_DRIVERS = {"turbine": "steam turbine", "engine": "engine"}
_WITH_OWN_MOTOR = ("submersible",)


class Load(NamedTuple):
    """The least rating in W that one case needs, and that case in words."""

    power: float
    case: str


class Rating(NamedTuple):
    """`motor` names the standard motor; a turbine or an engine has none."""

    power: float
    case: str
    motor: str | None


def name_driver(machine: Machine) -> None:
    """Give the machine the driver that the service asks for, or say why it has another."""
    asked, own = machine.service.driver, machine.driver
    if asked is None:
        return
    if own != MOTOR:
        machine.advice.append(lambda: Text(f"The driver that is asked for does not apply: {own} drives this type."))
    elif asked in _OTHER_DRIVERS and machine.pump.id in _WITH_OWN_MOTOR:
        machine.build_limit = (
            machine.build_limit or "its motor is part of the pump, so no turbine or engine can drive it"
        )
    elif asked in _OTHER_DRIVERS:
        machine.driver = _OTHER_DRIVERS[asked]
        machine.advice.append(
            lambda: Text(
                "The driver must give its rating at the site's worst conditions. The pump is laid out as for a motor,"
                " so another driver's speed may need a gear."
            )
        )


def rate_driver(machine: Machine) -> Rating | None:
    """None where air or a motive liquid drives the pump."""
    if machine.driver not in (MOTOR, *_OTHER_DRIVERS.values()):
        return None
    power, case = max(_loads(machine), key=lambda load: load.power)
    if machine.driver == MOTOR:
        rating, motor = choose_motor(machine.sheet, machine.service, power, with_margin=False)
    else:
        step = 10.0 ** (math.floor(math.log10(power)) - 1)
        rating, motor = math.ceil(power / step) * step, None
    machine.run(driver.driver_rating, power, rating / power, label=case)
    return Rating(rating, case, motor)


def _loads(machine: Machine) -> Iterator[Load]:
    hardest = max(machine.points, key=lambda point: point.shaft_power)
    case = f"case '{hardest.label}'" if hardest.label else "rated power"
    at_driver = _at_driver(machine, hardest.shaft_power)
    yield Load(least_rating(machine.sheet, machine.service, at_driver), f"{case} with its margin")
    if machine.design.method == "centrifugal":
        fastest = max(machine.points, key=lambda point: point.speed_share)
        yield _peak_of_curve(machine, fastest)
        if _may_run_on_water(machine):
            yield _water_run(machine, fastest)
    elif machine.design.method in ("reciprocating", "rotary"):
        yield from (_relieving(machine, point) for point in machine.points)


def _at_driver(machine: Machine, shaft_power: float, case: str = "") -> float:
    if not machine.transmission:
        return shaft_power
    label = ", ".join(filter(None, (machine.transmission, case)))
    return machine.run(driver.power_before_transmission, shaft_power, machine.transmission_efficiency, label=label)


def _on_curve(machine: Machine, point: Point, share: float, case: str) -> float:
    best_power = on_curve(machine, point, 1.0).shaft_power
    return machine.run(centrifugal.power_on_curve, best_power, share, machine.shut_off, label=case)


def _peak_of_curve(machine: Machine, point: Point) -> Load:
    shares = curve_shares(machine)
    peak = max(shares, key=lambda share: on_curve(machine, point, share).shaft_power)
    case = "the end of the curve" if peak == shares[-1] else "the peak of the power curve"
    if peak < 1:
        case = "the peak of power at low flow"
    power = _at_driver(machine, _on_curve(machine, point, peak, case), case)
    allowance = 1 + machine.base.value("curve_power_allowance")
    return Load(machine.run(driver.power_with_margin, power, allowance, label=case), case)


def _may_run_on_water(machine: Machine) -> bool:
    """A pump for a light liquid is flushed and run in on water, unless it works below freezing and is kept dry."""
    light = machine.most("density") < machine.base.value("light_gravity") * WATER_DENSITY
    return light and min(point.ledger["temperature"] for point in machine.points) > FREEZING


def _water_run(machine: Machine, point: Point) -> Load:
    case = "a water run at minimum flow"
    on_liquid = _on_curve(machine, point, machine.base.value("water_run_flow"), "minimum flow")
    on_water = machine.run(driver.power_on_water, on_liquid, point.ledger["density"], label="minimum flow")
    return Load(_at_driver(machine, on_water, case), case)


def _relieving(machine: Machine, point: Point) -> Load:
    """Viscous drag does not grow with pressure, so the added pressure costs only the mechanical losses."""
    value, rise = machine.base.value, point.ledger["differential_pressure"]
    setting = machine.most("differential_pressure") * (1 + machine.relief_margin)
    case = f"the relief pressure in case '{point.label}'" if point.label else "the relief pressure"
    relieving = machine.run(driver.relieving_rise, setting, value("relief_accumulation"), label=point.label)
    efficiency = max(float(point.facts["efficiency"]), machine.design.efficiency)
    power = machine.run(
        driver.power_at_relief, point.shaft_power, point.flow, relieving, rise, efficiency, label=point.label
    )
    return Load(_at_driver(machine, power, case), case)
