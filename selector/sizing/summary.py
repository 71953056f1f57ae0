"""Finish a sized machine with its driver, energy and cost, and write it out."""

from typing import Any

from selector.calculations import cost, driver
from selector.calculations.method import HOUR, Method
from selector.decision.model import CasePerformance, Check, Sizing, Step
from selector.sizing.machine import Machine, Point
from selector.sizing.motor import choose_motor
from selector.sizing.suction import remedies, suction_check, tightest_point
from selector.units.display import Text, stored

_BEST_EFFICIENCY = 0.95


def summarise(machine: Machine) -> Sizing:
    """Figures are for one pump; energy and life-cycle cost are for the design case."""
    hardest = max(machine.points, key=lambda point: point.shaft_power)
    tightest = tightest_point(machine).facts
    efficiency, band = float(hardest.facts["efficiency"]), machine.design.band
    motor = motor_name = electrical = daily = yearly = purchase = life_cycle = None
    if machine.driver == "electric motor":
        motor, motor_name = choose_motor(machine.sheet, machine.service, hardest.shaft_power)
        design_case = machine.points[0]
        losses = machine.run(driver.motor_efficiency, motor)
        electrical = machine.run(driver.electrical_power, design_case.shaft_power, losses, 1.0, label=design_case.label)
        daily = driver.energy.function(electrical, 24 * HOUR)
        yearly = machine.run(driver.energy, electrical, design_case.ledger["operating_hours"] * HOUR, label="a year")
        if purchase := _purchase_cost(machine, hardest, motor):
            prices = design_case.ledger["energy_price"], design_case.ledger["evaluation_years"]
            life_cycle = machine.run(cost.life_cycle_cost, purchase, machine.run(cost.energy_cost, yearly, *prices))
    steps = machine.sheet.steps()

    def kept(value: float | bool | str | None, kind: str) -> float | None:
        return None if value is None else stored(float(value), kind)

    return Sizing(
        arrangement=machine.arrangement(),
        efficiency=stored(efficiency, "number"),
        efficiency_band=(
            round(efficiency * (1 - band), 3),
            round(max(efficiency, min(_BEST_EFFICIENCY, efficiency * (1 + band))), 3),
        ),
        hydraulic_power_kw=stored(hardest.hydraulic_power, "power"),
        shaft_power_kw=stored(hardest.shaft_power, "power"),
        driver=machine.driver,
        motor_kw=kept(motor, "power"),
        motor=motor_name,
        electrical_power_kw=kept(electrical, "power"),
        energy_kwh_per_day=kept(daily, "energy"),
        energy_kwh_per_year=kept(yearly, "energy"),
        purchase_cost_usd=purchase and round(purchase, -1),
        life_cycle_cost_usd=life_cycle and round(life_cycle, -1),
        cost_basis=cost.BASIS if purchase else None,
        speed_rpm=kept(machine.speed, "speed"),
        stages=machine.stages,
        npshr_m=kept(tightest.get("npshr"), "head"),
        npsh_margin_m=kept(tightest.get("npsh_margin"), "head"),
        governing_case=hardest.label or None,
        cases=tuple(
            CasePerformance(
                point.label,
                stored(float(point.facts["efficiency"]), "number"),
                stored(point.shaft_power, "power"),
                kept(point.facts.get("npsh_margin"), "head"),
            )
            for point in machine.points
            if point.label
        ),
        checks=(suction_check(machine), _range_check(steps)),
        advice=tuple(dict.fromkeys([*remedies(machine), *(advice() for advice in machine.advice)])),
        steps=steps,
    )


def _range_check(steps: tuple[Step, ...]) -> Check:
    if outside := [step.name for step in steps if not step.in_range]:
        return Check("Methods", "warning", Text(f"Outside its method's range, so only rough: {'; '.join(outside)}."))
    return Check("Methods", "pass", Text("Every method is used inside its range."))


def _purchase_cost(machine: Machine, hardest: Point, motor: float) -> float | None:
    """None where no correlation covers the type, or its size: a cost is never extrapolated."""
    design = machine.design
    heavy = "cast steel" if machine.service.standard == "api" else design.material
    material = cost.MATERIAL_FACTORS["stainless steel" if machine.has("corrosive") else heavy]
    build = cost.centrifugal_type_factor(machine.stages or 1, design.cost == "split_case", (machine.speed or 0) > 2000)
    centrifugal = cost.centrifugal_cost, (machine.flow, machine.most("head"), build, material)
    correlations: dict[str | None, tuple[Method[Any] | None, tuple[float, ...]]] = {
        "overhung": centrifugal,
        "split_case": centrifugal,
        "gear": (cost.gear_cost, (machine.flow, material)),
        "plunger": (cost.plunger_cost, (hardest.shaft_power, material)),
        None: (None, ()),
    }
    method, arguments = correlations[design.cost]
    if not (method and method.covers(*arguments) and cost.motor_cost.covers(motor)):
        return None
    return machine.run(cost.escalated, machine.run(method, *arguments), machine.run(cost.motor_cost, motor))
