"""Size a centrifugal pump."""

from functools import partial

from selector.calculations import centrifugal as formulas
from selector.calculations import liquid, system, viscous
from selector.rules.schema import Design
from selector.sizing.layout import Layout, choose_layout
from selector.sizing.machine import Machine, Point
from selector.units.display import Text, quantity, say


def size_centrifugal(machine: Machine) -> None:
    run, flow, head = machine.run, machine.flow, machine.most("head")
    layout = choose_layout(machine, head)
    speed, stage_head = layout.speed, head / layout.stages
    machine.speed, machine.stages, machine.eyes = speed, layout.stages, layout.eyes
    if layout.poles:
        run(formulas.motor_speed, machine.points[0].ledger["frequency"], layout.poles)
    specific_speed = run(
        formulas.specific_speed, speed, flow, stage_head, label=f"{layout.stages} stages" * (layout.stages > 1)
    )
    diameter = run(formulas.impeller_diameter, speed, stage_head, specific_speed)
    on_water = _efficiency_on_water(machine, layout)
    npshr = run(formulas.npsh_required, speed, flow, layout.eyes, layout.suction_specific_speed)
    if npshr < machine.design.npshr:
        npshr = machine.design.npshr
        machine.advice.append(
            lambda: say(
                "NPSHr is raised to {least}, the least that small pumps achieve (judgement).",
                least=quantity(npshr, "head", 3),
            )
        )
    if not machine.design.inducer:
        run(formulas.cavitation_head, speed, flow / layout.eyes, stage_head)
        run(formulas.cavitation_margin, speed, flow / layout.eyes)
    for point in machine.points:
        machine.sheet.label = point.label
        reduction = point.ledger.service.npshr_reduction
        point.facts |= {
            "stages": layout.stages,
            "stage_specific_speed": specific_speed,
            "design_suction_specific_speed": layout.suction_specific_speed,
            "efficiency": _efficiency_on_liquid(machine, point, layout, on_water),
            "npshr": run(system.reduced_npshr, npshr, reduction.value) if reduction else npshr,
        }
    machine.arrangement = partial(_describe, machine.design, layout, diameter)


def _efficiency_on_water(machine: Machine, layout: Layout) -> float:
    """Small light pumps do better than the heavy ones behind the process formula, so they take the higher figure."""
    constants, point = machine.design.water_pump_constants, (machine.flow, layout.specific_speed)
    process, water = formulas.process_pump_efficiency, formulas.water_pump_efficiency
    factor = machine.design.efficiency_factor
    if constants and machine.service.standard != "api":
        constant = constants[layout.poles != 2]
        if formulas.in_water_pump_range(*point) or (
            machine.flow < formulas.LEAST_WATER_PUMP_FLOW
            and water.function(*point, constant) > process.function(*point, factor)
        ):
            return machine.run(water, *point, constant)
    return machine.run(process, *point, factor)


def _efficiency_on_liquid(machine: Machine, point: Point, layout: Layout, on_water: float) -> float:
    run, ledger = machine.run, point.ledger
    flow_factor, head_factor, efficiency_factor = _viscous_factors(machine, point, layout)
    slurry = _slurry_ratio(machine, point)
    share = max(machine.base.value("least_part_load"), point.flow / machine.flow)
    part_load = run(formulas.part_load_factor, share) if share < 0.999 else 1.0
    if flow_factor < 1:
        run(formulas.flow_on_water, point.flow, flow_factor)
    if head_factor * slurry < 1:
        run(formulas.head_on_water, ledger["head"], head_factor, slurry)
    if efficiency_factor * slurry * part_load == 1:
        return on_water
    return run(formulas.derated_efficiency, on_water, efficiency_factor, slurry, part_load)


def _viscous_factors(machine: Machine, point: Point, layout: Layout) -> tuple[float, float, float]:
    """On flow, head and efficiency. Past a method's range its last factors are held, and the engine is told."""
    run, flow, viscosity = machine.run, machine.flow, point.ledger["viscosity"]
    if viscosity <= machine.base.value("viscous_correction_start"):
        return 1.0, 1.0, 1.0
    stage_head = point.ledger["head"] / layout.stages
    if machine.service.viscous_method == "pipe_flo":
        coefficient = run(viscous.pipe_flo_coefficient, flow, stage_head, viscosity)
        valid = viscous.in_pipe_flo_range(flow, stage_head, viscosity)
        on_flow = run(viscous.pipe_flo_flow_factor, coefficient, flow)
        on_head = run(viscous.pipe_flo_head_factor, coefficient, flow, 1.0)
        on_efficiency = run(viscous.pipe_flo_efficiency_factor, coefficient, flow)
    else:
        parameter = run(viscous.parameter_from_duty, flow, stage_head, viscosity)
        largest = machine.base.value("largest_viscous_parameter")
        valid = parameter < largest
        on_flow = on_head = run(viscous.flow_factor, min(parameter, largest))
        on_efficiency = run(viscous.efficiency_factor, min(parameter, largest))
        if layout.specific_speed > viscous.LARGEST_SPECIFIC_SPEED:
            machine.advice.append(
                lambda: Text("The viscous correction is for radial impellers; at this specific speed ask the maker.")
            )
    point.facts |= {"viscous_efficiency": on_efficiency, "viscous_correction_valid": valid}
    return on_flow, on_head, on_efficiency


def _slurry_ratio(machine: Machine, point: Point) -> float:
    values = point.ledger.values
    if not values.get("solids"):
        return 1.0
    share, solids, mixture = values["solids"], values["solids_density"], values["density"]
    carrier = (mixture - share * solids) / (1 - share)
    if "particle_size" not in values or not 0 < carrier < solids:
        machine.advice.append(
            lambda: Text(
                "Head and efficiency are not derated for the solids: give particle_size and solids_specific_gravity."
            )
        )
        return 1.0
    by_weight = machine.run(liquid.mass_share_in_mixture, share, solids, mixture)
    return max(
        machine.base.value("least_slurry_ratio"),
        machine.run(liquid.slurry_ratio, solids, carrier, by_weight, values["particle_size"]),
    )


def _describe(design: Design, layout: Layout, diameter: float) -> Text:
    stages = (
        f"{layout.stages} {'pumps in series' if design.in_series else 'stages'}" if layout.stages > 1 else "1 stage"
    )
    return say(
        "{stages}, {suction}, {speed}{geared}; impeller about {diameter}, {shape}",
        stages=stages,
        suction="with inducer" if design.inducer else ("single suction", "double suction")[layout.eyes - 1],
        speed=quantity(layout.speed, "speed", 3),
        geared="" if layout.poles else " through a gear",
        diameter=quantity(diameter, "size", 2),
        shape=formulas.impeller_class(layout.specific_speed),
    )
