"""What the forms call each input and each choice, and the units that they offer."""

from selector.rules.vocabulary import label
from selector.service.fields import Choice, YesNo
from selector.service.model import READERS
from selector.units.display import Units
from selector.views.words import capitalised, choice_words

_LENGTH, _SIZE = ("m", "ft"), ("mm", "in", "µm")
_POINT, _LOSS = ("barg", "psig", "bara", "psia", "kPag"), ("m", "ft", "bar", "psi")
# The metric unit, the US one, then others.
UNITS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("flow", "normal_flow"), ("m3/h", "gpm", "L/s", "L/h", "BPD", "t/h")),
    "max_speed": ("rpm", "rpm"),
    "max_suction_specific_speed": ("metric", "us"),
    "differential_pressure": ("bar", "psi", "kPa", "kg/cm2"),
    "density": ("kg/m3", "lb/ft3"),
    "viscosity": ("cP", "cP", "cSt", "SSU"),
    "solids": ("vol%", "vol%", "wt%"),
    **dict.fromkeys(("temperature", "pour_point"), ("°C", "°F", "K")),
    **dict.fromkeys(("vapor_pressure", "reid_vapor_pressure"), ("bara", "psia", "kPa")),
    **dict.fromkeys(("particle_size", "largest_particle", "inside_diameter", "roughness"), _SIZE),
    **dict.fromkeys(("gas", "water_cut"), ("vol%", "vol%")),
    **dict.fromkeys(("head", "npsha", "npshr_reduction", "altitude", "length"), _LENGTH),
    **dict.fromkeys(("source_level", "destination_level", "static_head", "suction_lift"), _LENGTH),
    **dict.fromkeys(("suction_pressure", "max_suction_pressure", "discharge_pressure"), _POINT),
    **dict.fromkeys(("source_pressure", "destination_pressure"), _POINT),
    **dict.fromkeys(("suction_loss", "discharge_loss", "control_valve_loss"), _LOSS),
}
_LABELS = {
    "fluid": "Liquid",
    "case": "Case name",
    "cases": "Operating cases",
    "more": "Further inputs",
    "read_names": "Infer from the names",
    "service_kind": "Kind of service",
    "bubble_point": "At its bubble point",
    "non_newtonian": "Non-Newtonian",
    "self_priming": "Self-priming",
    "shear_sensitive": "Shear-sensitive",
    "run_dry": "May run dry",
    "gas_poorly_dispersed": "Gas in slugs",
    "solids_poorly_dispersed": "Solids in lumps",
    "solids_specific_gravity": "SG of the solids",
    "liquid_specific_gravity": "SG of the carrier",
    "reid_vapor_pressure": "Reid vapour pressure",
    "npshr_reduction": "NPSHr reduction",
    "max_suction_pressure": "Greatest suction pressure",
    "max_speed": "Greatest speed",
    "max_stages": "Most stages",
    "max_suction_specific_speed": "Greatest suction specific speed",
    "energy_price": "Energy, USD a kWh",
    "operating_hours": "Hours a year",
    "chosen_reason": "Reason",
    "size": "Nominal size",
    "k": "Further K",
    "elbow_90": "90° elbow",
    "elbow_45": "45° elbow",
    "tee_through": "Tee, through",
    "tee_branch": "Tee, branch",
}


def input_words(name: str) -> str:
    return _LABELS.get(name) or capitalised(label(name))


def choices_of(name: str) -> tuple[tuple[str, str], ...]:
    """An input's values, each with its words; none for one that is typed."""
    reader = READERS.get(name)
    if name == "frequency":
        return ("50 Hz", "50 Hz"), ("60 Hz", "60 Hz")
    if isinstance(reader, YesNo):
        return ("yes", "Yes"), ("no", "No")
    if isinstance(reader, Choice):
        return tuple((choice, choice_words(choice)) for choice in reader.choices)
    return ()


def usual_unit(name: str, units: Units) -> str:
    """The unit beside an empty box; '' for an input that has none."""
    if name not in UNITS:
        return ""
    metric, us = UNITS[name][:2]
    return us if units == "us" else metric
