"""Settle the flow, the head, the pressures and the NPSH available."""

from selector.calculations import system
from selector.calculations.method import GRAVITY
from selector.duty.ledger import Ledger
from selector.duty.phase import least_share
from selector.duty.pipe_losses import pipe_loss
from selector.names.recognition import Given
from selector.service.model import DISCHARGE_SIDE
from selector.units.display import quantity, say
from selector.units.parsing import Measure

SEA_LEVEL = 101325.0
_POINT_PRESSURES = ("suction_pressure", "discharge_pressure", "source_pressure", "destination_pressure")
_LARGEST_FLOW, _HEAD_RANGE = 1e4, (1e-3, 1e6)


def settle_atmosphere(ledger: Ledger) -> None:
    if altitude := ledger.service.altitude:
        ledger.enter("atmosphere", ledger.sheet.run(system.atmospheric_pressure, altitude.value), "derived")
    else:
        ledger.enter("atmosphere", SEA_LEVEL, "assumed")


def volume_flow(flow: Measure, density: float) -> float:
    """A flow by volume or by mass, in m3/s."""
    return flow.value / density if flow.kind == "mass_flow" else flow.value


def settle_hydraulics(ledger: Ledger) -> None:
    service = ledger.service
    assert service.flow is not None
    ledger.enter("flow", volume_flow(service.flow, ledger["density"]), "given" if ledger.stated.flow else "derived")
    if service.normal_flow:
        ledger.enter("normal_flow", volume_flow(service.normal_flow, ledger["density"]), "given")
    if ledger["flow"] > _LARGEST_FLOW:
        ledger.refuse("flow", f"{service.flow.text} is more than any river works; check its unit")
    marked = _settle_pressures(ledger)
    _settle_lines(ledger)
    _settle_head(ledger)
    _settle_npsh(ledger, marked)
    rise = ledger["differential_pressure"]
    suction = ledger.values.get("suction_pressure")
    if suction is None and "source_pressure" in ledger.values:
        above_source = ledger.values.get("source_level", 0) - ledger["suction_loss"]
        suction = ledger.enter(
            "suction_pressure", ledger["source_pressure"] + above_source * _weight(ledger), "derived"
        )
    if suction is not None and "discharge_pressure" not in ledger.values:
        ledger.enter("discharge_pressure", suction + rise, "derived")
    ledger.enter("pressure", max(rise, ledger.values.get("discharge_pressure", rise)), "derived")


def _weight(ledger: Ledger) -> float:
    return ledger["density"] * GRAVITY


def _as_head(ledger: Ledger, measure: Measure | None) -> float:
    if measure is None:
        return 0.0
    return measure.value / _weight(ledger) if measure.kind == "pressure" else measure.value


def _settle_pressures(ledger: Ledger) -> bool:
    """Enter each point pressure as gauge. Returns whether the user said which datum is meant."""
    stated: dict[str, Measure] = {name: p for name in _POINT_PRESSURES if (p := getattr(ledger.service, name))}
    unmarked = [name for name, pressure in stated.items() if pressure.datum is None]
    if unmarked and any(pressure.datum == "absolute" for pressure in stated.values()):
        text = stated[unmarked[0]].text
        ledger.refuse(unmarked[0], f"{text} could be gauge or absolute; mark it, as in barg, bara, psig or psia")
    if unmarked:
        ledger.assume("{names}: not marked gauge or absolute, so taken as gauge.", names=", ".join(unmarked))
    for name, pressure in stated.items():
        gauge = pressure.value - ledger["atmosphere"] if pressure.datum == "absolute" else pressure.value
        if gauge < -ledger["atmosphere"] - 50:
            ledger.refuse(
                name, f"{pressure.text} is below full vacuum; check its sign, and whether it is gauge or absolute"
            )
        ledger.enter(name, gauge, "given")
    return not {"suction_pressure", "source_pressure"} & set(unmarked)


