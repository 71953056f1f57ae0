"""A specification in words, with the reasons beside each item."""

from collections.abc import Iterator
from typing import NamedTuple

from selector.decision.model import Reason, Seal, Specification
from selector.units.display import Text, joined, say
from selector.views.facts import shown

# The line of the table on which the reasons for an item stand. Any other item is a note.
_LINE_OF = {
    "pump_build": "Build",
    "sealing": "Seal",
    "seal_arrangement": "Seal",
    "seal_category": "Seal",
    "seal_type": "Seal",
    "flush_plan": "Seal piping",
    "outer_plan": "Seal piping",
    "quench_plan": "Seal piping",
    "materials": "Materials",
    "elastomer": "Elastomer",
    "overpressure": "Pressures",
    "least_flange_class": "Connections",
    "flange_class": "Connections",
    "minimum_flow": "Flows",
    "rated_flow": "Flows",
    "standby_units": "Units",
}
# A hold on any of these attributes marks the line.
_HELD_BY = {
    "Seal": {"seal"},
    "Materials": {"materials"},
    "Pressures": {"design_pressure_barg", "relief_pressure_barg"},
    "Temperatures": {"design_temperature_c", "min_metal_temperature_c"},
    "Connections": {"flange_class"},
}


class Line(NamedTuple):
    name: str
    value: str
    on_hold: bool
    reasons: list[Reason]


def seal_text(seal: Seal) -> str:
    """'Dual unpressurised seal, arrangement 2, plan 11 + 52'."""
    parts = [seal.description, f"arrangement {seal.arrangement}" if seal.arrangement else "", plans_text(seal)]
    return ", ".join(filter(None, parts))


def seal_with_codes(seal: Seal) -> str:
    """'Dual unpressurised seal, arrangement 2, category 2, type A'."""
    codes = {"arrangement": seal.arrangement, "category": seal.category, "type": seal.type}
    return ", ".join([seal.description, *(f"{name} {code}" for name, code in codes.items() if code)])


def materials_text(specification: Specification) -> str:
    """The least that will do, then the upgrades."""
    if not specification.materials:
        return "Open until the liquid is known"
    least, *upgrades = specification.materials
    return f"{least} (upgrades: {'; '.join(upgrades)})" if upgrades else least


def units_text(specification: Specification) -> str:
    return f"{specification.duty_units} running, {specification.standby_units or 'no'} standby"


def specification_lines(specification: Specification) -> list[Line]:
    lines = []
    for name, value in _values(specification):
        reasons = [reason for reason in specification.reasons if _LINE_OF.get(reason.item, "Notes") == name]
        if value or reasons:
            lines.append(Line(name, value, not _HELD_BY.get(name, set()).isdisjoint(specification.holds), reasons))
    return lines


def plans_text(seal: Seal) -> str:
    return f"plan {' + '.join(seal.plans)}" if seal.plans else ""


def _figures(*figures: tuple[str, float | None, str, int]) -> Text:
    """Each is a name, a value, its kind and its significant figures; an unknown one is left out."""
    return joined(
        "; ",
        (
            say("{name} {value}", name=name, value=shown(value, kind, digits))
            for name, value, kind, digits in figures
            if value is not None
        ),
    )


def _values(asked: Specification) -> Iterator[tuple[str, str]]:
    seal = asked.seal
    chamber = _figures(
        ("chamber at about", seal.chamber_pressure_barg, "gauge_pressure", 2),
        ("over the vapour pressure by", seal.vapor_margin_bar, "pressure", 2),
    )
    nozzles = _figures(
        ("suction about", asked.suction_nozzle_mm, "size", 2), ("discharge", asked.discharge_nozzle_mm, "size", 2)
    )
    yield "Build", ""
    yield "Seal", seal_with_codes(seal)
    yield "Seal piping", joined("; ", filter(None, (plans_text(seal), chamber)))
    yield "Materials", materials_text(asked)
    yield "Elastomer", asked.elastomer or ""
    pressures = _figures(
        ("design", asked.design_pressure_barg, "gauge_pressure", 3),
        ("greatest suction", asked.max_suction_pressure_barg, "gauge_pressure", 3),
        ("greatest discharge", asked.max_discharge_pressure_barg, "gauge_pressure", 3),
        ("relief valve set at", asked.relief_pressure_barg, "gauge_pressure", 3),
        ("shut-off head about", asked.shutoff_head_m, "head", 2),
    )
    yield "Pressures", pressures
    temperatures = _figures(
        ("design", asked.design_temperature_c, "temperature", 3),
        ("coldest metal", round(asked.min_metal_temperature_c), "temperature", 3),
    )
    yield "Temperatures", temperatures
    flanges = f"class {asked.flange_class} flanges" if asked.flange_class else ""
    yield "Connections", joined("; ", filter(None, (flanges, nozzles)))
    flows = _figures(
        ("rated", asked.rated_flow_m3h, "flow", 3),
        ("normal", asked.normal_flow_m3h, "flow", 3),
        ("minimum about", asked.minimum_flow_m3h, "flow", 2),
    )
    yield "Flows", flows
    yield "Units", units_text(asked)
    yield "Notes", ""
