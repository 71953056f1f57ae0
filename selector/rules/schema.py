"""The shape of a knowledge file. Any file may hold any of the sections."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from selector.rules.schema_names import Grammar, Job, Liquid, Question
from selector.rules.schema_parts import (
    Citation,
    Citations,
    Condition,
    Conditions,
    Entry,
    Name,
    Names,
    Points,
    Prose,
    Rating,
    RuleId,
    Scalar,
    in_si,
)

__all__ = ["Citation", "Condition", "Conditions", "Entry", "Scalar"]


class Source(Entry):
    short: Prose
    full: Prose


class Rule(Entry):
    id: RuleId
    when: Conditions = Field({}, description="All must hold")
    unless: Conditions = Field({}, description="None may hold; an unknown fact does not hold")
    applies_to: Names = Field([], description="Types, families, abilities or 'all'")
    except_: Names = Field([], alias="except")
    points: Points = 0
    status: Literal["suitable", "conditional", "excluded"] = "suitable"
    caution: bool = False
    concludes: str | None = None
    review: bool = False
    because: Prose
    lesson: Prose | None = None
    source: Citations | None = None
    reason: Prose | None = Field(None, description="A company's reason; stands in for source")
    retired: Prose | None = Field(None, description="Why it is off, unless a company's files rely on it")

    @model_validator(mode="after")
    def _one_effect(self) -> "Rule":
        if bool(self.applies_to) + bool(self.concludes) + self.review != 1:
            raise ValueError("give exactly one of applies_to, concludes and review")
        if not self.applies_to and (self.points or self.status != "suitable" or self.except_):
            raise ValueError("points, status and except need applies_to")
        if not (self.source or self.reason):
            raise ValueError("give a source, or a reason")
        return self


class Clause(Entry):
    """A rule of the specification. The first that holds settles its item, and a company's come before the built-in."""

    id: RuleId
    item: str
    value: list[Prose] | Prose | int | None = Field(None, description="Left out, the item stays open")
    when: Conditions = Field({}, description="All must hold")
    unless: Conditions = Field({}, description="None may hold; an unknown fact does not hold")
    applies_to: Names = Field(["all"], description="Types, families, abilities or 'all'")
    except_: Names = Field([], alias="except")
    caution: bool = False
    question: bool = Field(False, description="Its sentence is put to the user as a question")
    because: Prose
    source: Citations | None = None
    reason: Prose | None = Field(None, description="A company's reason; stands in for source")


class Range(Entry):
    min: str | None = None
    max: str | None = Field(None, description="A quantity, or 'unlimited'")
    source: Citations | None = None
    min_source: Citations | None = Field(None, description="Where the minimum has a source of its own")


class Limit(Entry):
    typical: Range
    widened: Range | None = Field(None, description="From a second source; still suitable")
    extended: Range | None = Field(None, description="Conditional; past it, excluded")


def _inherited(**checks: Any) -> Any:
    """A value that knowledge/ supplies where an entry leaves it out."""
    return Field(default_factory=lambda: None, **checks)


class Design(Entry):
    """What sizing needs to know of a type. What it leaves out comes from its family, or from the top-level `design`."""

    method: Literal["centrifugal", "reciprocating", "rotary", "air_driven", "jet", "archimedes", "plain"] = _inherited()
    efficiency: float = _inherited(gt=0, le=1, description="Usual overall value; mechanical for a rotary")
    efficiency_factor: float = _inherited(gt=0, le=1.08)
    band: float = _inherited(gt=0, lt=1, description="Error of the efficiency, as a share of it")
    npshr: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    npsh_margin: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    added_depth: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    cost: Literal["overhung", "split_case", "gear", "plunger"] | None = None
    material: Literal["cast iron", "cast steel", "stainless steel"] = _inherited()
    cost_factor: float = _inherited(gt=0, description="On the correlation's price of the bare pump")
    api_cost_factor: float | None = Field(None, gt=0, description="The same where the standard is api, if it differs")
    upkeep: float = _inherited(ge=1, description="Factor on its power where other types are held against it")
    passage: float = _inherited(
        ge=0, le=1, description="Solids that pass, over its impeller's or rotor's size; 0: unknown"
    )
    # Centrifugal
    least_diameter: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    optional_inducer: Annotated[float, in_si("specific_speed"), Field(ge=0)] = _inherited()
    power_for_npsh: float = _inherited(ge=0, description="The share of power that a slower impeller may cost")
    always_geared: bool = _inherited()
    belt_speeds: str | None = Field(None, description="A table of specific speed by flow, for a pump on a belt or gear")
    poles: list[Annotated[int, Field(ge=2, le=60)]] = _inherited(min_length=1)
    stages: tuple[Annotated[int, Field(ge=1)], Annotated[int, Field(ge=1, le=500)]] = _inherited()
    in_series: bool = _inherited()
    stage_head: Annotated[float, in_si("length"), Field(gt=0)] = _inherited()
    least_stage_head: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    diameter: Annotated[float, in_si("length"), Field(gt=0)] = _inherited()
    wanted_specific_speed: Annotated[float, in_si("specific_speed"), Field(ge=0)] = _inherited()
    most_specific_speed: Annotated[float, in_si("specific_speed"), Field(gt=0)] = _inherited()
    npshr_ceiling: Annotated[float, in_si("length"), Field(gt=0)] = _inherited()
    double_suction: bool = _inherited()
    geared_speed: Annotated[float, in_si("speed"), Field(ge=0)] = _inherited()
    inducer: Annotated[float, in_si("specific_speed"), Field(ge=0)] = _inherited()
    water_pump_constants: (
        tuple[Annotated[float, Field(ge=125, le=140)], Annotated[float, Field(ge=125, le=140)]] | None
    ) = None
    # Reciprocating
    cylinders: Literal["1", "2", "3", 1, 2, 3] = _inherited()
    double_acting: bool = _inherited()
    least_stroke: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    most_stroke: Annotated[float, in_si("length"), Field(gt=0)] = _inherited()
    least_bore: Annotated[float, in_si("length"), Field(ge=0)] = _inherited()
    bore_to_stroke: float = _inherited(gt=0)
    hydraulic_drive: bool = _inherited()
    speed_factor: float = _inherited(gt=0, le=1)
    # Rotary
    speed: Annotated[float, in_si("speed"), Field(gt=0)] = _inherited()
    slip: float = _inherited(ge=0, lt=1)
    geometry: Literal["gear", "single_screw"] | None = None

    def __hash__(self) -> int:
        """Of a few figures that tell types apart, as some of the others are lists."""
        return hash((self.method, self.stage_head, self.diameter, self.cost_factor))