def _settle_lines(ledger: Ledger) -> None:
    service, roughness = ledger.service, ledger.base.value("assumed_roughness")
    for side, loss, runs in (
        ("suction", service.suction_loss, service.suction_pipes),
        ("discharge", service.discharge_loss, service.discharge_pipes),
    ):
        total = _as_head(ledger, loss) + pipe_loss(
            ledger.sheet, runs, side, ledger["flow"], ledger["viscosity"], roughness
        )
        ledger.enter(f"{side}_loss", total, "derived" if runs else "given" if loss else "assumed")
    ledger.enter("control_valve_loss", _as_head(ledger, service.control_valve_loss), "given")
    runs = (*service.suction_pipes, *service.discharge_pipes)
    if any(not (run.roughness or run.friction_factor) for run in runs):
        ledger.assume(
            "Pipe with no roughness given is taken as new steel, {size}.", size=quantity(roughness, "metric_size")
        )
    if any(run.size and not run.schedule for run in runs):
        ledger.assume("Pipe with no schedule given is taken as schedule 40.")
    if runs and service.non_newtonian:
        ledger.warn("The pipe losses are for a Newtonian liquid; give them as suction_loss and discharge_loss instead.")

    if service.source_level:
        ledger.enter("source_level", service.source_level.value, "given")
    elif service.suction_lift:
        ledger.enter("source_level", -service.suction_lift.value, "given")
    elif service.static_head and service.destination_level:
        ledger.enter("source_level", service.destination_level.value - service.static_head.value, "derived")
    source = ledger.values.get("source_level", 0.0)
    if service.destination_level:
        rise = ledger.enter("destination_level", service.destination_level.value, "given") - source
        if service.static_head and abs(service.static_head.value - rise) > max(0.1, ledger.tolerance * abs(rise)):
            ledger.refuse(
                "static_head", f"the two levels are {quantity(rise, 'head')} apart; correct one or leave it out"
            )
    elif service.static_head:
        ledger.enter("destination_level", source + service.static_head.value, "derived")
    if "source_level" in ledger.values:
        pushed = max(0.0, ledger.values.get("source_pressure", 0)) / _weight(ledger)
        ledger.enter("suction_lift", max(0.0, -source - pushed), "derived")


def _settle_head(ledger: Ledger) -> None:
    service, values, run, density = ledger.service, ledger.values, ledger.sheet.run, ledger["density"]
    stated: list[tuple[str, float]] = []
    if service.head:
        stated.append(("head", service.head.value))
    if service.differential_pressure:
        stated.append(("differential_pressure", service.differential_pressure.value / _weight(ledger)))
    if "discharge_pressure" in values and "suction_pressure" in values:
        if values["discharge_pressure"] <= values["suction_pressure"]:
            ledger.refuse(
                "discharge_pressure", "it is not above suction_pressure; check both, and gauge against absolute"
            )
        stated.append(
            ("discharge_pressure", (values["discharge_pressure"] - values["suction_pressure"]) / _weight(ledger))
        )

    if not stated:
        field, head = "destination_pressure", _system_head(ledger)
    else:
        field, head = stated[0]
        for other, other_head in stated[1:]:
            both = say(
                "{field} gives a head of {head} and {other} gives {other_head} at specific gravity {sg}",
                field=field,
                head=quantity(head, "head"),
                other=other,
                other_head=quantity(other_head, "head"),
                sg=quantity(density, "density"),
            )
            ledger.cross_check(other, head, other_head, both)
        if not service.head:
            run(system.head_from_pressure, head * _weight(ledger), density)
    if not _HEAD_RANGE[0] <= head <= _HEAD_RANGE[1]:
        verdict = "the liquid flows without a pump" if head < _HEAD_RANGE[0] else "no pump gives that"
        ledger.refuse(
            field, f"the head comes to {quantity(head, 'head')}, so {verdict}; check pressures, levels and pipes"
        )
    ledger.enter("head", head, "given" if service.head else "derived")
    ledger.enter(
        "differential_pressure", head * _weight(ledger), "given" if service.differential_pressure else "derived"
    )

    if "destination_level" in values or "destination_pressure" in values:
        source = values.get(
            "source_pressure", values.get("suction_pressure", 0) if "destination_pressure" in values else 0
        )
        pressure_rise = values.get("destination_pressure", 0) - source
        lift = values.get("destination_level", 0) - values.get("source_level", 0)
        needed = ledger.enter("static_head", lift + pressure_rise / _weight(ledger), "derived")
        needed += ledger["suction_loss"] + ledger["discharge_loss"] + ledger["control_valve_loss"]
        if stated and needed > head * (1 + ledger.tolerance):
            ledger.warn(
                "The system needs {needed}, more than the {head} that is given and used.",
                needed=quantity(needed, "head"),
                head=quantity(head, "head"),
            )


