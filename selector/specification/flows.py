"""The least flow at which a centrifugal may run, and whether its duties reach down to it."""

from typing import NamedTuple

from selector.calculations import enquiry
from selector.calculations.method import interpolate
from selector.duty.worksheet import Worksheet
from selector.sizing.machine import Machine

_WATERY = ("water", "sea_water", "sour_water", "sewage", "pulp")


class LeastFlows(NamedTuple):
    """For one pump. `needs_bypass` is None where no flow but the rated one is known."""

    stable: float
    thermal: float
    needs_bypass: bool | None

    @property
    def governing(self) -> float:
        return max(self.stable, self.thermal)


def least_flows(machine: Machine, sheet: Worksheet) -> LeastFlows:
    base, design = machine.base, machine.points[0]
    share = max(
        interpolate(float(design.facts.get(fact, 0.0)), base.tables[table].rows)
        for fact, table in (
            ("design_suction_specific_speed", "stable_flow_by_eye"),
            ("stage_specific_speed", "stable_flow_by_shape"),
        )
    )
    stable = sheet.run(enquiry.stable_flow, share, machine.flow)
    heat = base.value("water_specific_heat" if design.ledger.service.liquid_group in _WATERY else "other_specific_heat")
    power = design.shaft_power * base.value("shut_off_power_share")
    thermal = sheet.run(enquiry.thermal_flow, power, design.ledger["density"], heat, base.value("most_heating"))
    turned_down = [point.flow for point in machine.points[1:]]
    turned_down += [p.ledger["normal_flow"] / machine.units for p in machine.points if "normal_flow" in p.ledger.values]
    if not turned_down and thermal <= machine.flow:
        return LeastFlows(stable, thermal, None)
    return LeastFlows(stable, thermal, min([machine.flow, *turned_down]) < max(stable, thermal))
