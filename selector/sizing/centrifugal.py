"""Size a centrifugal pump: one curve, laid out on water, and throttled or slowed where a case needs less."""

import math
from collections.abc import Sequence
from functools import partial

from selector.calculations import centrifugal as formulas
from selector.calculations import system
from selector.calculations.method import interpolate
from selector.rules.schema import Design
from selector.sizing.derating import Viscous, slurry_ratio, viscous_factors
from selector.sizing.layout import Layout, choose_layout
from selector.sizing.machine import Machine, Point
from selector.sizing.speeds import diameter_of
from selector.sizing.suction import npshr_reduction
from selector.units.display import Text, quantity, say

_ROUNDING = 1.001
_HALVINGS = 30


def size_centrifugal(machine: Machine) -> None:
    run, points, design = machine.run, machine.points, machine.design
    viscous, slurry = [Viscous()] * len(points), [1.0] * len(points)
    layout = choose_layout(machine, *(duty := _on_water(machine, viscous, slurry)))
    shut_off = machine.base.tables["shut_off_by_specific_speed"].rows
    machine.shut_off = interpolate(layout.specific_speed / math.sqrt(layout.eyes), shut_off)
    if machine.most("solids"):
        diameter = diameter_of(layout.speed, duty[0], duty[1] / layout.stages)
        slurry = [slurry_ratio(_in_case(machine, point), point, diameter) for point in points]
        layout = choose_layout(machine, *_on_water(machine, viscous, slurry))
    # Viscosity enlarges the impeller, but keeps the speed and the stages that a maker would start from.
    viscous = [
        viscous_factors(_in_case(machine, point), point, layout.stages, layout.specific_speed) for point in points
    ]
    thin = _on_water(machine, [Viscous()] * len(points), slurry)[0], layout.specific_speed
    machine.design_point = flow, head = _on_water(machine, viscous, slurry)
    for point, factors, ratio in zip(points, viscous, slurry, strict=True):
        machine.sheet.label = point.label
        if factors.flow < 1:
            run(formulas.flow_on_water, point.flow, factors.flow)
        if factors.head * ratio < 1:
            run(formulas.head_on_water, point.ledger["head"], factors.head, ratio)
    machine.sheet.label = ""
    layout = _set_out(machine, layout, flow, head)
    # Past the viscous method's range its factor on efficiency is held, so the larger impeller earns no credit.
    held = any(point.facts.get("viscous_correction_valid") is False for point in points)
    on_water = _efficiency_on_water(machine, layout, thin if held else (flow, layout.specific_speed))
    npshr = _npsh_required(machine, layout)
    for point, factors, ratio in zip(points, viscous, slurry, strict=True):
        machine.sheet.label = point.label
        reduction = npshr_reduction(machine, point)
        point.facts |= {
            "stages": layout.stages,
            "stage_specific_speed": layout.specific_speed,
            "design_suction_specific_speed": layout.suction_specific_speed,
            "inducer": layout.inducer,
            "impeller_diameter": machine.sizes["impeller_diameter"],
            "efficiency": _run_on_the_curve(machine, point, on_water, factors, ratio),
            "npshr": run(system.reduced_npshr, npshr, reduction) if reduction else npshr,
        }
    machine.arrangement = partial(_describe, design, layout, machine.sizes["impeller_diameter"], machine.transmission)


def _in_case(machine: Machine, point: Point) -> Machine:
    machine.sheet.label = point.label
    return machine


def _on_water(machine: Machine, viscous: Sequence[Viscous], slurry: Sequence[float]) -> tuple[float, float]:
    """The flow and head on water of the lowest curve that reaches every case."""
    points, on_curve = machine.points, formulas.head_on_estimated_curve.function
    flows = [point.flow / factors.flow for point, factors in zip(points, viscous, strict=True)]
    heads = (
        point.ledger["head"] / (factors.head * ratio) / on_curve(1.0, flow / max(flows), machine.shut_off)
        for point, factors, ratio, flow in zip(points, viscous, slurry, flows, strict=True)
    )
    return max(flows), max(heads)


def _set_out(machine: Machine, layout: Layout, flow: float, head: float) -> Layout:
    """Work the layout out step by step, and hold it against what makers offer."""
    run, design, speed, stage_head = machine.run, machine.design, layout.speed, head / layout.stages
    machine.speed, machine.stages, machine.eyes = speed, layout.stages, layout.eyes
    if layout.poles:
        if speed < machine.caps.speed:
            run(formulas.motor_speed, machine.points[0].ledger["frequency"], layout.poles)
    elif design.belt_speeds:
        machine.drive_slowly(flow * machine.most("differential_pressure") / layout.stages)
    elif not design.inducer:  # an integral gear's loss is in the pump's efficiency
        machine.transmission = "step-up gear"
    label = f"{layout.stages} stages" if layout.stages > 1 else ""
    specific_speed = run(formulas.specific_speed, speed, flow, stage_head, label=label)
    of_one_eye = specific_speed / math.sqrt(layout.eyes)
    diameter = run(formulas.impeller_diameter, speed, stage_head, of_one_eye)
    if formulas.diameter_for_flow.function(speed, flow, layout.eyes) > diameter:
        diameter = run(formulas.diameter_for_flow, speed, flow, layout.eyes)
    machine.sizes["impeller_diameter"] = diameter
    if design.passage:
        # Solids must also be carried through a branch of their own size.
        branch = math.sqrt(4 * flow / (math.pi * machine.base.value("least_carrying_velocity")))
        machine.sizes["solids_passage"] = min(design.passage * diameter, branch)
    reach = machine.base.value("special_build_reach")
    limits = (
        (stage_head > design.stage_head * reach, "it would take too many stages"),
        (diameter > design.diameter * reach, "the impeller would be too large"),
        (diameter < design.least_diameter / reach, "the impeller would be too small"),
        (
            specific_speed > design.most_specific_speed * machine.base.value("specific_speed_reach"),
            "the flow is too large for its head",
        ),
    )
    machine.build_limit = next((limit for broken, limit in limits if broken), None)
    return layout._replace(specific_speed=specific_speed)


