"""Settle every operating case of a service, and turn each into the facts that rules match."""

from selector.calculations import centrifugal, driver
from selector.calculations.method import HOUR
from selector.decision.model import Duty
from selector.duty.doubts import doubt_unlikely_values
from selector.duty.hydraulics import settle_atmosphere, settle_hydraulics
from selector.duty.ledger import Ledger
from selector.duty.liquid import settle_liquid
from selector.duty.margins import rate_flow, settle_casing_pressure
from selector.duty.named import fill_from_names
from selector.rules.base import KnowledgeBase
from selector.rules.loading import load_knowledge
from selector.rules.vocabulary import DUTY_FACTS, Facts
from selector.service.model import CONDITIONS, Service
from selector.units.display import stored

_ECONOMICS = ("energy_price", "operating_hours", "evaluation_years")
_LEAST_NPSH = 0.01  # m; keeps the suction specific speed finite for a boiling liquid


def settle_cases(service: Service, base: KnowledgeBase | None = None) -> list[Ledger]:
    """A ledger for each case, the design case first: the one with the most flow, then the most head."""
    ledgers = [_settle(case, load_knowledge(base)) for case in service.operating_cases()]
    design = max(ledgers, key=lambda ledger: (round(ledger["flow"] * HOUR, 6), round(ledger["head"], 3)))
    for case, ledger in zip(reversed(service.cases), reversed(ledgers), strict=False):
        inherited = sorted(
            {"head", "npsha", "suction_loss", "discharge_loss"} & ledger.stated.stated().keys() - case.stated().keys()
        )
        if case.flow and service.flow and case.flow.value > service.flow.value and inherited:
            ledger.warn(
                "The flow is higher, yet {names} stays as it was; give it for this case.", names=", ".join(inherited)
            )
    return [design, *(ledger for ledger in ledgers if ledger is not design)]


def _settle(case: Service, base: KnowledgeBase) -> Ledger:
    ledger = Ledger(case, base)
    settle_atmosphere(ledger)
    fill_from_names(ledger)
    rate_flow(ledger)
    settle_liquid(ledger)
    settle_hydraulics(ledger)
    settle_casing_pressure(ledger)
    doubt_unlikely_values(ledger)
    if case.frequency:
        ledger.enter("frequency", case.frequency.value, "given")
    else:
        usual = ledger.enter("frequency", base.value("assumed_frequency"), "assumed")
        ledger.assume("frequency is not given: {value:g} Hz is assumed.", value=usual)
    if ledger.service.installation is None:
        ledger.assume("installation is not given: no pit or well is assumed.")
    for name in _ECONOMICS:
        given, default = getattr(case, name), base.value(f"assumed_{name}")
        if name == "operating_hours" and ledger.service.intermittent:
            default = base.value("assumed_intermittent_hours")
        ledger.enter(name, default if given is None else given, "assumed" if given is None else "given")
    if defaults := [f"{name} {ledger[name]:g}" for name in _ECONOMICS if ledger.origins[name] == "assumed"]:
        ledger.assume("For energy and cost (US dollars, kWh), these are assumed: {values}.", values=", ".join(defaults))
    return ledger


def facts_of(ledger: Ledger, design_flow: float, units: int) -> Facts:
    """The facts of one case for one of `units` pumps in parallel.

    One machine serves every case, so `flow` is the design flow in all of them; a smaller case shows
    as `turndown`.
    """
    service, flow = ledger.service, design_flow / units
    facts: Facts = {name: value for name, value in ledger.values.items() if name in DUTY_FACTS}
    facts |= {name: value for name in CONDITIONS if (value := getattr(service, name)) is not None}
    two_pole = centrifugal.motor_speed.function(ledger["frequency"], 2)
    facts |= {
        "flow": flow,
        "turndown": ledger["flow"] / design_flow,
        "units": units,
        "provisional": ledger.provisional,
        "specific_gravity": ledger["density"] / 1000,
        "hydraulic_power": driver.hydraulic_power.function(flow, ledger["head"], ledger["density"]),
        "specific_speed": centrifugal.specific_speed.function(two_pole, flow, ledger["head"]),
    }
    if "npsha" in facts:
        facts["npsha_assumed"] = bool(ledger.npsha_rests_on)
        facts["suction_specific_speed"] = centrifugal.specific_speed.function(
            two_pole, flow, max(ledger["npsha"], _LEAST_NPSH)
        )
    return facts


def duty_of(ledger: Ledger) -> Duty:
    """A case as the result shows it."""

    def known(name: str, kind: str) -> float | None:
        return stored(ledger[name], kind) if name in ledger.values else None

    service = ledger.service
    shown = ("flow", "head", "differential_pressure", "density", "viscosity", "temperature", "npsha", "vapor_pressure")
    return Duty(
        case=service.case,
        flow_m3h=stored(ledger["flow"], "flow"),
        head_m=stored(ledger["head"], "head"),
        differential_pressure_bar=stored(ledger["differential_pressure"], "pressure"),
        density_kgm3=stored(ledger["density"], "number"),
        viscosity_cst=stored(ledger["viscosity"], "viscosity"),
        temperature_c=stored(ledger["temperature"], "temperature"),
        frequency_hz=ledger["frequency"],
        npsha_m=known("npsha", "head"),
        suction_pressure_barg=known("suction_pressure", "gauge_pressure"),
        discharge_pressure_barg=known("discharge_pressure", "gauge_pressure"),
        vapor_pressure_bara=known("vapor_pressure", "absolute_pressure"),
        solids_vol_pct=known("solids", "volume_share"),
        gas_vol_pct=known("gas", "volume_share"),
        conditions={n: v for n in CONDITIONS if (v := getattr(service, n)) is not None},
        origins={name: ledger.origins.get(name, "unknown") for name in (*shown, "solids", "gas", "frequency")}
        | {name: "inferred" for name in CONDITIONS if name in ledger.inferred},
        steps=ledger.sheet.steps(),
    )
