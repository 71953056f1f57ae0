"""Finish a sized machine with its driver, energy and cost, and write it out."""

from selector.calculations import cost, driver
from selector.calculations.method import HOUR
from selector.decision.model import CasePerformance, Check, Sizing, Step
from selector.sizing.curve import estimated_curve
from selector.sizing.drive import rate_driver
from selector.sizing.machine import Machine
from selector.sizing.price import purchase_cost
from selector.sizing.suction import remedies, setting, suction_check, tightest_point
from selector.units.display import Text, quantity, say, stored

_BEST_EFFICIENCY = 0.95


def summarise(machine: Machine) -> Sizing:
    """Figures are for one pump; energy and life-cycle cost are for the design case."""
    hardest = max(machine.points, key=lambda point: point.shaft_power)
    tightest = tightest_point(machine).facts
    efficiency, band = float(hardest.facts["efficiency"]), machine.design.band
    motor = motor_name = electrical = daily = yearly = life_cycle = None
    design_case, transmission = machine.points[0], machine.transmission_efficiency
    rating = rate_driver(machine)
    if rating and rating.motor:
        motor, motor_name = rating.power, rating.motor
        if machine.on_speed_drive:
            transmission *= machine.base.value("speed_drive_efficiency")
        losses = machine.run(driver.motor_efficiency, motor)
        electrical = machine.run(
            driver.electrical_power, design_case.shaft_power, losses, transmission, label=design_case.label
        )
        daily = driver.energy.function(electrical, 24 * HOUR)
        yearly = machine.run(driver.energy, electrical, design_case.ledger["operating_hours"] * HOUR, label="a year")
    purchase, basis = purchase_cost(machine, hardest.shaft_power, motor) or (None, None)
    if purchase and yearly is not None:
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
        driver=f"{machine.driver} on a speed drive" if machine.on_speed_drive else machine.driver,
        motor_kw=kept(motor, "power"),
        motor=motor_name,
        electrical_power_kw=kept(electrical, "power"),
        energy_kwh_per_day=kept(daily, "energy"),
        energy_kwh_per_year=kept(yearly, "energy"),
        purchase_cost_usd=purchase and round(purchase, -1),
        life_cycle_cost_usd=life_cycle and round(life_cycle, -1),
        cost_basis=basis,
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
        checks=(suction_check(machine), _range_check(steps), _build_check(machine)),
        advice=tuple(dict.fromkeys([*remedies(machine), *setting(machine), *(advice() for advice in machine.advice)])),
        steps=steps,
        impeller_diameter_mm=kept(machine.sizes.get("impeller_diameter"), "size"),
        bore_mm=kept(machine.sizes.get("bore"), "size"),
        stroke_mm=kept(machine.sizes.get("stroke"), "size"),
        solids_passage_mm=kept(machine.sizes.get("solids_passage"), "size"),
        transmission=machine.transmission,
        submergence_m=kept(machine.sizes.get("submergence"), "head"),
        setting_depth_m=kept(machine.sizes.get("setting_depth"), "head"),
        driver_kw=kept(rating.power, "power") if rating else None,
        driver_case=rating.case if rating else None,
        curve=estimated_curve(machine),
    )


def _range_check(steps: tuple[Step, ...]) -> Check:
    if outside := [step.name for step in steps if not step.in_range]:
        return Check("Methods", "warning", Text(f"Outside its method's range, so only rough: {'; '.join(outside)}."))
    return Check("Methods", "pass", Text("Every method is used inside its range."))


def _build_check(machine: Machine) -> Check:
    if machine.build_limit:
        return Check("Build", "fail", Text(f"No maker offers this machine: {machine.build_limit}."))
    if any(point.facts.get("passes_solids") is False for point in machine.points):
        passage = quantity(machine.sizes["solids_passage"], "size", 2)
        return Check("Build", "warning", say("It passes solids of only about {passage}.", passage=passage))
    if not machine.speed:
        return Check("Build", "not_evaluated", Text("Its size comes from the maker's range."))
    return Check("Build", "pass", Text("Its size, speed and stages are within what makers offer."))