def _npsh_required(machine: Machine, layout: Layout) -> float:
    run, (flow, head) = machine.run, machine.design_point
    npshr = run(formulas.npsh_required, layout.speed, machine.flow, layout.eyes, layout.suction_specific_speed)
    floor = machine.design.npshr * (machine.base.value("inducer_npshr_share") if layout.inducer else 1)
    if npshr * _ROUNDING < floor:
        machine.advice.append(
            lambda: say(
                "NPSHr is raised to {least}, the least that small pumps achieve (judgement).",
                least=quantity(floor, "head", 3),
            )
        )
    if not (machine.design.inducer or layout.inducer):
        run(formulas.cavitation_head, layout.speed, flow / layout.eyes, head / layout.stages)
        machine.cross_checked_npshr = run(formulas.cavitation_margin, layout.speed, flow / layout.eyes)
    return max(npshr, floor)


def _efficiency_on_water(machine: Machine, layout: Layout, point: tuple[float, float]) -> float:
    """Small light pumps do better than the heavy ones behind the process formula, so they take the higher figure."""
    constants = machine.design.water_pump_constants
    process, water = formulas.process_pump_efficiency, formulas.water_pump_efficiency
    factor = machine.design.efficiency_factor
    if constants and machine.service.standard != "api":
        two_pole, slower = constants
        constant = two_pole if layout.poles == 2 else slower
        if formulas.in_water_pump_range(*point) or (
            point[0] < formulas.LEAST_WATER_PUMP_FLOW
            and water.function(*point, constant) > process.function(*point, factor)
        ):
            return machine.run(water, *point, constant)
    return machine.run(process, *point, factor)


def _run_on_the_curve(machine: Machine, point: Point, on_water: float, viscous: Viscous, slurry: float) -> float:
    """Set the head that the pump makes in this case, and return its efficiency there."""
    run, (design_flow, design_head), needed = machine.run, machine.design_point, point.ledger["head"]
    share = point.flow / viscous.flow / design_flow
    best_head = design_head * viscous.head * slurry
    if machine.on_speed_drive and (slowed := _speed_share(machine, share, needed / best_head)) * _ROUNDING < 1:
        run(formulas.speed_in_case, machine.speed or 0.0, slowed)
        point.speed_share, share, best_head = slowed, share / slowed, best_head * slowed**2
    point.best = design_flow * viscous.flow * point.speed_share, best_head, on_water * viscous.efficiency * slurry
    made = formulas.head_on_estimated_curve.function(best_head, share, machine.shut_off)
    if made > needed * _ROUNDING:
        point.head = run(formulas.head_on_estimated_curve, best_head, share, machine.shut_off)
        point.facts["throttled"] = 1 - needed / made
    share = max(machine.base.value("least_part_load"), share)
    part_load = run(formulas.part_load_factor, share) if abs(share - 1) > _ROUNDING - 1 else 1.0
    if viscous.efficiency * slurry * part_load == 1:
        return on_water
    return run(formulas.derated_efficiency, on_water, viscous.efficiency, slurry, part_load)


def _speed_share(machine: Machine, flow: float, head: float) -> float:
    """The share of full speed that meets a case, given as shares of the best flow and head.

    It is never so slow that the pump runs off the end of its curve: a valve takes the rest.
    """
    low, high = max(machine.base.value("least_speed_share"), flow / machine.base.value("end_of_curve")), 1.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if formulas.head_on_estimated_curve.function(middle**2, flow / middle, machine.shut_off) < head:
            low = middle
        else:
            high = middle
    return high


def _describe(design: Design, layout: Layout, diameter: float, transmission: str | None) -> Text:
    stages = "1 stage"
    if layout.stages > 1:
        stages = f"{layout.stages} {'pumps in series' if design.in_series else 'stages'}"
    suction = "double suction" if layout.eyes == 2 else "single suction"
    return say(
        "{stages}, {suction}, {speed}{drive}; impeller about {diameter}, {shape}",
        stages=stages,
        suction="with inducer" if design.inducer or layout.inducer else suction,
        speed=quantity(layout.speed, "speed", 3),
        drive="" if layout.poles else f" through a {transmission or 'gear'}",
        diameter=quantity(diameter, "size", 2),
        shape=formulas.impeller_class(layout.specific_speed / math.sqrt(layout.eyes)),
    )
