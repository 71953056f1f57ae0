"""The facts that rules may test. Conclusions, which the rules define themselves, come on top."""

from typing import NamedTuple

from selector.decision.facts import Facts as Facts
from selector.service.fields import Choice
from selector.service.model import CHOICES, FLAGS, READERS, Service


class Fact(NamedTuple):
    """`kind` is how a number is shown, or 'flag' or 'choice'."""

    kind: str
    description: str
    choices: tuple[str, ...] = ()


def _input(name: str, kind: str) -> Fact:
    reader = READERS[name]
    return Fact(
        kind, Service.model_fields[name].description or "", reader.choices if isinstance(reader, Choice) else ()
    )


DUTY_FACTS: dict[str, Fact] = {
    "flow": Fact("flow", "Design flow of one pump"),
    "head": Fact("head", "Total head"),
    "differential_pressure": Fact("pressure", "Pressure rise across the pump"),
    "pressure": Fact("pressure", "Working pressure: the greater of the differential and the discharge gauge pressure"),
    "design_pressure": Fact("gauge_pressure", "Of a centrifugal's casing: the greatest suction pressure plus shut-off"),
    "suction_pressure": Fact("gauge_pressure", "Pressure at the inlet"),
    "hydraulic_power": Fact("power", "Power given to the liquid"),
    "specific_gravity": Fact("number", "Of the mixture"),
    "viscosity": Fact("viscosity", "Kinematic viscosity"),
    "dynamic_viscosity": Fact("dynamic_viscosity", "Dynamic viscosity"),
    "temperature": Fact("temperature", "Pumping temperature"),
    "vapor_pressure": Fact("absolute_pressure", "Vapour pressure"),
    "solids": Fact("volume_share", "Solids by volume"),
    "particle_size": Fact("size", "Median size of the solids"),
    "largest_particle": Fact("size", "Size of the largest solids; the median unless it is given"),
    "gas": Fact("volume_share", "Free gas by volume"),
    "water_cut": Fact("volume_share", "Water in an oil, by volume"),
    "npsha": Fact("head", "NPSH available"),
    "npsha_assumed": Fact("flag", "NPSHa is worked out from something that is assumed or inferred"),
    "suction_lift": Fact("head", "Height of the pump above the source, less what the source's pressure lifts"),
    "frequency": Fact("frequency", "Supply frequency"),
    "specific_speed": Fact("specific_speed", "Of one single-suction stage on a two-pole motor"),
    "suction_specific_speed": Fact("specific_speed", "What that stage would need in order to run on the NPSHa"),
    "turndown": Fact("percent", "A case's flow as a share of the design flow"),
    "units": Fact("number", "Pumps in parallel; over 1 only when no single pump of the right kind fits"),
    "provisional": Fact("flag", "The liquid is neither recognised nor described"),
    **{name: _input(name, "choice") for name in CHOICES},
    **{name: _input(name, "flag") for name in FLAGS},
}

BUILD_LIMITS = (
    "the impeller would be too large",
    "the impeller would be too small",
    "the flow is too large for its head",
    "it would take too many stages",
    "the bore would be too small",
    "the bore would be too large for the longest stroke",
    "the rod load would be too high",
    "the rotor would be too small",
    "it would run faster than the cap on speed",
    "it would take more stages than the cap on stages",
    "it would pass the cap on suction specific speed",
    "its motor is part of the pump, so no turbine or engine can drive it",
)