def _system_head(ledger: Ledger) -> float:
    """Stewart's suction and discharge heads; a pressure at a flange stands for its whole side."""
    values, run, density = ledger.values, ledger.sheet.run, ledger["density"]
    needs = []
    if "suction_pressure" in values:
        suction = run(system.head_from_pressure, values["suction_pressure"], density, label="suction")
        level = (
            values.get("source_level", 0) if not ledger.service.destination_level and ledger.service.static_head else 0
        )
        suction += level  # static_head counts from the source's level, which the flange pressure already holds
    else:
        needs += ["source_pressure", "source_level", "suction_loss"]
        suction = run(system.suction_head, *(values.get(name, 0.0) for name in needs), density)
    if "discharge_pressure" in values:
        discharge = run(system.head_from_pressure, values["discharge_pressure"], density, label="discharge")
    else:
        names = ("destination_pressure", "destination_level", "discharge_loss", "control_valve_loss")
        needs += names[:3]
        discharge = run(system.discharge_head, *(values.get(name, 0.0) for name in names), density)
    missing = [name for name in needs if ledger.origins.get(name, "assumed") == "assumed"]
    if ledger.service.static_head and "source_level" in missing:
        missing.remove("source_level")
    if missing:
        ledger.assume("{names}: not given, so taken as zero (a pressure as atmospheric).", names=", ".join(missing))
    if "discharge_loss" in missing and any(getattr(ledger.service, name) for name in DISCHARGE_SIDE):
        ledger.warn("The head leaves out friction in the discharge line; give discharge_loss or discharge_pipes.")
    head = run(system.total_head, discharge, suction)
    return head + _velocity_head(ledger, head)


def _velocity_head(ledger: Ledger, head: float) -> float:
    """What the liquid still has where it leaves the pipe, if that counts and no exit loss has covered it."""
    runs = ledger.service.discharge_pipes
    if not runs or "discharge_pressure" in ledger.values or "exit" in runs[-1].fittings or runs[-1].k:
        return 0.0
    velocity = system.pipe_velocity.function(ledger["flow"], runs[-1].bore)
    if system.velocity_head.function(velocity) < ledger.base.value("least_velocity_head_share") * abs(head):
        return 0.0
    ledger.assume("The velocity head at the end of the discharge pipe is lost, and is added to the head.")
    return ledger.sheet.run(system.velocity_head, velocity)


