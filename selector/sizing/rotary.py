"""Size a rotary pump: for slip at the lowest viscosity, and for power at the highest."""

import math

from selector.calculations import centrifugal
from selector.calculations import rotary as formulas
from selector.sizing.machine import Machine
from selector.sizing.reciprocating import relief_advice
from selector.sizing.suction import npshr_allowed
from selector.units.display import Text, quantity, say

_AS_GOOD_AS_DIRECT = 1.03  # a motor may be this much faster than the speed that was wanted
_TEETH, _WIDTH_IN_MODULES = 12, 10  # judgement: usual proportions of a gear


def _speeds(machine: Machine, wear: float) -> tuple[float, float]:
    """The speed that the liquid allows, and the one that is used: lower for NPSH, and a motor's if one is near."""
    design, value, thickest = machine.design, machine.base.value, machine.most("viscosity")
    gentle = machine.has("shear_sensitive") or machine.most("water_cut") > value("wet_oil")
    top_speed = min(design.speed * wear, value("gentle_speed") if gentle else math.inf)
    normal = speed = min(machine.run(formulas.rotor_speed, top_speed, thickest, machine.flow), machine.caps.speed)
    allowed = max(npshr_allowed(machine), min(design.npshr, value("least_rotary_npshr")))
    # On a thin liquid, slip would take most of a slower rotor's flow.
    if (
        allowed < math.inf
        and design.npshr
        and all(p.ledger["viscosity"] >= value("thin_viscosity") for p in machine.points)
    ):
        for_npsh = formulas.fastest_for_npshr(allowed, design.npshr, design.speed, thickest)
        speed = min(normal, max(for_npsh, normal * value("slowest_rotor_share")))
    frequency = machine.points[0].ledger["frequency"]
    reach = _AS_GOOD_AS_DIRECT if speed == normal else 1.0
    for poles in (2, 4, 6, 8):
        direct = centrifugal.motor_speed.function(frequency, poles)
        if speed == machine.caps.speed and speed < direct <= speed * (1 + value("nameplate_speed_gap")):
            return speed, speed
        if speed * value("direct_drive_share") <= direct <= min(speed * reach, machine.caps.speed):
            return (direct if speed == normal else normal), machine.run(centrifugal.motor_speed, frequency, poles)
    machine.transmission = "reduction gear"
    return normal, speed


def size_rotary(machine: Machine) -> None:
    run, design, value = machine.run, machine.design, machine.base.value
    wear = value("abrasive_derating") if machine.has("abrasive") else 1.0
    normal, speed = _speeds(machine, wear)
    if design.geometry == "single_screw":
        stage_pressure = value("cavity_stage_pressure") * wear
        machine.stages = int(run(formulas.cavity_stages, machine.most("differential_pressure"), stage_pressure))
        if machine.stages > design.stages[1] > 1:
            machine.build_limit = "it would take too many stages"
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
    if (fastest := theoretical * 60 / value("least_displacement")) < speed:
        normal, speed, machine.transmission = fastest, fastest, "reduction gear"
        if speed < value("least_displacement_speed"):
            machine.build_limit = "the rotor would be too small"
    machine.speed, volume = speed, run(formulas.displacement, theoretical, speed)
    if design.passage:
        machine.sizes["solids_passage"] = design.passage * math.cbrt(volume)
    geometry = _geometry(machine, volume, speed)
    for point in machine.points:
        machine.sheet.label = point.label
        # A rotor that is slowed for NPSH is larger too, so it is not credited with less drag.
        drag = run(formulas.viscous_drag, point.ledger["dynamic_viscosity"], normal)
        npshr = run(formulas.npsh_required, design.npshr, speed, design.speed, point.ledger["viscosity"])
        pressure = point.ledger["differential_pressure"]
        efficiency = run(formulas.rotary_efficiency, point.flow, theoretical, pressure, drag, design.efficiency)
        point.facts |= {"efficiency": efficiency, "npshr": npshr}
    stages = f"{machine.stages} stage{'' if machine.stages == 1 else 's'}, " if machine.stages else ""
    drive = f" through a {machine.transmission}" if machine.transmission else ""
    machine.arrangement = lambda: say(
        "{stages}{volume} a revolution at {speed}{drive}{geometry}",
        stages=stages,
        drive=drive,
        volume=quantity(volume, "volume", 2),
        speed=quantity(speed, "speed", 2 if drive else 3),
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
