"""A screening price: Seider's nearest correlation, scaled for the construction and for a size outside its range."""

from selector.calculations import cost
from selector.sizing.machine import Machine

_CORRELATED = {
    "overhung": "a single-stage centrifugal",
    "split_case": "a split-case centrifugal",
    "gear": "a gear pump",
    "plunger": "a plunger pump",
}


def _held(value: float, ends: tuple[float, float]) -> tuple[float, float]:
    """The nearest value inside a range, and the value's ratio to it. A smaller machine is hardly cheaper."""
    nearest = min(max(value, ends[0]), ends[1])
    return nearest, value / nearest if value > nearest else (value / nearest) ** 0.25


def _material(machine: Machine) -> str:
    if machine.has("corrosive") or machine.has("hygienic"):
        return "stainless steel"
    needs_steel = machine.service.standard == "api" or machine.has("flammable") or machine.has("hazardous")
    return "cast steel" if needs_steel and machine.design.material == "cast iron" else machine.design.material


def purchase_cost(machine: Machine, shaft_power: float, motor: float | None) -> tuple[float, str] | None:
    """The bare pump with its motor, and the basis of that figure; None for a type that nothing is like."""
    run, design, stages = machine.run, machine.design, machine.stages or 1
    if design.cost is None:
        return None
    material = _material(machine)
    on_material = cost.MATERIAL_FACTORS[material]
    factor = design.cost_factor
    if machine.service.standard == "api" and design.api_cost_factor:
        factor = design.api_cost_factor
    if design.cost == "gear":
        flow, ratio = _held(machine.flow, cost.GEAR_FLOWS)
        reference = run(cost.gear_cost, flow, on_material)
    elif design.cost == "plunger":
        power, ratio = _held(shaft_power, cost.PLUNGER_POWERS)
        reference = run(cost.plunger_cost, power, on_material)
    else:
        flow, head = machine.design_point
        head /= stages if design.in_series else 1
        size, ratio = _held(cost.size_factor(flow, head), cost.CENTRIFUGAL_SIZES)
        split_case = design.cost == "split_case"
        build = cost.centrifugal_type_factor(stages if split_case else 1, split_case, (machine.speed or 3000) > 2000)
        reference = run(cost.centrifugal_cost, flow * size / cost.size_factor(flow, head), head, build, on_material)
    if design.cost != "split_case":
        factor *= stages if design.in_series else stages ** machine.base.value("stage_cost_exponent")
    pump = reference if factor == ratio == 1 else run(cost.scaled_cost, reference, factor, ratio)
    driver = 0.0
    if motor:
        rating, motor_ratio = _held(motor, cost.MOTOR_POWERS)
        driver = run(cost.motor_cost, rating)
        if motor_ratio != 1:
            driver = run(cost.scaled_cost, driver, 1.0, motor_ratio, label="motor")
    basis = f"{cost.BASIS}; {material}"
    if not motor:
        basis = basis.replace("bare pump and motor", "bare pump without its driver")
    if factor != 1:
        basis += f", at {factor:.2g} times {_CORRELATED[design.cost]} (judgement)"
    if ratio != 1:
        basis += "; scaled from outside the correlation's range"
    return run(cost.escalated, pump, driver), basis
