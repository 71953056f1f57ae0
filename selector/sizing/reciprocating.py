"""Size a plunger, piston or diaphragm pump."""

from functools import lru_cache
from typing import Any

from selector.calculations import reciprocating as formulas
from selector.calculations import system
from selector.calculations.method import Method
from selector.decision.model import BUILT_IN
from selector.rules.base import KnowledgeBase
from selector.sizing.machine import Machine, Point
from selector.units.display import Text, quantity, say

_RELIEF_MARGIN = 1.1
_NAMES = {1: "simplex", 2: "duplex", 3: "triplex", 5: "quintuplex"}


def relief_advice(machine: Machine) -> None:
    """What every displacement pump needs."""
    setting = _RELIEF_MARGIN * machine.most("pressure")
    machine.advice.append(
        lambda: say(
            "Fit a full-flow relief valve, set at {setting} or more (judgement: 10% over the working pressure)."
            " Control the flow by speed or bypass, never by throttling.",
            setting=quantity(setting, "pressure", 3),
        )
    )


@lru_cache(maxsize=8)
def _crank_speed(base: KnowledgeBase) -> Method[Any]:
    tables = base.tables["crank_speed_by_stroke"], base.tables["crank_speed_by_viscosity"]
    changed_by = "; ".join(table.source for table in tables if table.layer != BUILT_IN)
    return formulas.crank_speed.using(changed_by, by_stroke=tables[0].rows, by_viscosity=tables[1].rows)


def size_reciprocating(machine: Machine) -> None:
    run, design, base = machine.run, machine.design, machine.base
    power = max(point.hydraulic_power for point in machine.points)
    cylinders = 5 if int(design.cylinders) == 3 and power > base.value("quintuplex_power") else int(design.cylinders)
    actions = 2 if design.double_acting else 1
    frame_power = max(power, machine.flow * base.value("least_frame_pressure"))
    strokes = base.tables["stroke_by_power"].rows
    stroke = next((stroke for least, stroke in reversed(strokes) if frame_power > least), strokes[0][1])
    machine.speed = speed = run(_crank_speed(base), stroke, machine.most("viscosity"), design.speed_factor)
    volumetric = run(formulas.expected_volumetric_efficiency, machine.most("differential_pressure"))
    bore = run(formulas.bore_for, machine.flow, stroke, speed, cylinders, actions, volumetric)
    constant = formulas.ACCELERATION_CONSTANTS[cylinders, design.double_acting]
    for point in machine.points:
        machine.sheet.label = point.label
        point.facts |= {
            "efficiency": run(formulas.reciprocating_efficiency, point.hydraulic_power),
            "npshr": design.npshr,
        }
        _add_acceleration_head(machine, point, speed * point.flow / machine.flow, constant)
    machine.arrangement = lambda: say(
        "{build}, {acting} acting, {speed}; bore about {bore}, stroke {stroke}",
        build=_NAMES[cylinders],
        acting=("single", "double")[actions - 1],
        speed=quantity(speed, "speed", 2),
        bore=quantity(bore, "size", 2),
        stroke=quantity(stroke, "size", 3),
    )
    relief_advice(machine)
    machine.advice.append(
        lambda: Text("Fit pulsation dampers close to the suction and the discharge (Stewart 2019, 2.2.2.16).")
    )
    if not all(point.ledger.service.suction_pipes for point in machine.points):
        machine.advice.append(lambda: Text("Acceleration head is not taken off NPSHa: give suction_pipes."))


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
