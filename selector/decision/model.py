"""The result. Its attributes are the keys of the JSON: SI, with the unit in the name."""

from dataclasses import dataclass
from typing import Literal

from pydantic import ConfigDict

from selector.units.display import Text

Status = Literal["suitable", "conditional", "excluded"]
Origin = Literal["given", "derived", "inferred", "assumed", "unknown"]
Verdict = Literal["pass", "warning", "fail", "not_evaluated"]

STATUS_ORDER: dict[Status, int] = {"suitable": 0, "conditional": 1, "excluded": 2}
SHORTLIST = 3
BUILT_IN = "built-in"


@dataclass(frozen=True, slots=True)
class Step:
    """One calculation, set out so that a checker can follow it."""

    name: str
    formula: Text
    inputs: Text
    working: Text
    result: Text
    value: float
    unit: str
    source: str
    validity: str
    in_range: bool = True


@dataclass(frozen=True, slots=True)
class Inferred:
    """An input that was read from the words `from_`, which the JSON calls `from`. A number is in `unit`."""

    __pydantic_config__ = ConfigDict(
        alias_generator=lambda name: name.removesuffix("_"), serialize_by_alias=True, validate_by_name=True
    )

    input: str
    value: bool | float | str
    from_: str
    text: Text
    source: str
    unit: str | None = None
    rough: bool = False
    case: str | None = None


@dataclass(frozen=True, slots=True)
class Duty:
    """One operating case, as understood."""

    case: str | None
    flow_m3h: float
    head_m: float
    differential_pressure_bar: float
    density_kgm3: float
    viscosity_cst: float
    temperature_c: float
    frequency_hz: float
    npsha_m: float | None
    suction_pressure_barg: float | None
    discharge_pressure_barg: float | None
    vapor_pressure_bara: float | None
    solids_vol_pct: float | None
    gas_vol_pct: float | None
    conditions: dict[str, bool | str]
    origins: dict[str, Origin]
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True, slots=True)
class Finding:
    """What one rule says of one type. `status` is the best that the type can still be."""

    rule: str
    points: int
    text: Text
    source: str
    status: Status = "suitable"
    caution: bool = False
    facts: tuple[str, ...] = ()
    layer: str = BUILT_IN
    case: str | None = None


@dataclass(frozen=True, slots=True)
class Conclusion:
    """A fact that a rule drew from others, for further rules to match."""

    fact: str
    rule: str
    text: Text
    source: str
    facts: tuple[str, ...] = ()
    layer: str = BUILT_IN
    case: str | None = None


@dataclass(frozen=True, slots=True)
class Check:
    name: str
    status: Verdict
    text: Text


@dataclass(frozen=True, slots=True)
class CasePerformance:
    case: str | None
    efficiency: float
    shaft_power_kw: float
    npsh_margin_m: float | None


@dataclass(frozen=True, slots=True)
class CurvePoint:
    """A point of an estimated curve, on the liquid of the design case."""

    flow_m3h: float
    head_m: float
    efficiency: float
    shaft_power_kw: float


@dataclass(frozen=True, slots=True)
class Sizing:
    """Screening figures for one pump. Efficiency and power are those of the case that takes most power."""

    arrangement: Text
    efficiency: float
    efficiency_band: tuple[float, float]
    hydraulic_power_kw: float
    shaft_power_kw: float
    driver: str
    motor_kw: float | None = None
    motor: str | None = None
    electrical_power_kw: float | None = None
    energy_kwh_per_day: float | None = None
    energy_kwh_per_year: float | None = None
    purchase_cost_usd: float | None = None
    life_cycle_cost_usd: float | None = None
    cost_basis: str | None = None
    speed_rpm: float | None = None
    stages: int | None = None
    npshr_m: float | None = None
    npsh_margin_m: float | None = None
    governing_case: str | None = None
    cases: tuple[CasePerformance, ...] = ()
    checks: tuple[Check, ...] = ()
    advice: tuple[Text, ...] = ()
    steps: tuple[Step, ...] = ()
    impeller_diameter_mm: float | None = None
    bore_mm: float | None = None
    stroke_mm: float | None = None
    solids_passage_mm: float | None = None
    transmission: str | None = None
    submergence_m: float | None = None
    setting_depth_m: float | None = None
    driver_kw: float | None = None  # the rating of a motor, a turbine or an engine
    driver_case: str | None = None  # what governs that rating, in words
    curve: tuple[CurvePoint, ...] = ()