# What sizing finds out about one type, and hands back to the engine.
SIZING_FACTS: dict[str, Fact] = {
    "efficiency": Fact("percent", "Efficiency on the liquid"),
    "stages": Fact("number", "Stages, or pumps in series"),
    "stage_specific_speed": Fact("specific_speed", "Specific speed of a stage at the chosen speed"),
    "design_suction_specific_speed": Fact("specific_speed", "Suction specific speed that the NPSHr rests on"),
    "viscous_efficiency": Fact("percent", "Share of the water efficiency that the viscosity leaves"),
    "viscous_correction_valid": Fact("flag", "The viscous correction is inside its method's range"),
    "npshr": Fact("head", "NPSH required"),
    "npsh_margin": Fact("head", "NPSHa, less acceleration head, less NPSHr"),
    "npsh_shortfall": Fact("head", "NPSH to add for the full margin"),
    "added_depth": Fact("head", "Depth of can or setting that makes up the NPSH"),
    "npsh_spare": Fact("head", "NPSH left over after the full margin"),
    "inducer": Fact("flag", "It needs an inducer that the type does not always have"),
    "impeller_diameter": Fact("size", "Of the impeller"),
    "throttled": Fact("percent", "Share of the pump's head that a valve takes in this case"),
    "solids_passage": Fact("size", "The largest solids that it passes"),
    "passes_solids": Fact("flag", "Its passage is as large as the largest solids"),
    "build_limit": Fact("choice", "Why no maker offers it for this duty; unknown if one does", BUILD_LIMITS),
}
# How its power compares with that of the thriftiest suitable type, after an allowance for that type's upkeep.
POWER_FACTS: dict[str, Fact] = {
    "power_ratio": Fact("number", "Its power over that of the thriftiest suitable type"),
    "wasted_energy": Fact("number", "The MWh a year that it takes beyond that type"),
    "excess_power": Fact("power", "The power that it takes beyond that type, with no allowance"),
    "thriftiest": Fact("choice", "The name of that type"),
}
SIZING_FACTS |= POWER_FACTS
# What only a clause of the specification can test. A choice is the item of that name, once it is settled.
SPECIFICATION_FACTS: dict[str, Fact] = {
    "pump_build": Fact("choice", "The practice that it is built to", ("api", "industrial", "hygienic")),
    "overpressure": Fact("choice", "What limits its discharge pressure", ("shut_off", "relief", "none")),
    "sealing": Fact("choice", "What keeps the liquid in", ("mechanical", "packing", "sealless", "none")),
    "seal_arrangement": Fact("choice", "Of a mechanical seal, after API 682", ("1", "2", "3")),
    "chamber_pressure": Fact("gauge_pressure", "At the seal chamber"),
    "coldest_metal": Fact("temperature", "The pumping temperature, or the boiling point of a liquefied gas"),
}
FACTS = DUTY_FACTS | SIZING_FACTS | SPECIFICATION_FACTS
# The items of a specification in the order in which they are settled; any number of notes follow.
ITEMS = (
    "pump_build", "overpressure", "sealing", "seal_arrangement", "seal_category", "seal_type", "flush_plan",
    "outer_plan", "quench_plan", "materials", "elastomer", "least_flange_class", "standby_units", "note",
)  # fmt: skip

# The quantities of an envelope. Under the minimum of a soft one, a type loses points but is never excluded.
ENVELOPE = (
    "flow",
    "head",
    "pressure",
    "hydraulic_power",
    "viscosity",
    "dynamic_viscosity",
    "temperature",
    "solids",
    "gas",
    "suction_lift",
)
SOFT_MINIMUM = ("flow", "head", "pressure")

# How a fact's kind is written in a knowledge file.
UNIT_KINDS: dict[str, tuple[str, ...]] = {
    "head": ("length",),
    "size": ("length",),
    "viscosity": ("kinematic_viscosity",),
    "gauge_pressure": ("pressure",),
    "absolute_pressure": ("pressure",),
    "volume_share": ("volume_share", "percent"),
}


def label(name: str) -> str:
    """A fact's name as a sentence would have it."""
    special = {
        "npsha": "NPSHa",
        "npshr": "NPSHr",
        "pressure": "working pressure",
        "api_gravity": "API gravity",
        "vapor_pressure": "vapour pressure",
    }
    return special.get(name, name.replace("_", " "))
