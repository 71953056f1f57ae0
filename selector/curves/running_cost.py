"""A year's energy over a load profile: throttled at fixed speed, against variable speed."""

from dataclasses import dataclass

from selector.calculations import affinity, cost, driver
from selector.calculations.method import HOUR
from selector.curves.curve import Curve
from selector.curves.matching import HEAD_TOLERANCE, SPEED_RANGE, Arrangement
from selector.curves.system import SystemCurve, ratio_through
from selector.duty.hydraulics import volume_flow
from selector.units.display import Text, quantity, say, stored


@dataclass(frozen=True)
class Drive:
    """What the user knows of the motor and of a variable-speed drive; the price is for one drive."""

    motor_efficiency: float | None = None
    efficiency: float | None = None
    price: float | None = None


@dataclass(frozen=True)
class LoadCost:
    """Powers are electrical, for all the pumps; None where the curve does not reach this load."""

    flow_m3h: float
    hours: float
    throttled_kw: float | None
    variable_speed_kw: float | None
    speed_ratio: float | None


@dataclass(frozen=True)
class RunningCost:
    """Yearly totals are None unless every load could be worked out."""

    loads: tuple[LoadCost, ...]
    motor_efficiency: float
    throttled_usd_per_year: float | None
    variable_speed_usd_per_year: float | None
    saving_usd_per_year: float | None
    payback_years: float | None
    notes: tuple[Text, ...]


def running_cost(
    curve: Curve, system: SystemCurve, arrangement: Arrangement, motor: float, drive: Drive
) -> RunningCost:
    """All the pumps run at every load. At variable speed the control valve is open."""
    from fluids.pump import VFD_efficiency

    ledger, pumps = system.ledger, arrangement.parallel * arrangement.series
    density, price = ledger["density"], ledger["energy_price"]
    profile = [
        (volume_flow(load.flow, density), load.hours or 0.0) for load in ledger.service.load_profile if load.flow
    ]
    if sum(hours for _, hours in profile) > 8784:
        ledger.refuse("load_profile", "its hours add up to more than a year; give hours a year")
    motor_efficiency = drive.motor_efficiency or driver.motor_efficiency.function(motor)

    def electrical(shaft: float, drive_efficiency: float = 1.0) -> float:
        """Of all the pumps. A motor efficiency that the user gives holds at every load."""
        at_load = drive.motor_efficiency or driver.part_load_motor_efficiency.function(motor_efficiency, shaft / motor)
        return pumps * driver.electrical_power.function(shaft, at_load, drive_efficiency)

    loads, notes = [], []
    for total, hours in profile or [(system.flow, ledger["operating_hours"])]:
        flow, needed = total / arrangement.parallel, system.at(total, with_valve=False) / arrangement.series
        throttled = curve.power(flow, density) if (curve.head.at(flow) or 0) >= needed * (1 - HEAD_TOLERANCE) else None
        ratio, varied = ratio_through(curve.head, flow, needed), None
        if ratio and SPEED_RANGE[0] <= ratio <= 1 + HEAD_TOLERANCE and (similar := curve.power(flow / ratio, density)):
            shaft = affinity.scaled_power.function(similar, ratio)
            losses = drive.efficiency or float(VFD_efficiency(motor, load=min(1.0, shaft / motor)))
            varied = electrical(shaft, losses)
        if throttled:
            throttled = electrical(throttled)
        if not (throttled and varied):
            ways = " or ".join(
                way for way, power in (("throttled", throttled), ("at variable speed", varied)) if not power
            )
            notes.append(
                say(
                    "The curve does not cover {flow} {ways}, so that total is left out.",
                    flow=quantity(total, "flow"),
                    ways=ways,
                )
            )
        loads.append(
            LoadCost(
                stored(total, "flow"),
                hours,
                throttled and stored(throttled, "power"),
                varied and stored(varied, "power"),
                ratio if varied else None,
            )
        )

    def yearly(name: str) -> float | None:
        powers = [(getattr(load, name), load.hours) for load in loads]
        if any(power is None for power, _ in powers):
            return None
        return round(
            sum(
                cost.energy_cost.function(driver.energy.function(kw * 1000, hours * HOUR), price)
                for kw, hours in powers
            ),
            2,
        )

    fixed, variable = yearly("throttled_kw"), yearly("variable_speed_kw")
    saving = None if fixed is None or variable is None else round(fixed - variable, 2)
    if saving is not None and saving <= 0:
        notes.append(Text("A drive saves nothing here: its own losses exceed the throttling."))
    elif saving and drive.price is None:
        notes.append(Text("For the payback, give --drive-cost."))
    payback = round(pumps * drive.price / saving, 3) if drive.price is not None and saving and saving > 0 else None
    return RunningCost(tuple(loads), round(motor_efficiency, 4), fixed, variable, saving, payback, tuple(notes))