@dataclass(frozen=True, slots=True)
class Reason:
    """Why an item of a specification is as it is. A `caution` is one that a checker must see."""

    item: str
    rule: str
    text: Text
    source: str
    caution: bool = False
    facts: tuple[str, ...] = ()
    layer: str = BUILT_IN


@dataclass(frozen=True, slots=True)
class Seal:
    """`arrangement`, `category` and `type` are those of API 682, and null where there is no mechanical seal."""

    kind: Literal["mechanical", "packing", "sealless", "none"]
    description: str
    arrangement: int | None = None
    plans: tuple[str, ...] = ()
    category: str | None = None
    type: str | None = None
    chamber_pressure_barg: float | None = None
    chamber_temperature_c: float | None = None
    vapor_margin_bar: float | None = None


@dataclass(frozen=True, slots=True)
class Specification:
    """What the enquiry asks for, for one pump. `holds` names the attributes that rest on an assumed value."""

    seal: Seal
    materials: tuple[str, ...]
    duty_units: int
    standby_units: int
    rated_flow_m3h: float
    max_suction_pressure_barg: float
    max_discharge_pressure_barg: float
    design_pressure_barg: float
    design_temperature_c: float
    min_metal_temperature_c: float
    elastomer: str | None = None
    normal_flow_m3h: float | None = None
    minimum_flow_m3h: float | None = None
    minimum_stable_flow_m3h: float | None = None
    minimum_thermal_flow_m3h: float | None = None
    needs_bypass: bool | None = None
    shutoff_head_m: float | None = None
    relief_pressure_barg: float | None = None
    flange_class: int | None = None
    suction_nozzle_mm: float | None = None
    discharge_nozzle_mm: float | None = None
    reasons: tuple[Reason, ...] = ()
    questions: tuple[Text, ...] = ()
    holds: tuple[str, ...] = ()
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True, slots=True)
class Candidate:
    """One pump type, judged. The score is the sum of the findings' points."""

    type: str
    name: str
    family: str
    status: Status
    score: int
    findings: tuple[Finding, ...]
    sizing: Sizing | None = None
    governing_case: str | None = None
    specification: Specification | None = None


@dataclass(frozen=True, slots=True)
class GuideRow:
    """A row of the selection guide that counted, and who made it count."""

    criterion: str
    priority: str
    set_by: Literal["user", "service"]


@dataclass(frozen=True, slots=True)
class NotEvaluated:
    rule: str
    needs: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Choice:
    """The engineer's own choice of type."""

    type: str
    reason: str


@dataclass(frozen=True, slots=True)
class Decision:
    """Everything that was concluded about one service. `ranking` holds every type, best first."""

    tag: str
    status: Literal["ok", "no_fit", "invalid"]
    service: str | None = None
    fluid: str | None = None
    errors: tuple[str, ...] = ()
    warnings: tuple[Text, ...] = ()
    assumptions: tuple[Text, ...] = ()
    duty: Duty | None = None
    other_cases: tuple[Duty, ...] = ()
    units_in_parallel: int = 1
    close_call: tuple[str, ...] = ()
    chosen: Choice | None = None
    near_misses: tuple[str, ...] = ()
    conclusions: tuple[Conclusion, ...] = ()
    review_notes: tuple[Finding, ...] = ()
    guide: tuple[GuideRow, ...] = ()
    not_evaluated: tuple[NotEvaluated, ...] = ()
    ranking: tuple[Candidate, ...] = ()
    provisional: bool = False
    inferred: tuple[Inferred, ...] = ()
    questions: tuple[Text, ...] = ()

    @property
    def recommended(self) -> Candidate | None:
        """The first type, unless nothing fits or the service is invalid."""
        return self.ranking[0] if self.status == "ok" else None

    @property
    def shortlist(self) -> tuple[Candidate, ...]:
        """The best three types that are not excluded."""
        return tuple(candidate for candidate in self.ranking[:SHORTLIST] if candidate.status != "excluded")

    @property
    def selected(self) -> Candidate | None:
        """The engineer's choice where there is one, else the recommendation."""
        return self.candidate(self.chosen.type) if self.chosen else self.recommended

    def candidate(self, type_id: str) -> Candidate:
        """The verdict on one type."""
        return {candidate.type: candidate for candidate in self.ranking}[type_id]
