"""The Select form as the page sets it out: groups of controls, and rows that are added and removed."""

from collections.abc import Mapping
from typing import NamedTuple

from selector.rules.base import KnowledgeBase
from selector.service.model import READERS
from selector.units.display import Units
from selector.views.words import capitalised, choice_words
from selector.web.form import Field, choices_with, field_for, text_of
from selector.web.form_rows import PRIORITIES, ROW_INPUTS, row_numbers

NEW_ROW = "NEW"  # stands for the number in the pattern from which a script makes a row
FIRST_CASE = "rated"
# fmt: off
GROUPS: dict[str, tuple[str, ...]] = {
    "main": ("fluid", "temperature", "flow", "head", "npsha", "specific_gravity", "viscosity"),
    "Pressures in place of head": ("differential_pressure", "suction_pressure", "discharge_pressure"),
    "Suction side and pipework": ("source_pressure", "source_level", "suction_lift", "suction_loss"),
    "Discharge side and pipework": (
        "destination_pressure", "destination_level", "static_head", "discharge_loss", "control_valve_loss",
    ),
    "Operating cases": ("case",),
    "More on the liquid": (
        "vapor_pressure", "bubble_point", "density", "api_gravity", "liquid_group", "pour_point",
        "reid_vapor_pressure", "water_cut",
    ),
    "Hazards": ("flammable", "hazardous", "acutely_toxic", "corrosive", "oxidising", "sour", "solvent"),
    "How the liquid behaves": (
        "shear_sensitive", "non_newtonian", "uncertain_viscosity", "lubricating", "hygienic", "solidifies",
        "crystallising", "polymerising",
    ),
    "Solids": (
        "solids", "particle_size", "largest_particle", "solids_specific_gravity", "liquid_specific_gravity",
        "abrasive", "abrasiveness", "fibrous", "paper_stock", "solids_poorly_dispersed",
    ),
    "Gas": ("gas", "gas_poorly_dispersed", "gives_off_gas", "carbon_dioxide", "vacuum_duty"),
    "What the pump must do": (
        "self_priming", "run_dry", "metering", "smooth_flow", "intermittent", "varying_flow", "varying_pressure",
        "critical",
    ),
    "Name and site": (
        "tag", "service", "sector", "service_kind", "installation", "standard", "frequency", "altitude",
        "tight_space", "motive_liquid", "read_names", "remarks",
    ),
    "Driver and enquiry": (
        "driver", "slow_driver", "motor_standard", "normal_flow", "max_suction_pressure", "max_speed", "max_stages",
        "max_suction_specific_speed", "duty_units", "standby_units",
    ),
    "Priorities": (),
    "Your own choice": ("chosen_type", "chosen_reason"),
}
# The inputs that a row always has: those in view, and those folded away.
_OF_A_CASE = (
    ("case", "flow", "head", "temperature", "viscosity"),
    ("fluid", "specific_gravity", "npsha", "vapor_pressure", "differential_pressure", "suction_pressure",
     "discharge_pressure"),
)
# fmt: on
_OF_A_PIPE = (("length", "size", "schedule"), ("inside_diameter", "roughness", "k", "friction_factor"))
_PLACED = {name for names in GROUPS.values() for name in names}
GROUPS["Methods and costs"] = tuple(name for name in READERS if name not in _PLACED)
FIELDS = tuple(name for names in GROUPS.values() for name in names)  # as in release 1.0.0
_BLOCK_IN = {
    "Suction side and pipework": "suction_pipes",
    "Discharge side and pipework": "discharge_pipes",
    "Operating cases": "cases",
}
_PRIORITY_CHOICES = tuple((choice, choice_words(choice)) for choice in ("critical", "important", "not_important"))


class Row(NamedTuple):
    name: str
    fields: list[Field]
    folded: list[Field]
    fittings: list[Field]


class Group(NamedTuple):
    """`block` names what its rows are, or its priorities. `pattern` is an empty row."""

    title: str
    fields: list[Field]
    block: str
    rows: list[Row]
    pattern: Row | None


def edited(query: Mapping[str, str]) -> dict[str, str]:
    """The query after a button that adds or removes a row."""
    gone, block = query.get("remove", ""), query.get("add", "")
    kept = {name: text for name, text in query.items() if not name.startswith(f"{gone}.")}
    if block in ROW_INPUTS:
        numbers = row_numbers(kept, block)
        kept[f"{block}.{max(numbers, default=0) + 1}.{ROW_INPUTS[block][0]}"] = ""
        if block == "cases" and not numbers:
            # Without a name, the duty already typed might count only as what the cases share.
            kept["case"] = kept.get("case") or FIRST_CASE
    return kept


def form_groups(query: Mapping[str, str], base: KnowledgeBase, units: Units) -> list[Group]:
    """The first is always open, and starts with the liquid."""
    groups = []
    for title, names in GROUPS.items():
        fields = [field_for(name, text_of(query, name), base, units) for name in names]
        if title == "Priorities":
            groups.append(Group(title, _priorities(query, base), PRIORITIES, [], None))
        elif block := _BLOCK_IN.get(title):
            rows = [_row(query, block, str(number), base, units) for number in row_numbers(query, block)]
            groups.append(Group(title, fields, block, rows, _row({}, block, NEW_ROW, base, units)))
        else:
            groups.append(Group(title, fields, "", [], None))
    return groups


def form_fields(query: Mapping[str, str], base: KnowledgeBase, units: Units) -> dict[str, list[Field]]:
    """For programs written against release 1.0.0: the controls of each group, by its title."""
    return {group.title: group.fields for group in form_groups(query, base, units)}


def _row(query: Mapping[str, str], block: str, number: str, base: KnowledgeBase, units: Units) -> Row:
    row = f"{block}.{number}"

    def field(name: str) -> Field:
        control = field_for(name.removeprefix("fittings."), text_of(query, f"{row}.{name}"), base, units)
        return control._replace(name=f"{row}.{name}")

    shown, folded = _OF_A_CASE if block == "cases" else _OF_A_PIPE
    fittings = [name for name in ROW_INPUTS[block] if name.startswith("fittings.")]
    others = [
        name for name in ROW_INPUTS[block] if name not in (*shown, *folded, *fittings) and query.get(f"{row}.{name}")
    ]
    return Row(row, list(map(field, shown)), list(map(field, (*folded, *others))), list(map(field, fittings)))


def _priorities(query: Mapping[str, str], base: KnowledgeBase) -> list[Field]:
    """A row that the guide lacks has a control too, so that it can be cleared."""
    labels = {f"{PRIORITIES}.{row.id}": capitalised(row.name) for row in base.guide.values()}
    labels |= {
        name: name.partition(".")[2] for name in query if name.startswith(f"{PRIORITIES}.") and name not in labels
    }
    return [
        Field(name, words, "", text_of(query, name), choices_with(_PRIORITY_CHOICES, text_of(query, name)), (), "")
        for name, words in labels.items()
    ]
