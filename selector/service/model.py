"""The service: what the user says about one pump. Values keep their text and are held in SI."""

import re
from collections.abc import Collection, Mapping
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, ValidationError, field_validator, model_validator

from selector.errors import InvalidService, Problem
from selector.service.fields import (
    Choice,
    Flag,
    Flow,
    FreeText,
    Head,
    Level,
    Loss,
    Number,
    PointPressure,
    Quantity,
    Reader,
    Size,
    SpecificGravity,
    Temperature,
    Viscosity,
    YesNo,
    identifier,
    problems_of,
)
from selector.service.pipework import Block, Load, PipeRun, ViscosityPoint, pairs_from_text
from selector.units.numbers import is_unknown
from selector.units.parsing import Measure

MOST_CASES = 20
UNTAGGED = "service"
LIQUID_GROUPS = (
    "water", "sea_water", "sour_water", "brine", "liquefied_gas", "hydrocarbon", "oil", "solvent", "amine", "glycol",
    "caustic", "ammonia", "sulphuric_acid", "halide", "hydrofluoric_acid", "acid", "chlorine", "oxygen", "inert_gas",
    "sulphur", "molten_salt", "chemical", "slurry", "sewage", "pulp", "food",
)  # fmt: skip
SERVICE_KINDS = (
    "boiler_feed", "condensate_extraction", "reflux", "fire", "pressure_boosting", "closed_circuit", "intake",
    "drainage", "loading", "stripping", "bilge", "ballast", "other",
)  # fmt: skip
_SHARE = "a share is from 0 to 100%"
Share = Annotated[Measure | None, Quantity(("volume_share", "percent"), 0, 1, _SHARE, ("vol%", (0,)))]
Priority = Annotated[str | None, Choice(critical="", important="import", not_important="unimportant not_imp")]

# Ways of saying one thing. A case that gives one of them replaces all that it would inherit.
_ALTERNATIVES = (
    ("head", "differential_pressure", "discharge_pressure"),
    ("density", "specific_gravity", "api_gravity"),
    ("viscosity", "viscosity_points"),
    ("vapor_pressure", "bubble_point"),
    ("source_level", "suction_lift"),
)
DISCHARGE_SIDE = (
    "destination_pressure",
    "destination_level",
    "static_head",
    "discharge_loss",
    "discharge_pipes",
    "control_valve_loss",
)


def input_name(written: str) -> str:
    """An input's name as people type it, in either spelling."""
    return identifier(written).replace("vapour", "vapor").replace("izing", "ising")


def _field(description: str, default: Any = None) -> Any:
    return Field(default, description=description)