Builds = dict[Literal["cryogenic", "well", "paste", "fine", "solids", "fast"], Design]


class Family(Entry):
    name: Prose
    limits: dict[str, Limit] = {}
    design: Design = Design.model_construct()
    builds: Builds = {}


class PumpType(Entry):
    id: Name
    family: str
    name: Prose
    description: Prose
    preference: Points = Field(0, description="Points for first cost, simplicity and how often it is bought")
    abilities: list[str] = []
    ratings: dict[str, Rating] = {}
    limits: dict[str, Limit] = {}
    design: Design = Design.model_construct()
    builds: Builds = Field({}, description="What differs in a kind of service; the first that applies is used")
    reason: Prose | None = None


class Threshold(Entry):
    value: Scalar
    source: Citations


Rows = Annotated[list[tuple[Scalar, Scalar]], Field(min_length=1, max_length=100)]


class Table(Entry):
    rows: Rows = Field(description="Each is [what is looked up, what is found], in rising order")
    source: Citations


class Criterion(Entry):
    id: Name
    name: Prose
    ratings: dict[str, Rating] = Field({}, description="By family; none means by the type's range")
    from_prose: dict[str, Prose] = Field({}, description="Family: the section that its rating is taken from")
    raised_when: Conditions | None = None


class Change(Entry):
    """One alteration of an earlier layer: of a rule, a type, a threshold, a table or a weight."""

    rule: str | None = None
    type: str | None = None
    threshold: str | None = None
    weight: str | None = None
    table: str | None = None
    enabled: bool | None = None
    points: Points | None = None
    status: Literal["suitable", "conditional", "excluded"] | None = None
    when: Conditions | None = None
    limit: str | None = None
    range: Literal["typical", "widened", "extended"] = "typical"
    min: str | None = None
    max: str | None = None
    preference: Points | None = None
    design: Design | None = Field(None, description="Here `type` may also be a family, or 'all'")
    value: Scalar | None = None
    rows: Rows | None = None
    reason: Prose

    @model_validator(mode="after")
    def _fits_its_target(self) -> "Change":
        allowed = {
            "rule": {"enabled", "points", "status", "when"},
            "type": {"limit", "range", "min", "max", "preference", "design"},
            "threshold": {"value"},
            "weight": {"value"},
            "table": {"rows"},
        }
        given = {name for name in self.model_fields_set if getattr(self, name) is not None}
        targets = given & allowed.keys()
        if len(targets) != 1:
            raise ValueError("name exactly one rule, type, threshold, table or weight")
        keys, settings = allowed[min(targets)], given - targets - {"reason"}
        if not settings or not settings <= keys:
            raise ValueError(f"a change to a {min(targets)} sets one or more of {', '.join(sorted(keys))}")
        if bool(self.limit) != bool(self.min or self.max):
            raise ValueError("limit (such as flow) goes with min or max")
        return self


class Case(Entry):
    """A test of the knowledge: a service and what must come of it."""

    name: Prose
    service: dict[str, Any]
    first: Names = []
    not_suitable: Names = []
    excluded: Names = []
    fires: Names = []
    silent: Names = []

    @model_validator(mode="after")
    def _expects(self) -> "Case":
        if not (self.first or self.not_suitable or self.excluded or self.fires or self.silent):
            raise ValueError("it expects nothing; give first, not_suitable, excluded, fires or silent")
        return self


class KnowledgeFile(Entry):
    format: Literal["1", 1] = 1
    sources: dict[str, Source] = {}
    abilities: dict[Name, Prose] = {}
    conclusions: dict[Name, Prose] = {}
    thresholds: dict[Name, Threshold] = {}
    tables: dict[Name, Table] = {}
    weights: dict[Name, float] = {}
    design: Design | None = None
    families: dict[Name, Family] = {}
    types: list[PumpType] = []
    guide: list[Criterion] = []
    rules: list[Rule] = []
    specification: list[Clause] = []
    liquids: list[Liquid] = []
    qualifiers: list[Job] = []
    jobs: list[Job] = []
    grammar: Grammar | None = None
    questions: list[Question] = []
    changes: list[Change] = []
    tests: list[Case] = []
