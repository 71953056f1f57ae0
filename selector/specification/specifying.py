"""Put the specification of one sized type together."""

from collections.abc import Iterator, Sequence

from selector.calculations import enquiry
from selector.calculations.method import FREEZING
from selector.decision.model import Reason, Sizing, Specification
from selector.duty.worksheet import Worksheet
from selector.inference.network import Trace
from selector.sizing.machine import Machine
from selector.specification.casing import Casing, casing_of, coldest_metal
from selector.specification.clauses import Settled
from selector.specification.flows import LeastFlows, least_flows
from selector.specification.seal import chamber_pressure, seal_of
from selector.specification.spares import spares
from selector.units.display import Text, quantity, say, stored, stored_if_known

_ON_SUCTION = ("max_suction_pressure_barg", "max_discharge_pressure_barg", "design_pressure_barg", "flange_class")
_ON_TEMPERATURE = ("design_temperature_c", "min_metal_temperature_c")


def specify(machine: Machine, sizing: Sizing, traces: Sequence[Trace]) -> Specification:
    """`traces` are the engine's, one for each of the machine's cases."""
    base, ledger, sheet = machine.base, machine.points[0].ledger, Worksheet()
    cases = [
        {
            **trace.facts,
            **dict.fromkeys(trace.concluded, True),
            **point.facts,
            "chamber_pressure": chamber_pressure(machine, point),
            "coldest_metal": coldest_metal(point.ledger),
        }
        for trace, point in zip(traces, machine.points, strict=True)
    ]
    settled = Settled(base, machine.pump.id, cases)
    casing = casing_of(machine, sizing, settled, sheet)
    least = least_flows(machine, sheet) if machine.design.method == "centrifugal" else None
    duty, standby, why = spares(machine.service, machine.units, int(settled.one("standby_units") or 0))
    reasons = [why if why and reason.item == why.item else reason for reason in settled.reasons]
    normal = ledger.values.get("normal_flow")

    def nozzle(side: str) -> float | None:
        if not settled.one("least_flange_class") or (side == "suction" and machine.in_liquid):
            return None
        kind = side
        if "pulsates" in machine.pump.abilities:
            kind = "pulsing"
        elif machine.in_liquid:
            kind = "column"
        return stored_if_known(enquiry.nozzle_size(machine.flow, base.value(f"{kind}_nozzle_velocity")), "size")

    return Specification(
        seal=seal_of(machine, settled),
        materials=settled.values.get("materials", ()),
        elastomer=settled.one("elastomer"),
        duty_units=duty,
        standby_units=standby,
        rated_flow_m3h=stored(machine.flow, "flow"),
        normal_flow_m3h=stored_if_known(normal and normal / machine.units, "flow"),
        minimum_flow_m3h=stored_if_known(least.governing if least else None, "flow"),
        minimum_stable_flow_m3h=stored_if_known(least.stable if least else None, "flow"),
        minimum_thermal_flow_m3h=stored_if_known(least.thermal if least else None, "flow"),
        needs_bypass=least.needs_bypass if least else None,
        shutoff_head_m=stored_if_known(casing.shut_off_head, "head"),
        relief_pressure_barg=stored_if_known(casing.relief, "gauge_pressure"),
        max_suction_pressure_barg=stored(machine.most("max_suction_pressure"), "gauge_pressure"),
        max_discharge_pressure_barg=stored(casing.greatest, "gauge_pressure"),
        design_pressure_barg=stored(casing.design, "gauge_pressure"),
        design_temperature_c=stored(casing.temperature, "temperature"),
        min_metal_temperature_c=stored(min(coldest_metal(point.ledger) for point in machine.points), "temperature"),
        flange_class=casing.flange_class,
        suction_nozzle_mm=nozzle("suction"),
        discharge_nozzle_mm=nozzle("discharge"),
        reasons=(*reasons, *_cautions(machine, settled, casing, least)),
        questions=tuple(settled.questions),
        holds=tuple(_holds(machine, settled)),
        steps=sheet.steps(),
    )


def _cautions(machine: Machine, settled: Settled, casing: Casing, least: LeastFlows | None) -> Iterator[Reason]:
    if least and least.needs_bypass:
        flow = quantity(least.governing, "flow", 2)
        text = say("It is asked to run under its minimum flow of about {flow}; provide a bypass.", flow=flow)
        yield Reason("minimum_flow", "flow.bypass", text, "published practice", caution=True)
    if machine.points[0].ledger.values.get("normal_flow", 0.0) > machine.points[0].ledger["flow"] * 1.001:
        text = Text("The normal flow is above the rated flow, for which the pump is sized; check both.")
        yield Reason("rated_flow", "flow.normal-above-rated", text, "the service", caution=True)
    if settled.one("least_flange_class") and not casing.flange_class:
        text = Text("The design pressure or temperature is past the flange tables; the maker proposes the joints.")
        yield Reason("flange_class", "flange.past-tables", text, "judgement: the reach of the tables", caution=True)


def _holds(machine: Machine, settled: Settled) -> Iterator[str]:
    ledger = machine.points[0].ledger
    if ledger.origins["max_suction_pressure"] != "given":
        yield from _ON_SUCTION
        if settled.one("overpressure") == "relief":
            yield "relief_pressure_barg"
    if ledger.origins["temperature"] != "given":
        yield from _ON_TEMPERATURE
    elif coldest_metal(ledger) > FREEZING:  # the site's winter, which is no input, is likely to be colder
        yield "min_metal_temperature_c"
    if not settled.one("materials"):
        yield "materials"
    if not ledger.service.liquid_group:
        yield "seal"