class OperatingCase(Block):
    """The values that may differ from one operating case of a service to the next."""

    case: FreeText = _field("Name of the operating case, such as rated or cold start")
    fluid: FreeText = _field("The liquid. A known name gives its properties and its nature")

    flow: Flow = _field("Rated flow at pumping conditions, by volume or by mass")
    normal_flow: Flow = _field("The usual flow; where no flow is given, the rated one is this with a margin")
    head: Head = _field("Total head, in height of the pumped liquid")
    differential_pressure: Annotated[
        Measure | None, Quantity(("pressure",), 1, 1e10, "a pump raises the pressure, so it is above zero")
    ] = _field("Pressure rise across the pump")
    suction_pressure: PointPressure = _field("At the pump's inlet; gauge or absolute")
    max_suction_pressure: PointPressure = _field("The greatest at the pump's inlet, for the design pressure")
    discharge_pressure: PointPressure = _field("At the pump's outlet; gauge or absolute")

    density: Annotated[
        Measure | None,
        Quantity(("density",), 50, 23000, "liquids are 50 to 23,000 kg/m3; a value near 1 is a specific_gravity"),
    ] = _field("Of the mixture, at pumping temperature")
    specific_gravity: SpecificGravity = _field("Of the mixture; water at 1,000 kg/m3 is 1")
    api_gravity: Annotated[float | None, Number(-20, 220)] = _field("Of an oil at 60 °F, where no density is given")
    viscosity: Viscosity = _field("At pumping temperature; dynamic or kinematic")
    viscosity_points: tuple[ViscosityPoint, ...] = _field("Two of {temperature, viscosity}, in place of viscosity", ())
    temperature: Temperature = _field("Pumping temperature")
    vapor_pressure: PointPressure = _field("True vapour pressure; absolute unless marked gauge")
    bubble_point: Flag = _field("The liquid is boiling in its source vessel")
    solids: Annotated[Measure | None, Quantity(("volume_share", "mass_share"), 0, 0.99, _SHARE, ("vol%", (0,)))] = (
        _field("Solids, in vol% or wt%")
    )
    solids_specific_gravity: SpecificGravity = _field("Of the solids alone")
    liquid_specific_gravity: SpecificGravity = _field("Of a slurry's carrier liquid alone")
    particle_size: Size = _field("Median size of the solids, d50")
    largest_particle: Size = _field("Size of the largest solids; particle_size unless given")
    abrasiveness: Annotated[str | None, Choice(mild="low slight trace", moderate="medium", severe="high heavy")] = (
        _field("Of the solids: mild, moderate or severe")
    )
    pour_point: Temperature = _field("Of an oil: it no longer flows below this")
    reid_vapor_pressure: PointPressure = _field("Understates the true vapour pressure, so it is never used for NPSHa")
    gas: Share = _field("Free gas at the inlet, by volume")
    water_cut: Share = _field("Water in an oil, by volume")

    abrasive: Flag = _field("The solids wear metal")
    fibrous: Flag = _field("Rags, fibres or stringy solids")
    corrosive: Flag = _field("Attacks cast iron and steel")
    hazardous: Flag = _field("Toxic, or otherwise must not leak")
    flammable: Flag = _field("Flammable")
    shear_sensitive: Flag = _field("Damaged by shear, or must not emulsify")
    self_priming: Flag = _field("The pump must prime itself")
    run_dry: Flag = _field("May run dry, with no automatic shutdown")
    metering: Flag = _field("The pump sets the dose")
    smooth_flow: Flag = _field("Pulsation cannot be accepted")
    lubricating: Flag = _field("A clean lubricating or hydraulic oil (no: it has no lubricity)")
    non_newtonian: Flag = _field("A sludge, paste or thixotropic liquid")
    carbon_dioxide: Flag = _field("Carries carbon dioxide gas")
    sour: Flag = _field("Holds hydrogen sulphide")
    acutely_toxic: Flag = _field("A leak can kill, as with chlorine or hydrofluoric acid")
    oxidising: Flag = _field("Feeds a fire or attacks organic matter, as oxygen and peroxide do")
    solvent: Flag = _field("Swells or attacks common elastomers")
    hygienic: Flag = _field("Food or medicine: the pump must be cleaned in place")
    solidifies: Flag = _field("Sets when it cools to ambient")
    crystallising: Flag = _field("Leaves crystals where it cools or dries")
    polymerising: Flag = _field("Polymerises where it stands or gets warm")
    gives_off_gas: Flag = _field("Gives off gas as it stands, as hypochlorite does")
    paper_stock: Flag = _field("The fibres are short and free of rags, as in paper stock")
    liquid_group: Annotated[str | None, Choice(**dict.fromkeys(LIQUID_GROUPS, ""))] = _field(
        "The kind of liquid, for the rules and the materials"
    )
    gas_poorly_dispersed: Flag = _field("The gas comes in slugs")
    solids_poorly_dispersed: Flag = _field("The solids come in lumps or settled beds")
    vacuum_duty: Flag = _field("The pump draws gas or vapour to make a vacuum")
    intermittent: Flag = _field("Runs now and then")
    varying_pressure: Flag = _field("The discharge pressure varies widely")
    varying_flow: Flag = _field("The flow varies widely")
    slow_driver: Flag = _field("Driven by a slow engine")
    tight_space: Flag = _field("Space or weight is limited, as offshore")
    uncertain_viscosity: Flag = _field("The viscosity may be two or more times what is stated")
    motive_liquid: Flag = _field("A pressurised stream is at hand to drive an eductor, and may mix in")
    critical: Flag = _field("The plant stops if this pump does")

    npsha: Annotated[Measure | None, Quantity(("length", "pressure"), -1e6, 1e9, "check its sign and unit")] = _field(
        "NPSH available, before any acceleration head"
    )
    suction_conditions: Annotated[str | None, Choice(existing="", stable="new", fluctuating="")] = _field(
        "Sets the NPSH safety factor: existing 1.0, stable 1.1, fluctuating 1.25"
    )
    npshr_reduction: Annotated[Measure | None, Quantity(("length",), 0, 100, "it is zero or more")] = _field(
        "NPSHr reduction for a pure hydrocarbon, from the Hydraulic Institute's chart"
    )
    liquid_class: Annotated[
        str | None, Choice(hot_oil="", hydrocarbon="oil", water="amine glycol", deaerated_water="", gassy="")
    ] = _field("Sets K in the acceleration head")
    suction_damper: Flag = _field("A reciprocating pump would have a suction damper")

    source_pressure: PointPressure = _field("On the liquid in the source vessel")
    source_level: Level = _field("Lowest level in the source, above the pump (below it: negative)")
    suction_lift: Annotated[Measure | None, Quantity(("length",), 0, 1e4, "a lift is zero or more")] = _field(
        "Height of the pump above an open source, in place of source_level"
    )
    suction_loss: Loss = _field("Friction in the suction line, as head or pressure; adds to suction_pipes")
    suction_pipes: tuple[PipeRun, ...] = Field((), description="Pipe runs from the source to the pump", max_length=100)
    destination_pressure: PointPressure = _field("In the receiving vessel")
    destination_level: Level = _field("Of the delivery point, above the pump")
    static_head: Level = _field("Height of the delivery point above the source's level")
    discharge_loss: Loss = _field("Friction in the discharge line and equipment; adds to discharge_pipes")
    discharge_pipes: tuple[PipeRun, ...] = Field((), description="Pipe runs after the pump", max_length=100)
    control_valve_loss: Loss = _field("Across the control valve")

    @model_validator(mode="before")
    @classmethod
    def _plain_keys(cls, given: Any) -> Any:
        """Take 'Flow', and 'flow [gpm]' as a table writes it. An empty block is no block."""
        if not isinstance(given, Mapping):
            return given
        values: dict[str, Any] = {}
        for key, value in given.items():
            name = str(key)
            if name not in cls.model_fields:
                name, unit = re.fullmatch(r"(?s)(.*?)\s*(?:\[(.*)\])?", name[:200]).groups()  # type: ignore[union-attr]
                name = input_name(name)
                value = f"{value} {unit}" if unit and not is_unknown(value) else value
            if name in values:
                raise InvalidService(Problem(name, "it is given twice; keep one"))
            if name not in _BLOCKS or not is_unknown(value):
                values[name] = value
        return values

    def stated(self) -> dict[str, Any]:
        """The fields that hold a value."""
        return {name: value for name in self.model_fields_set if (value := getattr(self, name)) not in (None, (), {})}


