"""The shape of the liquids, the jobs and the words by which they are known. docs/names.md explains each key."""

from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, field_validator, model_validator

from selector.errors import suggestion
from selector.rules.schema_parts import Citations, Conditions, Entry, Name, Names, Prose, Scalar, in_si
from selector.service.model import FLAGS, LIQUID_GROUPS, READERS
from selector.units.parsing import Measure, parse_any, parse_measure

Temperature = Annotated[float, in_si("temperature"), Field(gt=0)]
Density = Annotated[float, in_si("density"), Field(gt=0)]
Grading = Annotated[float, BeforeValidator(lambda text: parse_any(str(text)).value, json_schema_input_type=Scalar)]
Words = Annotated[Names, Field(max_length=500)]
# What a name cannot know, or gives by keys of its own.
_NEVER_GIVEN = (
    "tag",
    "service",
    "fluid",
    "case",
    "flow",
    "head",
    "read_names",
    "density",
    "specific_gravity",
    "viscosity",
)


def _rows(*kinds: str) -> Any:
    def read(text: Any) -> Measure:
        if (measure := parse_measure(str(text), kinds)).value <= 0:
            raise ValueError("a value is above zero")
        return measure

    def rising(rows: list[tuple[float, Measure]]) -> list[tuple[float, Measure]]:
        if any(earlier[0] >= later[0] or earlier[1].kind != later[1].kind for earlier, later in pairwise(rows)):
            raise ValueError("the temperatures must rise, and the values be of one kind")
        return rows

    value = Annotated[Any, BeforeValidator(read, json_schema_input_type=str)]
    return Annotated[list[tuple[Temperature, value]], AfterValidator(rising)]


Rows = list[tuple[float, Measure]]
_DensityRows, _PressureRows = _rows("density"), _rows("pressure")
_ViscosityRows = _rows("dynamic_viscosity", "kinematic_viscosity")


class Properties(Entry):
    density: _DensityRows = []  # type: ignore[valid-type]
    viscosity: _ViscosityRows = []  # type: ignore[valid-type]
    vapor_pressure: _PressureRows = []  # type: ignore[valid-type]
    freezes: Temperature | None = None


class Grade(Properties):
    at: Grading


class Meaning(Entry):
    """Another liquid that the name stands for, where any one of the clues holds."""

    liquid: str
    words: Words = []
    sectors: Names = []
    density_above: Density | None = None
    density_below: Density | None = None
    temperature_above: Temperature | None = None
    temperature_below: Temperature | None = None
    strength_below: Grading | None = None

    @field_validator("sectors")
    @classmethod
    def _known_sectors(cls, sectors: list[str]) -> list[str]:
        return [READERS["sector"].read(sector) for sector in sectors]


class Named(Entry):
    id: Name
    names: Words = []
    gives: dict[str, Any] = Field({}, description="Inputs that it fills where they are blank")
    source: Citations | None = None
    reason: Prose | None = None

    @field_validator("gives")
    @classmethod
    def _inputs(cls, gives: dict[str, Any]) -> dict[str, Any]:
        allowed = [name for name in READERS if name not in _NEVER_GIVEN]
        values = {}
        for name, written in gives.items():
            if name not in allowed:
                raise ValueError(f"'{name}' is no input that a name can give; {suggestion(name, allowed)}")
            try:
                values[name] = READERS[name].read(written)
            except ValueError as error:
                raise ValueError(f"{name}: {error}") from None
        return values


class Job(Named):
    liquid: str | None = Field(None, description="The liquid that it implies, where none is named")


class Liquid(Named, Properties):
    name: Prose
    fluid_only: Words = Field([], description="Names that are not looked for in the service")
    group: Literal[(*LIQUID_GROUPS, "gas")]  # type: ignore[valid-type]
    nature: Names = []
    flash_point: Temperature | None = None
    cas: Annotated[str, StringConstraints(pattern=r"^\d+-\d\d-\d$")] | None = None
    molar_mass: float = Field(0, ge=0, description="In g/mol; goes with cas")
    basis: Literal["water"] | None = None
    grades: list[Grade] = []
    usual_grade: Grading | None = None
    strength_is_solids: bool = False
    range: tuple[Temperature, Temperature] | None = None
    dense_phase: bool = False
    rough: bool = False
    ask: Prose | None = None
    vague: bool = False
    covers: Names = []
    instead: list[Meaning] = []

    @model_validator(mode="after")
    def _complete(self) -> Self:
        for names, known in ((self.nature, FLAGS), (self.covers, LIQUID_GROUPS)):
            if unknown := [name for name in names if name not in known]:
                raise ValueError(f"'{unknown[0]}' is not known; {suggestion(unknown[0], known)}")
        if self.grades and (self.usual_grade is None or any(a.at >= b.at for a, b in pairwise(self.grades))):
            raise ValueError("grades stand in rising order, and need a usual_grade")
        if self.cas and not self.molar_mass:
            raise ValueError("cas goes with molar_mass, in g/mol")
        tables: list[Properties] = [*self.grades] or [self]
        if self.group != "gas" and not (self.cas or self.basis or all(t.density and t.viscosity for t in tables)):
            raise ValueError("give density and viscosity, or cas, or 'basis: water'")
        return self


class Grammar(Entry):
    whole_names_only: bool = Field(False, description="Only a fluid that is exactly a name is known")
    spellings: dict[str, str] = {}
    joining: Words = []
    denying: Words = []
    denying_after: Words = []
    trace: Words = []
    contents: Words = Field([], description="Names that can be what an analysis finds in another liquid")
    holding: Words = []
    holding_after: Words = []
    of_the_pump: Words = Field([], description="Single words beside which a percentage rates the pump")
    impurities: Words = Field([], description="Single words whose percentage is not the liquid's strength")
    suspended: Words = Field([], description="Single words whose percentage is the solids that the liquid carries")
    dry_matter: Words = Field([], description="Single words for solids that may be suspended or dissolved")
    wetness: Words = Field([], description="Single words whose percentage leaves the rest to the liquid")
    linking: Words = Field([], description="Single words between a percentage and what it measures")
    by_volume: Words = Field([], description="Single words in or beside a percentage that make it one by volume")
    by_weight: Words = Field([], description="Names of a liquid that, beside a slurry's, only label its solids")
    minor_share: float = 0
    neat_share: float = 1
    dry_share: float = 1
    damp_share: float = 0
    wet_share: float = 0
    destination: Words = []
    origin: Words = []
    liquefied: Words = []
    equipment: Words = []
    chemical_endings: Words = []
    plain: Words = []
    dosed_into: Names = Field([], description="Groups that a dosing pump treats, and does not pump")
    like_water: Names = Field([], description="Groups that can stand in for the liquid that a job implies")


class Question(Entry):
    """An input to ask for where it is open, and the values at which to try it, mild before severe."""

    id: Name
    input: str
    tries: Names = []
    when: Conditions = {}
    unless: Conditions = {}
    only_if_unnamed: bool = Field(False, description="A known liquid settles it")
    always: Prose | None = Field(None, description="The question, where it is asked even if no value changes the type")
