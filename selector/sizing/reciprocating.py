"""Size a plunger, piston or diaphragm pump."""

from selector.calculations import reciprocating as formulas
from selector.calculations import system
from selector.calculations.method import INCH
from selector.sizing.machine import Machine, Point
from selector.units.display import Text, quantity, say

# Judgement: the longest stroke for a hydraulic power up to so many W, and the power from which a triplex becomes a
# quintuplex.
_STROKES = ((300, 1 * INCH), (8e3, 2 * INCH), (60e3, 4 * INCH), (250e3, 6 * INCH), (float("inf"), 8 * INCH))
_QUINTUPLEX_POWER = 100e3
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


def size_reciprocating(machine: Machine) -> None:
    run, design = machine.run, machine.design
    power = max(point.hydraulic_power for point in machine.points)
    cylinders = 5 if int(design.cylinders) == 3 and power > _QUINTUPLEX_POWER else int(design.cylinders)
    actions = 2 if design.double_acting else 1
    # A large flow at low pressure needs a long stroke too, or the bore would dwarf it.
    stroke = next(stroke for most, stroke in _STROKES if max(power, machine.flow * 2e6) <= most)
    machine.speed = speed = run(formulas.crank_speed, stroke, machine.most("viscosity"), design.speed_factor)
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
    liquid_class = service.liquid_class or ("gassy" if point.ledger.values.get("gas") else "deaerated_water")
    factor = formulas.LIQUID_FACTORS[liquid_class]
    if not service.liquid_class:
        machine.advice.append(
            lambda: Text(f"liquid_class is not given: the acceleration head uses a cautious K of {factor:g}.")
        )
    sections = [
        (f"suction run {n}", run.length.value, run.bore) for n, run in enumerate(service.suction_pipes, 1) if run.length
    ]
    if service.suction_damper:
        bore = sections[-1][2]
        sections = [
            ("with damper", min(formulas.DAMPED_PIPE_DIAMETERS * bore, sum(section[1] for section in sections)), bore)
        ]
    for label, length, bore in sections:
        velocity = machine.run(system.pipe_velocity, point.flow, bore, label=label)
        point.acceleration_head += machine.run(
            formulas.acceleration_head, length, velocity, speed, constant, factor, label=label
        )