class Service(OperatingCase):
    """One pump's job. Only `flow` and a head or pressure are required; quantities are text such as '500 gpm'."""

    tag: FreeText = _field("The pump's number")
    service: FreeText = _field("What the pump is for. Known words give its job, such as a pit or dosing")
    remarks: FreeText = _field("Free text; selection never reads it")

    read_names: Flag = _field("no: infer nothing from the words of fluid and service")
    sector: Annotated[
        str | None,
        Choice(
            building="buildings building_services hvac mep",
            water="water_supply water_treatment waterworks desalination irrigation",
            wastewater="waste_water sewage",
            mining="mine minerals mineral_processing",
            chemical="chemicals chemical_plant pharma pharmaceutical",
            food="beverage dairy food_and_beverage food_&_beverage",
            oil_gas="oil_and_gas oil_&_gas oil&gas oil/gas o&g refinery refining petrochemical upstream offshore",
            power="power_plant power_generation nuclear",
            marine="ship shipbuilding",
            pulp_paper="pulp_and_paper pulp_&_paper pulp paper",
            other="general industrial",
        ),
    ] = _field("The industry, whose practice some rules follow")
    service_kind: Annotated[str | None, Choice(**dict.fromkeys(SERVICE_KINDS, ""))] = _field(
        "The job, where it has a practice of its own"
    )
    installation: Annotated[
        str | None,
        Choice(
            dry="dry_pit dry_well grade flooded",
            sump="pit wet_pit wet_well basin submerged in_tank",
            well="borehole deep_well caisson",
        ),
    ] = _field("dry: beside its source; sump: in a pit or tank; well: down a bore or caisson")
    standard: Annotated[
        str | None,
        Choice(
            api="api_610 api610 api_674 api_675 api_676 iso_13709",
            general="ansi asme iso non_api b73 ansi_b73.1 asme_b73.1 iso_5199 iso_2858",
        ),
    ] = _field("api: oil and gas practice; general: industrial")
    frequency: Annotated[
        Measure | None, Quantity(("frequency",), 50, 60, "the supply is 50 or 60 Hz", ("Hz", (50, 60)))
    ] = _field("Of the supply: 50 or 60 Hz")
    altitude: Annotated[Measure | None, Quantity(("length",), -4000, 6000, "a site is under 6,000 m")] = _field(
        "Of the site, for its atmospheric pressure"
    )

    priorities: Annotated[dict[str, Priority], BeforeValidator(pairs_from_text)] = _field(
        "Row of the selection guide: critical, important or not_important", {}
    )
    preferences: Annotated[dict[str, Annotated[int, Field(ge=-100, le=100)]], BeforeValidator(pairs_from_text)] = (
        _field("Type or family: your own points, for a client's wish or spares in stock", {})
    )
    chosen_type: FreeText = _field("The type that the engineer has chosen")
    chosen_reason: FreeText = _field("Why; required with chosen_type")

    viscous_method: Annotated[str | None, Choice(hi="hi_9.6.7 ansi/hi_9.6.7", pipe_flo="pipeflo")] = _field(
        "Viscous correction: hi (the default) or pipe_flo"
    )
    motor_margin: Annotated[str | None, Choice(api="api_610 api610", general="table")] = _field(
        "api (API 610) or general (Pumps Selection); follows standard unless given"
    )
    motor_standard: Annotated[str | None, Choice(iec="", nema="")] = _field(
        "iec or nema; follows frequency unless given"
    )
    driver: Annotated[
        str | None,
        Choice(
            motor="electric_motor electric m elec._motor elec_motor elec e_motor em induction_motor",
            speed_drive="vfd vsd variable_speed variable_speed_drive inverter",
            turbine="steam_turbine st",
            engine="diesel diesel_engine gas_engine",
        ),
    ] = _field("motor (the default), speed_drive, turbine or engine")
    max_speed: Annotated[Measure | None, Quantity(("speed",), 10, 1e5, "a speed is 10 to 100,000 rpm", ("rpm", ()))] = (
        _field("The pump may run no faster")
    )
    max_stages: Annotated[float | None, Number(1, 500)] = _field("The pump may have no more stages")
    max_suction_specific_speed: Annotated[
        Measure | None, Quantity(("specific_speed",), 20, 1e3, "give it as '11000 us' or '213 metric'")
    ] = _field("A cap on the impeller's suction specific speed, such as 11000 us")
    duty_units: Annotated[float | None, Number(1, 50)] = _field("Pumps that run together, each at the stated flow")
    standby_units: Annotated[float | None, Number(0, 50)] = _field("Installed spares")
    energy_price: Annotated[float | None, Number(0, 100)] = _field("US dollars a kWh")
    operating_hours: Annotated[float | None, Number(0, 8784)] = _field("Hours a year")
    evaluation_years: Annotated[float | None, Number(0, 100)] = _field("Years of energy in the life-cycle cost")
    load_profile: tuple[Load, ...] = Field((), description="{flow, hours} a year, for a curve check", max_length=100)

    cases: tuple[OperatingCase, ...] = Field(
        (), description="Further operating cases, each with what differs", max_length=MOST_CASES
    )

    @field_validator("frequency")
    @classmethod
    def _mains(cls, frequency: Measure | None) -> Measure | None:
        if frequency and frequency.value not in (50, 60):
            raise ValueError("the supply is 50 or 60 Hz; give one of them")
        return frequency

    @model_validator(mode="after")
    def _complete(self) -> Self:
        problems = []
        if bool(self.chosen_type) != bool(self.chosen_reason):
            missing = "chosen_reason" if self.chosen_type else "chosen_type"
            problems.append(Problem(missing, "it is missing; a chosen type and its reason go together"))
        if any(not case.case for case in self.cases):
            raise InvalidService(Problem("cases", "a case has no name; give each a 'case:' line"))
        cases = self.operating_cases()
        if len({case.case for case in cases}) < len(cases):
            problems.append(Problem("cases", "two cases have one name; rename one"))
        for case in cases:
            where = f" (case '{case.case}')" if self.cases else ""
            problems += [Problem(field, message + where) for field, message in _gaps(case)]
        if problems:
            raise InvalidService(*problems)
        return self

    def operating_cases(self) -> tuple["Service", ...]:
        """Each case as a service of its own, with what it inherits filled in.

        The top-level values are themselves a case when they are named by `case`, or when every listed
        case replaces one of them; otherwise they are only what the cases share.
        """
        if not self.cases:
            return (self,)
        shared = self.stated().keys() - {"case", "fluid"}
        changes = [_with_alternatives_cleared(case.stated()) for case in self.cases]
        if self.case or all(shared & change.keys() for change in changes):
            changes.insert(0, {"case": self.case or "base"})
        return tuple(self.model_copy(update={**change, "cases": ()}) for change in changes)


