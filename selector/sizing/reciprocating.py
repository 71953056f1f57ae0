"""Size a plunger, piston or diaphragm pump."""

from functools import lru_cache
from typing import Any, NamedTuple

from selector.calculations import reciprocating as formulas
from selector.calculations import system
from selector.calculations.method import Method, interpolate
from selector.decision.model import BUILT_IN
from selector.rules.base import KnowledgeBase
from selector.sizing.machine import Machine, Point
from selector.sizing.suction import npshr_allowed
from selector.units.display import Text, quantity, say

_NAMES = {1: "simplex", 2: "duplex", 3: "triplex", 5: "quintuplex"}


def relief_advice(machine: Machine) -> None:
    """What every displacement pump needs."""
    machine.advice.append(
        lambda: Text("Fit a full-flow relief valve. Control the flow by speed or bypass, never by throttling.")
    )


@lru_cache(maxsize=8)
def _crank_speed(base: KnowledgeBase) -> Method[Any]:
    tables = base.tables["crank_speed_by_stroke"], base.tables["crank_speed_by_viscosity"]
    changed_by = "; ".join(table.source for table in tables if table.layer != BUILT_IN)
    return formulas.crank_speed.using(changed_by, by_stroke=tables[0].rows, by_viscosity=tables[1].rows)


class Frame(NamedTuple):
    """`limit` is why it cannot be built, if it cannot."""

    cylinders: int
    stroke: float
    speed: float
    bore: float
    limit: str | None


def _frame(machine: Machine, cylinders: int, stroke: float, volumetric: float, slowing: float) -> Frame:
    design = machine.design
    speed = _crank_speed(machine.base).function(stroke, machine.most("viscosity"), design.speed_factor * slowing)
    speed = min(speed, machine.caps.speed)
    bore = formulas.bore_for.function(
        machine.flow, stroke, speed, cylinders, 2 if design.double_acting else 1, volumetric
    )
    most_load = interpolate(stroke, machine.base.tables["rod_load_by_stroke"].rows) * 1000
    limit = None
    if formulas.rod_load.function(bore, machine.most("pressure")) > most_load:
        limit = "the rod load would be too high"
    elif bore > design.bore_to_stroke * stroke:
        limit = "the bore would be too large for the longest stroke"
    return Frame(cylinders, stroke, speed, bore, limit)


def _choose_frame(machine: Machine, volumetric: float, slowing: float) -> Frame:
    """From the stroke that suits the power, the first frame that carries the rod load with a bore in proportion."""
    design, base = machine.design, machine.base
    power = max(point.flow * point.ledger["differential_pressure"] for point in machine.points)
    frame_power, by_power = (
        max(power, machine.flow * base.value("least_frame_pressure")),
        base.tables["stroke_by_power"].rows,
    )
    usual = next((stroke for least, stroke in reversed(by_power) if frame_power > least), by_power[0][1])
    first = min(max(usual, design.least_stroke), design.most_stroke)
    longer = [stroke for stroke, _ in base.tables["rod_load_by_stroke"].rows if first < stroke <= design.most_stroke]
    counts = [int(design.cylinders)]
    if counts == [3]:
        counts = [5] if power > base.value("quintuplex_power") and "packed" in machine.pump.abilities else [3, 5]
    for cylinders in counts:
        for stroke in (first, *longer):
            if (frame := _frame(machine, cylinders, stroke, volumetric, slowing)).limit is None:
                return _no_smaller_than_built(machine, frame)
    return frame


def _no_smaller_than_built(machine: Machine, frame: Frame) -> Frame:
    """A small flow gets the least bore, with a shorter stroke and then a lower speed."""
    least = machine.design.least_bore
    if frame.bore >= least:
        return frame
    share = (frame.bore / least) ** 2
    stroke = max(least, frame.stroke * share)
    speed = frame.speed * share * frame.stroke / stroke
    limit = "the bore would be too small" if speed < machine.base.value("least_displacement_speed") else None
    return Frame(frame.cylinders, stroke, speed, least, limit)