def _settle_npsh(ledger: Ledger, marked: bool) -> None:
    _infer_bubble_point(ledger)
    service, values = ledger.service, ledger.values
    at_flange = "suction_pressure" in values and not (service.bubble_point and "source_level" in values)
    gauge = values["suction_pressure"] if at_flange else values.get("source_pressure", 0.0)
    absolute = gauge + ledger["atmosphere"]
    boiling = service.bubble_point and not at_flange
    vapor = absolute if boiling else _sure_vapor_pressure(ledger, absolute)
    derived = None
    if vapor is not None and (at_flange or "source_level" in values):
        if marked or boiling:
            level, loss = (0.0, 0.0) if at_flange else (values["source_level"], ledger["suction_loss"])
            arguments = (absolute, vapor, level, loss, ledger["density"])
            derived = system.npsh_available.function(*arguments)
            if not service.npsha:
                ledger.enter("npsha", ledger.sheet.run(system.npsh_available, *arguments), "derived")
                _note_npsh_assumptions(ledger, at_flange)
            if (
                vapor > absolute * (1 + ledger.tolerance)
                and not {"suction_pressure", "source_pressure"} & values.keys()
            ):
                ledger.warn("The vapour pressure is above the pressure at the source; check both, or set bubble_point.")
        elif not service.npsha:
            ledger.warn("NPSHa is not worked out, as the suction side's pressure is not marked gauge or absolute.")
    elif not service.npsha and (ledger.stated.bubble_point or "source_level" in values):
        ledger.warn(
            "NPSHa is not worked out: it needs {name}.",
            name="source_level" if service.bubble_point else "vapor_pressure",
        )
    if service.npsha:
        npsha = ledger.enter("npsha", _as_head(ledger, service.npsha), "given")
        if derived is not None and npsha - derived > max(0.5, ledger.tolerance * abs(npsha)):
            ledger.warn(
                "The suction side gives an NPSHa of only {derived}; the {given} that is given is used.",
                derived=quantity(derived, "head", 3),
                given=quantity(npsha, "head", 3),
            )
    if values.get("npsha", 1) <= 0 and values.get("suction_lift") and service.installation in ("sump", "well"):
        ledger.assume(
            "The NPSHa is that at the top of the {place}; a pump that is set in the liquid has no lift.",
            place=service.installation,
        )
    elif values.get("npsha", 1) <= 0:
        ledger.warn(
            "NPSHa is {value}: the liquid boils at the pump's inlet, unless the pump is set lower.",
            value=quantity(ledger["npsha"], "head", 3),
        )


def _infer_bubble_point(ledger: Ledger) -> None:
    """A named liquid that would boil in the open, with no pressure stated, lies under its own vapour."""
    service, values = ledger.service, ledger.values
    if (
        service.bubble_point is not None
        or service.vapor_pressure
        or {"suction_pressure", "source_pressure"} & values.keys()
    ):
        return
    if "source_level" in values and values.get("vapor_pressure", 0) > ledger["atmosphere"] * (1 + ledger.tolerance):
        ledger.service = service.model_copy(update={"bubble_point": True})
        ledger.infer("bubble_point", Given(True, ledger.named.words, "judgement: it would boil in the open"))


def _sure_vapor_pressure(ledger: Ledger, absolute: float) -> float | None:
    """One from a name serves for NPSHa only where it would leave some even if it were far too low."""
    vapor = ledger.values.get("vapor_pressure")
    if vapor is None or (ledger.service.bubble_point and not ledger.stated.vapor_pressure):
        return None
    if ledger.origins["vapor_pressure"] == "inferred" and vapor / least_share(ledger) > absolute:
        return None
    return vapor


def _note_npsh_assumptions(ledger: Ledger, at_flange: bool) -> None:
    boiling = ledger.service.bubble_point and not at_flange
    names = ([] if at_flange else ["suction_loss"]) + ([] if boiling else ["vapor_pressure", "density"])
    names += [] if boiling or ledger.stated.vapor_pressure else ["temperature"]
    ledger.npsha_rests_on = [name for name in names if ledger.origins[name] in ("assumed", "inferred")]
    if not at_flange and ledger.origins["suction_loss"] == "assumed":
        ledger.warn("NPSHa leaves out friction in the suction line; give suction_loss or suction_pipes.")
    if boiling:
        return
    if not at_flange and "source_pressure" not in ledger.values:
        ledger.assume("source_pressure is not given: NPSHa is for a source open to the air.")
    if ledger.origins["atmosphere"] == "assumed":
        ledger.assume("altitude is not given: NPSHa is for a site at sea level.")