def with_alternatives(names: Collection[str]) -> set[str]:
    """These inputs, and the other ways of saying the same."""
    return {*names, *(name for group in _ALTERNATIVES if any(name in names for name in group) for name in group)}


def _with_alternatives_cleared(stated: dict[str, Any]) -> dict[str, Any]:
    return {name: OperatingCase.model_fields[name].default for name in with_alternatives(stated)} | stated


def _gaps(case: Service) -> list[Problem]:
    """What a case lacks, or says twice."""
    problems = []
    if case.flow is None and case.normal_flow is None:
        problems.append(Problem("flow", "it is missing; give it with its unit, such as '50 m3/h' or '220 gpm'"))
    if not (case.head or case.differential_pressure or any(getattr(case, name) for name in DISCHARGE_SIDE)):
        if case.discharge_pressure is None:
            cure = "give head, differential_pressure, suction_pressure with discharge_pressure, or the system"
            problems.append(Problem("head", f"it is missing; {cure}"))
        elif not (case.suction_pressure or case.source_pressure or case.source_level or case.suction_lift):
            cure = "discharge_pressure alone gives no head; add it ('0 barg' for an open tank)"
            problems.append(Problem("suction_pressure", f"it is missing, and {cure}"))
    if case.viscosity_points:
        if case.viscosity:
            problems.append(Problem("viscosity_points", "viscosity is given too; keep one"))
        if len(case.viscosity_points) != 2:
            problems.append(Problem("viscosity_points", "give exactly two points"))
        if case.temperature is None:
            problems.append(Problem("temperature", "it is missing; viscosity_points need the pumping temperature"))
    if case.suction_lift and case.source_level and abs(case.suction_lift.value + case.source_level.value) > 0.05:
        problems.append(
            Problem("suction_lift", "it contradicts source_level, which is the lift made negative; keep one")
        )
    return problems


