"""What viscosity and solids take from a centrifugal pump in one case."""

from typing import NamedTuple

from selector.calculations import liquid, viscous
from selector.sizing.machine import Machine, Point
from selector.units.display import Text


class Viscous(NamedTuple):
    flow: float = 1.0
    head: float = 1.0
    efficiency: float = 1.0


def viscous_factors(machine: Machine, point: Point, stages: int, specific_speed: float) -> Viscous:
    """Past a method's range its last factors are held, and the engine is told."""
    run, flow, viscosity = machine.run, machine.flow, point.ledger["viscosity"]
    if viscosity <= machine.base.value("viscous_correction_start"):
        return Viscous()
    stage_head = point.ledger["head"] / stages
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
        if specific_speed > viscous.LARGEST_SPECIFIC_SPEED:
            machine.advice.append(
                lambda: Text("The viscous correction is for radial impellers; at this specific speed ask the maker.")
            )
    point.facts |= {"viscous_efficiency": on_efficiency, "viscous_correction_valid": valid}
    return Viscous(on_flow, on_head, on_efficiency)


def slurry_ratio(machine: Machine, point: Point, diameter: float) -> float:
    """On head and on efficiency, for an impeller of about this diameter."""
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
    ratio = machine.run(liquid.slurry_ratio, solids, carrier, by_weight, values["particle_size"])
    return machine.run(liquid.slurry_ratio_for_size, max(machine.base.value("least_slurry_ratio"), ratio), diameter)
