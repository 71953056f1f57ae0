"""Size a rotary pump: for slip at the lowest viscosity, and for power at the highest."""

import math

from selector.calculations import rotary as formulas
from selector.sizing.machine import Machine
from selector.sizing.reciprocating import relief_advice
from selector.sizing.suction import npshr_allowed
from selector.units.display import Text, quantity, say

_TEETH, _WIDTH_IN_MODULES = 12, 10  # judgement: usual proportions of a gear


def size_rotary(machine: Machine) -> None:
    run, design = machine.run, machine.design
    wear = machine.base.value("abrasive_derating") if machine.has("abrasive") else 1.0
    gentle = machine.has("shear_sensitive") or any(
        point.ledger.values.get("water_cut", 0) > machine.base.value("wet_oil") for point in machine.points
    )
    top_speed = min(design.speed * wear, machine.base.value("gentle_speed") if gentle else math.inf)
    speed, npshr = run(formulas.rotor_speed, top_speed, machine.most("viscosity"), machine.flow), design.npshr
    # On a thin liquid, slip would take most of a slower rotor's flow.
    may_slow = all(point.ledger["viscosity"] >= machine.base.value("thin_viscosity") for point in machine.points)
    least = machine.base.value("least_rotary_npshr")
    if may_slow and (allowed := max(npshr_allowed(machine), least)) < npshr:
        speed, npshr = run(formulas.speed_for_npshr, speed, allowed, npshr), allowed
    machine.speed = speed
    if design.geometry == "single_screw":
        machine.stages = int(
            run(
                formulas.cavity_stages,
                machine.most("differential_pressure"),
                machine.base.value("cavity_stage_pressure") * wear,
            )
        )
    to_displace = []
    for point in machine.points:
        machine.sheet.label = point.label
        slip = run(
            formulas.slip,
            design.slip,
            point.ledger["differential_pressure"] / (machine.stages or 1),
            point.ledger["viscosity"],
        )
        to_displace.append(run(formulas.flow_before_slip, point.flow, slip))
    machine.sheet.label = ""
    theoretical = max(to_displace)
    volume = run(formulas.displacement, theoretical, speed)
    geometry = _geometry(machine, volume, speed)
    for point in machine.points:
        machine.sheet.label = point.label
        drag = run(formulas.viscous_drag, point.ledger["dynamic_viscosity"], speed)
        pressure = point.ledger["differential_pressure"]
        efficiency = run(formulas.rotary_efficiency, point.flow, theoretical, pressure, drag, design.efficiency)
        point.facts |= {"efficiency": efficiency, "npshr": npshr}
    stages = f"{machine.stages} stage{'s' * (machine.stages > 1)}, " if machine.stages else ""
    machine.arrangement = lambda: say(
        "{stages}{volume} a revolution at {speed}{geometry}",
        stages=stages,
        volume=quantity(volume, "volume", 2),
        speed=quantity(speed, "speed", 2),
        geometry=say(geometry[0], size=quantity(geometry[1], "size", 2)) if geometry else "",
    )
    relief_advice(machine)
    if len(machine.points) == 1:
        machine.advice.append(
            lambda: Text(
                "Add a case for each end of the viscosity range: the thinnest sets the size, the thickest the power."
            )
        )
    if any(point.ledger.values.get("gas") for point in machine.points):
        machine.advice.append(lambda: Text("The flow is taken as liquid and gas together, at the inlet."))


def _geometry(machine: Machine, volume: float, speed: float) -> tuple[str, float] | None:
    """Rotors of usual proportions that give the displacement, proved by the texts' formulas."""
    if machine.design.geometry == "gear":
        module = math.cbrt(volume / (2 * math.pi * _TEETH * _WIDTH_IN_MODULES))
        machine.run(formulas.gear_flow_from_module, _TEETH * module, module, _WIDTH_IN_MODULES * module, speed)
        return "; gears of about {size} pitch diameter", _TEETH * module
    if machine.design.geometry == "single_screw":
        diameter = math.cbrt(volume / (4 * 0.2 * 3))  # judgement: eccentricity 0.2 and pitch 3 diameters
        machine.run(formulas.single_screw_flow, 0.2 * diameter, diameter, 3 * diameter, speed)
        return "; rotor about {size} across", diameter
    return None
