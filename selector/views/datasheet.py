"""What one pump's datasheet says: sections of labelled lines, each value with what puts it on hold."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from selector.audit.record import RecordedService
from selector.curves.replies import ASKED, LABELS, PUMP_TYPE, SHARING, TAG
from selector.decision.model import Decision, Duty, Sizing, Specification
from selector.errors import PumpSelectorError
from selector.reading.model import Entry
from selector.screening.entries import service_of
from selector.units.display import from_si
from selector.views.facts import inferred_lines
from selector.views.specified import seal_with_codes

CONFIRM = "A materials engineer confirms the materials before the order."
_HELD = ("unknown", "assumed", "inferred")
# A derived value is no firmer than the one that it is derived from.
_RESTS_ON = {
    "head": "density",
    "differential_pressure": "density",
    "density": "temperature",
    "viscosity": "temperature",
    "vapor_pressure": "temperature",
}
_NATURE = {
    "flammable": "Flammable",
    "hazardous": "Toxic or hazardous",
    "corrosive": "Corrosive",
    "abrasive": "Abrasive",
    "sour": "Holds H2S",
}
_ON_OTHER_LINES = (*_NATURE, "liquid_group", "service_kind", "sector", "standard", "installation", "intermittent")


class Value(NamedTuple):
    """A number is in its metric unit. `hold` is why it is not firm."""

    content: float | str | None
    hold: str = ""
    digits: int = 3


class Line(NamedTuple):
    """One value, or one for each case. `wanted` marks a line that the maker is asked to fill in."""

    label: str
    kind: str | None
    values: Sequence[Value]
    wanted: bool = False


class Section(NamedTuple):
    title: str
    columns: Sequence[str]
    lines: Sequence[Line]


class Datasheet(NamedTuple):
    tag: str
    sections: Sequence[Section]
    notes: Sequence[str]


def datasheet_of(service: RecordedService) -> Datasheet:
    decision, selected = service.decision, service.decision.selected
    assert decision.duty is not None
    duties = [decision.duty, *decision.other_cases]
    sizing, specification = (selected.sizing, selected.specification) if selected else (None, None)
    cases = [duty.case or ("Rated" if duty is decision.duty else "Other") for duty in duties]
    sections = [
        Section("General", ["Required"], list(_general(decision, decision.duty, specification))),
        Section("Liquid", cases, list(_liquid(decision, duties))),
        Section("Duty", cases, list(_duty(service, duties, sizing, specification))),
        Section("Site", ["Required"], list(_site(service.input, decision.duty))),
        Section("Build", ["Required"], list(_build(specification, sizing, decision.provisional))),
        Section("Offer, at the rated point", ["Buyer's estimate"], list(_offer(decision, sizing, specification))),
    ]
    return Datasheet(decision.tag, sections, list(dict.fromkeys(_notes(decision, specification))))


def _line(label: str, content: float | str | None, kind: str | None = None, hold: str = "", digits: int = 3) -> Line:
    return Line(label, kind, [Value(content, "unknown" if content is None else hold, digits)])


def _hold(duty: Duty, name: str) -> str:
    origin = duty.origins.get(name, "given")
    if origin == "derived" and name in _RESTS_ON:
        return _hold(duty, _RESTS_ON[name])
    return origin if origin in _HELD else ""


def _by_case(label: str, kind: str, duties: Sequence[Duty], attribute: str, name: str, share: float = 1) -> Line:
    values = []
    for duty in duties:
        number, hold = getattr(duty, attribute), _hold(duty, name)
        if number is None:
            values.append(Value(None, "unknown"))
        else:
            fine = 4 if duty.origins.get(name) == "given" or name == "flow" else 3
            values.append(Value(number * share, hold, 2 if hold and name == "viscosity" else fine))
    return Line(label, kind, values)


def _condition(duty: Duty, name: str, yes: str = "yes", no: str = "no") -> Value:
    stated = duty.conditions.get(name)
    if stated is None:
        return Value(None, "unknown")
    if isinstance(stated, str):
        return Value(stated.replace("_", " "), _hold(duty, name))
    return Value(yes if stated else no, _hold(duty, name))


def _general(decision: Decision, duty: Duty, specification: Specification | None) -> Iterator[Line]:
    selected = decision.selected
    yield _line(TAG, decision.tag)
    yield _line("Service", decision.service)
    yield _line(PUMP_TYPE, selected.name if selected else None, hold="provisional" if decision.provisional else "")
    if "standard" in duty.conditions:
        standard = _condition(duty, "standard")
        yield Line("Standard", None, [standard._replace(content=str(standard.content).upper())])
    units = f"{specification.duty_units} duty, {specification.standby_units} standby" if specification else None
    yield _line("Units", units)
    if decision.units_in_parallel > 1:
        yield _line(SHARING, decision.units_in_parallel)
    running = _condition(duty, "intermittent", "intermittent", "continuous")
    yield Line("Operation", None, [running if running.content else Value("continuous", "assumed")])


def _liquid(decision: Decision, duties: Sequence[Duty]) -> Iterator[Line]:
    inferred = next((str(entry.value) for entry in decision.inferred if entry.input == "fluid"), None)
    yield _line(ASKED["fluid"], decision.fluid or inferred, hold="" if decision.fluid else "inferred")
    yield _by_case("Pumping temperature", "temperature", duties, "temperature_c", "temperature")
    yield _by_case(ASKED["specific_gravity"], "number", duties, "density_kgm3", "density", share=1 / 1000)
    yield _by_case(ASKED["viscosity"], "viscosity", duties, "viscosity_cst", "viscosity")
    yield _by_case("Vapour pressure", "absolute_pressure", duties, "vapor_pressure_bara", "vapor_pressure")
    yield _by_case("Solids", "volume_share", duties, "solids_vol_pct", "solids")
    if any(duty.gas_vol_pct is not None for duty in duties):
        yield _by_case("Free gas", "volume_share", duties, "gas_vol_pct", "gas")
    unknown = []
    for name, label in _NATURE.items():
        if any(name in duty.conditions for duty in duties):
            yield Line(label, None, [_condition(duty, name) for duty in duties])
        else:
            unknown.append(label[0].lower() + label[1:])
    others = {
        name.replace("_", " "): _hold(duty, name)
        for duty in duties
        for name, stated in duty.conditions.items()
        if stated is True and name not in _ON_OTHER_LINES
    }
    if others:
        yield _line("Other conditions", ", ".join(others), hold=max(others.values()))
    yield _line("Not stated", ", ".join([*unknown, "chlorides", "specific heat"]), hold="unknown")


def _specified(specification: Specification, label: str, attribute: str, kind: str | None, digits: int = 3) -> Line:
    hold = "assumed" if attribute in specification.holds else ""
    return _line(label, getattr(specification, attribute), kind, hold, digits)


def _duty(
    service: RecordedService, duties: Sequence[Duty], sizing: Sizing | None, specification: Specification | None
) -> Iterator[Line]:
    pumps = service.decision.units_in_parallel
    pressures_rest_on = (
        "discharge_pressure" if "discharge_pressure" in service.input.values else "differential_pressure"
    )
    yield _by_case(LABELS["flow"], "flow", duties, "flow_m3h", "flow", share=1 / pumps)
    yield _by_case(LABELS["head"], "head", duties, "head_m", "head")
    yield _by_case("Differential pressure", "pressure", duties, "differential_pressure_bar", pressures_rest_on)
    yield _by_case("Suction pressure", "gauge_pressure", duties, "suction_pressure_barg", "suction_pressure")
    yield _by_case("Discharge pressure", "gauge_pressure", duties, "discharge_pressure_barg", pressures_rest_on)
    yield _by_case("NPSH available", "head", duties, "npsha_m", "npsha")
    if sizing:
        hold = max(_hold(duty, pressures_rest_on) for duty in duties)
        yield _line("Hydraulic power, greatest", sizing.hydraulic_power_kw, "power", hold)
    if specification:
        yield _specified(specification, "Normal flow", "normal_flow_m3h", "flow")
        yield _specified(specification, "Greatest suction pressure", "max_suction_pressure_barg", "gauge_pressure")


def _site(entry: Entry, duty: Duty) -> Iterator[Line]:
    try:
        altitude = service_of(entry).altitude
    except PumpSelectorError:  # another release wrote the record, and its input no longer reads
        altitude = None
    yield Line("Installation", None, [_condition(duty, "installation")])
    yield _line("Altitude", from_si(altitude.value, "head") if altitude else None, "head")
    yield _line("Indoors or out; ambient", None)
    yield _line("Area class; voltage", None)
    yield _line("Supply frequency", duty.frequency_hz, "frequency", _hold(duty, "frequency"))


def _build(specification: Specification | None, sizing: Sizing | None, provisional: bool) -> Iterator[Line]:
    if specification is None:
        yield from (_line(label, None) for label in ("Materials", "Seal", "Design pressure", "Design temperature"))
    else:
        yield from _materials_and_seal(specification)
        for label, attribute, kind, digits in (
            ("Greatest discharge pressure", "max_discharge_pressure_barg", "gauge_pressure", 3),
            ("Relief valve set at", "relief_pressure_barg", "gauge_pressure", 3),
            ("Design pressure", "design_pressure_barg", "gauge_pressure", 3),
            ("Design temperature", "design_temperature_c", "temperature", 3),
            ("Least metal temperature", "min_metal_temperature_c", "temperature", 3),
            ("Flange class", "flange_class", None, 4),
            ("Suction nozzle, about", "suction_nozzle_mm", "nominal_size", 3),
            ("Discharge nozzle, about", "discharge_nozzle_mm", "nominal_size", 3),
        ):
            if getattr(specification, attribute) is not None:
                yield _specified(specification, label, attribute, kind, digits)
    if sizing and sizing.setting_depth_m:
        yield _line("Setting depth, about", sizing.setting_depth_m, "head", digits=2)
    driver = ", ".join(filter(None, (sizing.driver, sizing.motor))) if sizing else None
    yield _line("Driver", driver, hold="provisional" if provisional else "")


def _materials_and_seal(specification: Specification) -> Iterator[Line]:
    seal, materials = specification.seal, specification.materials
    seal_hold = "assumed" if "seal" in specification.holds else ""
    material_hold = "assumed" if "materials" in specification.holds else ""
    yield _line("Materials, the least", materials[0] if materials else None, hold=material_hold)
    if materials[1:]:
        yield _line("Usual upgrades", "; ".join(materials[1:]), hold=material_hold)
    if specification.elastomer:
        yield _specified(specification, "Elastomer", "elastomer", None)
    yield _line("Seal", seal_with_codes(seal), hold=seal_hold)
    if seal.plans:
        yield _line("Piping plans", " + ".join(seal.plans), hold=seal_hold)


def _offer(decision: Decision, sizing: Sizing | None, specification: Specification | None) -> Iterator[Line]:
    def asked(field: str, kind: str | None = None, estimate: float | None = None, digits: int = 2) -> Line:
        return Line(LABELS[field], kind, [Value(estimate, digits=digits)], wanted=True)

    has_curve = decision.selected is None or decision.selected.family == "centrifugal"
    # Sizing gives the case that takes most power; the offer is for the first.
    rated = sizing.cases[0] if sizing and sizing.cases else sizing
    yield from (asked("name"), asked("model"), asked("price", "money"))
    yield asked("efficiency", "percent", rated.efficiency * 100 if rated else None)
    yield asked("power", "power", rated.shaft_power_kw if rated else None)
    yield asked("end_power", "power")
    yield asked("npshr", "head", sizing.npshr_m if sizing else None)
    yield asked("speed", "speed", sizing.speed_rpm if sizing else None, digits=3)
    if has_curve:
        yield asked("stages", None, sizing.stages if sizing else None, digits=3)
        yield asked("diameter", "size", sizing.impeller_diameter_mm if sizing else None)
        yield asked("best_flow", "flow")
        yield asked("minimum_flow", "flow", specification.minimum_flow_m3h if specification else None)
        yield asked("shutoff_head", "head", specification.shutoff_head_m if specification else None, digits=3)


def _notes(decision: Decision, specification: Specification | None) -> Iterator[str]:
    yield CONFIRM
    if decision.selected is None:
        yield "No type fits this duty as it is stated; the report says why."
    else:
        yield from (finding.text for finding in decision.selected.findings if finding.status != "suitable")
    if specification:
        yield from (reason.text for reason in specification.reasons if reason.caution)
        yield from specification.questions
    in_words = tuple(entry for entry in decision.inferred if not isinstance(entry.value, float))
    yield from inferred_lines(replace(decision, inferred=in_words))  # the figures are on their own lines
