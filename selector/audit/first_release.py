"""The engine's facts for a record of release 1.0.0, which did not keep them.

The duty's facts follow from the recorded duty by that release's definitions, which are therefore fixed here. Those of
sizing are gone, so the engine is told which rules they fired.
"""

import math

from selector.audit.record import RecordedService
from selector.decision.facts import Attempt, CaseFacts, EngineFacts, Facts
from selector.decision.model import Decision, Duty
from selector.rules.base import KnowledgeBase
from selector.screening.entries import service_of
from selector.service.model import Service
from selector.units.display import to_si

RELEASE = "1.0.0"
_GRAVITY = 9.80665
# Fact, its attribute of the recorded duty, and the kind that it is held in.
_RECORDED = (
    ("head", "head_m", "head"),
    ("differential_pressure", "differential_pressure_bar", "pressure"),
    ("suction_pressure", "suction_pressure_barg", "gauge_pressure"),
    ("viscosity", "viscosity_cst", "viscosity"),
    ("temperature", "temperature_c", "temperature"),
    ("vapor_pressure", "vapor_pressure_bara", "absolute_pressure"),
    ("solids", "solids_vol_pct", "volume_share"),
    ("gas", "gas_vol_pct", "volume_share"),
    ("npsha", "npsha_m", "head"),
    ("frequency", "frequency_hz", "frequency"),
)


def recovered_facts(recorded: RecordedService) -> EngineFacts:
    """Raises InvalidService if the recorded input cannot be the one that was decided."""
    decision, service = recorded.decision, service_of(recorded.input)
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    inputs = {case.case: case for case in service.operating_cases()}
    cases = tuple(
        CaseFacts(
            duty.case if len(duties) > 1 else None,
            _duty_facts(duty, inputs.get(duty.case, service), duties[0].flow_m3h, decision.units_in_parallel),
            {},
        )
        for duty in duties
    )
    return EngineFacts((Attempt(decision.units_in_parallel, cases),), service.priorities, service.preferences)


def fired_on_sizing(decision: Decision, base: KnowledgeBase, case: str | None) -> set[tuple[str, str]]:
    """Each rule on a fact of sizing that the decision cites, with the type."""
    return {
        (finding.rule, candidate.type)
        for candidate in decision.ranking
        for finding in candidate.findings
        if finding.case == case and finding.rule in base.rules and base.rules[finding.rule].after_sizing
    }


def _duty_facts(duty: Duty, case: Service, design_flow_m3h: float, units: int) -> Facts:
    flow, density, rise = design_flow_m3h / 3600 / units, duty.density_kgm3, duty.differential_pressure_bar
    speed_term = 60 * duty.frequency_hz * 0.986 * math.sqrt(flow)
    facts: Facts = {
        "flow": flow,
        "units": units,
        "turndown": duty.flow_m3h / design_flow_m3h,
        "specific_gravity": density / 1000,
        "dynamic_viscosity": duty.viscosity_cst * 1e-6 * density,
        "pressure": max(rise, duty.discharge_pressure_barg or rise) * 1e5,
        "hydraulic_power": density * _GRAVITY * flow * duty.head_m,
        "specific_speed": speed_term / duty.head_m**0.75,
        **duty.conditions,
        **{name: to_si(value, kind) for name, held, kind in _RECORDED if (value := getattr(duty, held)) is not None},
        **{name: given.value for name in ("particle_size", "water_cut") if (given := getattr(case, name))},
    }
    if duty.npsha_m is not None:
        facts["suction_specific_speed"] = speed_term / max(duty.npsha_m, 0.01) ** 0.75
    if (level := _source_level(case)) is not None:
        facts["suction_lift"] = max(0.0, -level - _source_pressure(case) / (density * _GRAVITY))
    return facts


def _source_level(case: Service) -> float | None:
    if case.source_level:
        return case.source_level.value
    if case.suction_lift:
        return -case.suction_lift.value
    if case.static_head and case.destination_level:
        return case.destination_level.value - case.static_head.value
    return None


def _source_pressure(case: Service) -> float:
    """Gauge, and not under zero."""
    if not case.source_pressure:
        return 0.0
    atmosphere = 101325 * math.pow(1 - 2.25577e-5 * (case.altitude.value if case.altitude else 0), 5.25588)
    return max(0.0, case.source_pressure.value - (atmosphere if case.source_pressure.datum == "absolute" else 0))
