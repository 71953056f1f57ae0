"""The worked examples of the course that rest on formulas. Arguments and results are SI."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from scipy.optimize import brentq

from selector.calculations import affinity, centrifugal, driver, liquid, system, viscous
from selector.calculations.method import WATER_DENSITY
from selector.rules.base import KnowledgeBase

Line = list[tuple[float, float]]
_END_OF_CURVE = 1.4  # of the best-efficiency flow: past every operating point that the sliders reach
_SHARES = [_END_OF_CURVE * step / 42 for step in range(43)]


class Column(NamedTuple):
    pressure: float
    hydraulic_power: float


def column(head: float, flow: float, gravity: float) -> Column:
    """What one head means on a liquid of this specific gravity."""
    density = gravity * WATER_DENSITY
    return Column(system.pressure_from_head(head, density), driver.hydraulic_power(flow, head, density))


class Crossing(NamedTuple):
    """`flow` is zero where the pump cannot make the static head; `head` is then its shut-off head."""

    pump_curve: Line
    system_curve: Line
    flow: float
    head: float
    valve_loss: float
    shaft_power: float
    share_of_best_flow: float


def crossing(
    *,
    flow: float,
    head: float,
    static_head: float,
    length: float,
    bore: float,
    friction_factor: float,
    open_valve: float,
    valve: float,
    speed: float,
) -> Crossing:
    """Where a water pump runs. `valve` and `speed` are shares, and `open_valve` is the open valve's loss coefficient.

    The valve is linear: its coefficient grows with the inverse square of its opening.
    """
    best_flow, best_head = affinity.scaled_flow(flow, speed), affinity.scaled_head(head, speed)

    def made(at: float) -> float:
        return centrifugal.head_on_curve.function(best_head, at / best_flow)

    def loss(at: float, pipe: float) -> float:
        velocity = system.pipe_velocity.function(at, bore)
        return system.friction_loss.function(friction_factor, pipe, bore, open_valve / valve**2, velocity)

    def needed(at: float) -> float:
        return static_head + loss(at, length)

    running = _flow_where(lambda at: made(at) - needed(at), _END_OF_CURVE * best_flow)
    best_power = affinity.scaled_power(
        driver.shaft_power(driver.hydraulic_power(flow, head, WATER_DENSITY), _water_efficiency(flow, head)), speed
    )
    return Crossing(
        pump_curve=[(share * best_flow, made(share * best_flow)) for share in _SHARES],
        system_curve=[(share * flow, needed(share * flow)) for share in _SHARES],
        flow=running,
        head=made(running),
        valve_loss=loss(running, pipe=0),
        shaft_power=centrifugal.power_on_curve(best_power, running / best_flow, centrifugal.SHUT_OFF_RISE),
        share_of_best_flow=running / best_flow,
    )


def _flow_where(surplus: Callable[[float], float], greatest: float) -> float:
    return float(brentq(surplus, 0, greatest)) if surplus(0) > 0 else 0.0


def _water_efficiency(flow: float, head: float, speed: float = centrifugal.motor_speed(50, 2)) -> float:
    return centrifugal.process_pump_efficiency(flow, centrifugal.specific_speed(speed, flow, head))


class Suction(NamedTuple):
    """`pressure_head` is what the atmosphere gives over the vapour pressure; `needed` is NPSHr with its margin."""

    pressure_head: float
    npsha: float
    npshr: float
    needed: float

    @property
    def state(self) -> Literal["safe", "marginal", "cavitating", "boiling"]:
        if self.npsha >= self.needed:
            return "safe"
        if self.npsha >= self.npshr:
            return "marginal"
        return "cavitating" if self.npsha > 0 else "boiling"


def suction(
    base: KnowledgeBase, *, flow: float, speed: float, loss: float, temperature: float, level: float
) -> Suction:
    """An end-suction pump on water from an open tank at sea level."""
    atmosphere = system.atmospheric_pressure(0)
    vapor_pressure, density = liquid.water_vapor_pressure(temperature), liquid.water_density(temperature)
    npshr = centrifugal.npsh_required(speed, flow, 1, base.value("usual_suction_specific_speed"))
    margin = base.types["end_suction"].design.npsh_margin or 0.0
    return Suction(
        pressure_head=system.head_from_pressure(atmosphere - vapor_pressure, density),
        npsha=system.npsh_available(atmosphere, vapor_pressure, level, loss, density),
        npshr=npshr,
        needed=system.npsh_needed(npshr, margin, base.value("npsh_factor_stable")),
    )


class Impeller(NamedTuple):
    specific_speed: float
    shape: str
    diameter: float


def impeller(flow: float, speed: float, head: float) -> Impeller:
    """The one impeller that suits a duty."""
    specific_speed = centrifugal.specific_speed(speed, flow, head)
    diameter = max(
        centrifugal.impeller_diameter(speed, head, specific_speed), centrifugal.diameter_for_flow(speed, flow)
    )
    return Impeller(specific_speed, centrifugal.impeller_class(specific_speed), diameter)


class Derated(NamedTuple):
    """A pump's curves on one liquid, and its best efficiency point."""

    head_curve: Line
    efficiency_curve: Line
    flow: float
    head: float
    efficiency: float
    shaft_power: float


def derated(*, flow: float, head: float, speed: float, gravity: float, viscosity: float) -> Derated:
    """`flow` and `head` are the best efficiency point on water."""
    parameter = viscous.parameter_from_water(flow, head, viscosity, speed)
    flow_factor = viscous.flow_factor(parameter)
    best_flow, best_head = flow * flow_factor, head * viscous.head_factor(flow_factor, 1)
    efficiency = _water_efficiency(flow, head, speed) * viscous.efficiency_factor(parameter)
    hydraulic_power = driver.hydraulic_power(best_flow, best_head, gravity * WATER_DENSITY)
    return Derated(
        head_curve=[
            (share * best_flow, centrifugal.head_on_curve(head, share) * viscous.head_factor(flow_factor, share))
            for share in _SHARES
        ],
        efficiency_curve=[
            (share * best_flow, efficiency * centrifugal.part_load_factor.function(share)) for share in _SHARES
        ],
        flow=best_flow,
        head=best_head,
        efficiency=efficiency,
        shaft_power=driver.shaft_power(hydraulic_power, efficiency),
    )