def size_reciprocating(machine: Machine) -> None:
    run, design, actions = machine.run, machine.design, 2 if machine.design.double_acting else 1
    volumetric = run(formulas.expected_volumetric_efficiency, machine.most("differential_pressure"))
    frame = _choose_frame(machine, volumetric, slowing := _slowing_for_npsh(machine))
    if frame.limit and slowing < 1:
        frame = _choose_frame(machine, volumetric, slowing := 1.0)
    cylinders, stroke, speed, bore, machine.build_limit = frame
    if bore > design.least_bore and speed < machine.caps.speed:
        run(_crank_speed(machine.base), stroke, machine.most("viscosity"), design.speed_factor * slowing)
    run(formulas.bore_for, machine.flow, stroke, speed, cylinders, actions, volumetric)
    run(formulas.rod_load, bore, machine.most("pressure"))
    machine.speed = speed
    machine.sizes |= {"bore": bore, "stroke": stroke}
    machine.drive_slowly(machine.flow * machine.most("differential_pressure"))
    if design.hydraulic_drive or "no_shaft_seal" in machine.pump.abilities:
        machine.transmission = "hydraulic drive" if design.hydraulic_drive else "reduction gear"
    constant = formulas.ACCELERATION_CONSTANTS[cylinders, design.double_acting]
    for point in machine.points:
        machine.sheet.label = point.label
        efficiency = run(formulas.reciprocating_efficiency, point.flow * point.ledger["differential_pressure"])
        npshr = run(
            formulas.npsh_required, design.npshr, speed, _basic_speed(machine, stroke), point.ledger["viscosity"]
        )
        point.facts |= {"efficiency": efficiency, "npshr": npshr}
        _add_acceleration_head(machine, point, speed * point.flow / machine.flow, constant)
    transmission, slowest = machine.transmission, min(point.flow for point in machine.points) / machine.flow
    machine.arrangement = lambda: say(
        "{build}, {acting} acting, {speed} through a {transmission}{varied}; bore about {bore}, stroke {stroke}",
        build=_NAMES[cylinders],
        acting="double" if actions == 2 else "single",
        speed=quantity(speed, "speed", 2),
        transmission=transmission,
        varied=f" and a speed drive down to {slowest:.0%}" if slowest < 0.99 else "",
        bore=quantity(bore, "size", 2),
        stroke=quantity(stroke, "size", 3),
    )
    relief_advice(machine)
    machine.advice.append(
        lambda: Text("Fit pulsation dampers close to the suction and the discharge (Stewart 2019, 2.2.2.16).")
    )
    if not all(point.ledger.service.suction_pipes for point in machine.points):
        machine.advice.append(lambda: Text("Acceleration head is not taken off NPSHa: give suction_pipes."))


def _basic_speed(machine: Machine, stroke: float) -> float:
    """On a thin liquid."""
    return machine.design.speed_factor * interpolate(stroke, machine.base.tables["crank_speed_by_stroke"].rows)


def _slowing_for_npsh(machine: Machine) -> float:
    """The share of its normal speed that keeps the NPSH margin, or comes nearest."""
    viscosity, allowed, slowest = (
        machine.most("viscosity"),
        npshr_allowed(machine),
        machine.base.value("slowest_crank_share"),
    )
    normal = interpolate(viscosity, machine.base.tables["crank_speed_by_viscosity"].rows)
    shares = [share for _, share in machine.base.tables["geared_speeds"].rows if share > slowest]
    needs = formulas.npsh_required.function
    return next(
        (share for share in shares if needs(machine.design.npshr, share * normal, 1, viscosity) <= allowed), slowest
    )


def _add_acceleration_head(machine: Machine, point: Point, speed: float, constant: float) -> None:
    service = point.ledger.service
    if not service.suction_pipes:
        return
    liquid_class = service.liquid_class or ("gassy" if point.ledger.values.get("gas") else None)
    factor = machine.base.value(f"liquid_factor_{liquid_class}" if liquid_class else "assumed_liquid_factor")
    if not service.liquid_class:
        machine.advice.append(
            lambda: Text(f"liquid_class is not given: the acceleration head uses a cautious K of {factor:g}.")
        )
    sections = [
        (f"suction run {n}", run.length.value, run.bore) for n, run in enumerate(service.suction_pipes, 1) if run.length
    ]
    if service.suction_damper:
        bore = sections[-1][2]
        damped = machine.base.value("damped_pipe_diameters") * bore
        sections = [("with damper", min(damped, sum(section[1] for section in sections)), bore)]
    for label, length, bore in sections:
        velocity = machine.run(system.pipe_velocity, point.flow, bore, label=label)
        point.acceleration_head += machine.run(
            formulas.acceleration_head, length, velocity, speed, constant, factor, label=label
        )