_BLOCKS = {"viscosity_points", "suction_pipes", "discharge_pipes", "priorities", "preferences", "load_profile", "cases"}
READERS: dict[str, Reader] = {
    name: reader
    for name, field in Service.model_fields.items()
    for reader in field.metadata
    if isinstance(reader, Reader)
}
FLAGS = tuple(name for name, reader in READERS.items() if isinstance(reader, YesNo) and name != "read_names")
# The inputs that are facts as they stand.
CHOICES = ("installation", "standard", "sector", "service_kind", "liquid_group", "abrasiveness")
CONDITIONS = (*FLAGS, *CHOICES)


def validate_service(values: object) -> Service:
    """A Service from a mapping, or InvalidService with every problem named by its field."""
    try:
        return Service.model_validate(values)
    except ValidationError as error:
        keys = [key for model in (OperatingCase, PipeRun, Load) for key in model.model_fields]
        raise InvalidService(*map(_with_better_cure, problems_of(error, Service.model_fields, keys))) from None


def _with_better_cure(problem: Problem) -> Problem:
    *block, key = problem.field.split(".")
    if key == "head" and "a unit of pressure" in problem.message:
        return problem._replace(message=f"{problem.message}, or give it as differential_pressure")
    if (
        block[:1] == ["cases"]
        and len(block) == 2
        and key in Service.model_fields.keys() - OperatingCase.model_fields.keys()
    ):
        return problem._replace(message="it holds for the whole service; move it to the top level")
    return problem
