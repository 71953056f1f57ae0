"""The duty and the sizing as labelled values, for every view that lists them."""

from selector.decision.model import Decision, Duty, Inferred, Sizing, Step
from selector.units.display import Text, joined, quantity, say, to_si

# Attribute, label, kind, and its name among the origins.
_DUTY = (
    ("flow_m3h", "Flow", "flow", "flow"),
    ("head_m", "Head", "head", "head"),
    ("differential_pressure_bar", "Differential pressure", "pressure", "differential_pressure"),
    ("density_kgm3", "Specific gravity", "density", "density"),
    ("viscosity_cst", "Viscosity", "viscosity", "viscosity"),
    ("temperature_c", "Temperature", "temperature", "temperature"),
    ("npsha_m", "NPSHa", "head", "npsha"),
    ("suction_pressure_barg", "Suction pressure", "gauge_pressure", ""),
    ("vapor_pressure_bara", "Vapour pressure", "absolute_pressure", "vapor_pressure"),
    ("solids_vol_pct", "Solids", "volume_share", "solids"),
    ("gas_vol_pct", "Gas", "volume_share", "gas"),
)


def shown(value: float | None, kind: str, digits: int = 3) -> Text:
    """A value of a result, which is held in its metric unit."""
    if value is None:
        return Text("–")
    return quantity(value if kind == "density" else to_si(value, kind), kind, digits)


def duty_table(duties: list[Duty]) -> list[tuple[str, list[tuple[Text, str]]]]:
    """A row for each quantity that any case knows (NPSHa always): its label, then each case's value and origin."""

    def cell(duty: Duty, name: str, kind: str, origin: str) -> tuple[Text, str]:
        return shown(getattr(duty, name), kind, 4 if origin == "given" and kind != "viscosity" else 3), origin

    return [
        (label, [cell(duty, name, kind, duty.origins.get(origin, "")) for duty in duties])
        for name, label, kind, origin in _DUTY
        if name == "npsha_m" or any(getattr(duty, name) is not None for duty in duties)
    ]


def steps_of(decision: Decision) -> list[Step]:
    """The calculations of the duty, and of the selected type's sizing and specification."""
    duties = filter(None, (decision.duty, *decision.other_cases))
    steps = list(dict.fromkeys(step for duty in duties for step in duty.steps))
    if selected := decision.selected:
        steps += [step for part in (selected.sizing, selected.specification) if part for step in part.steps]
    return steps


def duty_line(duty: Duty) -> Text:
    return say(
        "{flow} at {head} ({pressure}), SG {sg}, {viscosity}, {temperature}, NPSHa {npsha}",
        flow=shown(duty.flow_m3h, "flow", 4),
        head=shown(duty.head_m, "head", 4),
        pressure=shown(duty.differential_pressure_bar, "pressure"),
        sg=shown(duty.density_kgm3, "density"),
        viscosity=shown(duty.viscosity_cst, "viscosity"),
        temperature=shown(duty.temperature_c, "temperature"),
        npsha="unknown" if duty.npsha_m is None else shown(duty.npsha_m, "head"),
    )


def stated_conditions(duties: list[Duty]) -> str:
    """'abrasive, not corrosive, installation sump'."""
    pairs = dict.fromkeys(
        (name, value) for duty in duties for name, value in duty.conditions.items() if name not in duty.origins
    )
    return ", ".join(_condition(name, value) for name, value in pairs).replace("_", " ")


def _condition(name: str, value: object) -> str:
    if isinstance(value, bool):
        return name if value else f"not {name}"
    return f"{name} {value}"


def inferred_lines(decision: Decision) -> list[Text]:
    """A line for each piece of the names, with all that was read from it."""
    groups: dict[tuple[str, str | None], list[Inferred]] = {}
    for entry in decision.inferred:
        if entry.input != "liquid_group" and str(entry.value).lower() != entry.from_.lower():
            groups.setdefault((entry.from_, entry.case), []).append(entry)
    return [
        say(
            "From '{words}'{case}: {values}{rough}.",
            words=words,
            case=f" in case '{case}'" if case else "",
            values=joined(
                ", ", (f"taken as {entry.value}" if entry.input == "fluid" else entry.text for entry in entries)
            ),
            rough=" (figures are rough)" if any(entry.rough and entry.unit for entry in entries) else "",
        )
        for (words, case), entries in groups.items()
    ]


def efficiency_text(sizing: Sizing) -> str:
    low, high = sizing.efficiency_band
    return f"{sizing.efficiency:.0%} ({low * 100:.0f} to {high * 100:.0f})"


def driver_text(sizing: Sizing) -> str:
    """'30 kW motor on a speed drive', '28 kW steam turbine', or 'driven by compressed air', which has no rating."""
    if sizing.motor:
        return f"{sizing.motor} {sizing.driver.removeprefix('electric ')}"
    if sizing.driver_kw:
        return say("{rating} {driver}", rating=shown(sizing.driver_kw, "power"), driver=sizing.driver)
    return f"driven by {sizing.driver}"


def sizing_line(sizing: Sizing) -> Text:
    parts = [
        f"efficiency {efficiency_text(sizing)}",
        say("shaft {power}", power=shown(sizing.shaft_power_kw, "power")),
        driver_text(sizing),
    ]
    return joined(", ", parts)
