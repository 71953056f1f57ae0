"""The NPSH check, and what to do when it fails."""

import math
from collections.abc import Iterator

from selector.calculations import system
from selector.calculations.method import WATER_DENSITY
from selector.decision.model import Check
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.service.model import Service
from selector.sizing.machine import Machine, Point
from selector.units.display import Text, joined, quantity, say

_ROUNDING = 1e-6  # m


def safety_factor(case: Service, base: KnowledgeBase) -> float:
    """Stewart's factor on NPSH; a new, stable service unless the case says otherwise."""
    return base.thresholds[f"npsh_factor_{case.suction_conditions or 'stable'}"].value


def npshr_reduction(machine: Machine, point: Point) -> float:
    """Stewart allows none with gas in the liquid, or where the suction swings (2.2.2.13.1)."""
    service = point.ledger.service
    if not service.npshr_reduction:
        return 0.0
    if point.ledger.values.get("gas") or service.gas_poorly_dispersed or service.suction_conditions == "fluctuating":
        machine.advice.append(
            lambda: Text("npshr_reduction is not taken: it needs a gas-free liquid and a steady suction.")
        )
        return 0.0
    return service.npshr_reduction.value


def _room_below(machine: Machine, point: Point) -> tuple[float, float]:
    """The NPSH that the pump gains by standing at the liquid's level, and how much deeper it can go.

    In a closed tank a stated NPSHa is already that at the floor.
    """
    values, service, value = point.ledger.values, point.ledger.service, machine.base.value
    if not machine.in_liquid:
        return 0.0, machine.design.added_depth
    if "source_level" in values:
        return max(0.0, -values["source_level"]) + values["suction_loss"], machine.design.added_depth
    boils = (
        service.bubble_point
        or values.get("vapor_pressure", 0) > values["atmosphere"]
        or values["density"] < value("light_gravity") * WATER_DENSITY
        or values["temperature"] < value("cryogenic")
    )
    return 0.0, 0.0 if boils and service.installation in ("sump", "well") else machine.design.added_depth


def npshr_allowed(machine: Machine) -> float:
    """The most NPSHr that keeps the full margin in every case, with all the depth that the type can add."""
    allowed = math.inf
    for point in machine.points:
        if "npsha" in point.ledger.values:
            npsha = point.ledger["npsha"] + sum(_room_below(machine, point))
            own = min(npsha - machine.design.npsh_margin, npsha / safety_factor(point.ledger.service, machine.base))
            if (reduction := npshr_reduction(machine, point)) and own > 0:
                own += min(reduction, own, system.LARGEST_NPSHR_REDUCTION)
            allowed = min(allowed, own)
    return allowed


def check_suction(machine: Machine, point: Point) -> None:
    """Add the margin, the shortfall and any added depth to the point's facts."""
    if "npshr" not in point.facts:
        return
    npshr, values = float(point.facts["npshr"]), point.ledger.values
    needed = machine.run(
        system.npsh_needed, npshr, machine.design.npsh_margin, safety_factor(point.ledger.service, machine.base)
    )
    depth = 0.0
    if "npsha" in values:
        point.lift_saved, room = _room_below(machine, point)
        available = values["npsha"] + point.lift_saved - point.acceleration_head
        depth = min(room, max(0.0, needed - available))
        spare = available + depth - needed
        lowered = point.lift_saved + depth
        point.facts |= {
            "added_depth": depth,
            "npsh_margin": machine.run(system.npsh_margin, values["npsha"], lowered, point.acceleration_head, npshr),
            "npsh_shortfall": -spare if spare < -_ROUNDING else 0.0,
            "npsh_spare": max(0.0, spare) + room - depth,
        }
        if "source_level" in values and not machine.in_liquid:
            machine.run(system.greatest_suction_lift, available, values["source_level"], needed)
    if machine.in_liquid:
        sizes = machine.sizes
        against_vortices = machine.run(system.least_submergence, point.flow)
        sizes["submergence"] = max(sizes.get("submergence", 0.0), against_vortices, depth)
        if values.get("source_level", 0) < 0:
            sizes["setting_depth"] = max(sizes.get("setting_depth", 0.0), sizes["submergence"] - values["source_level"])


def setting(machine: Machine) -> list[Text]:
    """How a pump that stands in its source is to be set."""
    sizes = machine.sizes
    if "submergence" not in sizes:
        return []
    depth = sizes.get("setting_depth")
    return [
        say(
            "Keep at least {submergence} of liquid over its inlet{setting}, and check the pit's size, its approach flow"
            " and the pump's place in it (Neerken 1978, the system).",
            submergence=quantity(sizes["submergence"], "head", 2),
            setting=say(", which sets it {depth} down", depth=quantity(depth, "head", 3)) if depth else "",
        )
    ]


def tightest_point(machine: Machine) -> Point:
    return min(
        machine.points, key=lambda p: (-float(p.facts.get("npsh_shortfall", -1)), p.facts.get("npsh_margin", math.inf))
    )


def suction_check(machine: Machine) -> Check:
    point = tightest_point(machine)
    if "npshr" not in point.facts:
        return Check("NPSH", "not_evaluated", Text("This type has no NPSH requirement to check."))
    npshr = float(point.facts["npshr"])
    needed = system.npsh_needed.function(
        npshr, machine.design.npsh_margin, safety_factor(point.ledger.service, machine.base)
    )
    words = {"npshr": quantity(npshr, "head", 2), "needed": quantity(needed + point.acceleration_head, "head", 2)}
    if "npsh_margin" not in point.facts:
        if depth := machine.sizes.get("submergence"):
            said = "NPSHa is not known. NPSHr is about {npshr}; provide {needed} or more, and {depth} of submergence."
            return Check("NPSH", "not_evaluated", say(said, depth=quantity(depth, "head", 2), **words))
        return Check(
            "NPSH",
            "not_evaluated",
            say("NPSHa is not known. NPSHr is about {npshr}; provide {needed} or more.", **words),
        )
    margin, shortfall, depth = (float(point.facts[name]) for name in ("npsh_margin", "npsh_shortfall", "added_depth"))
    text = say(
        "NPSHa {npsha}{level}{depth}{acceleration} against NPSHr about {npshr}{case}: margin {margin}{short}.{doubts}",
        npsha=quantity(point.ledger["npsha"] + point.lift_saved, "head", 3),
        level=" at the liquid's level" if point.lift_saved else "",
        doubts=joined("", _doubts(machine, point)) if not shortfall else "",
        depth=say(" plus {depth} of added depth", depth=quantity(depth, "head", 2)) if depth else "",
        acceleration=say(" less {head} acceleration head", head=quantity(point.acceleration_head, "head", 2))
        if point.acceleration_head
        else "",
        case=f" in case '{point.label}'" if point.label else "",
        margin=quantity(margin, "head", 2),
        short=say(", {head} short of the full margin", head=quantity(shortfall, "head", 2)) if shortfall else "",
        **words,
    )
    return Check("NPSH", "fail" if margin < 0 else "warning" if shortfall else "pass", text)


def _doubts(machine: Machine, point: Point) -> Iterator[Text]:
    """What a pass rests on."""
    spare, ledger = float(point.facts["npsh_spare"]), point.ledger
    if spare < machine.base.value("thin_npsh_spare"):
        yield say(" That is thin: it has only {spare} to spare.", spare=quantity(round(spare, 2), "head", 2))
        if machine.cross_checked_npshr > ledger["npsha"] + point.lift_saved + float(point.facts["added_depth"]):
            yield say(
                " A cautious cross-check gives an NPSHr of {npshr}.",
                npshr=quantity(machine.cross_checked_npshr, "head", 2),
            )
    if ledger.npsha_rests_on:
        yield Text(f" The NPSHa rests on an assumed {' and '.join(map(label, ledger.npsha_rests_on))}.")
    if machine.design.method != "centrifugal":
        yield Text(" This NPSHr is assumed from the type; the maker's replaces it.")


def remedies(machine: Machine) -> list[Text]:
    """Stewart's cures for a shortfall (2.2.2.16), each with its figure."""
    point = tightest_point(machine)
    if not (shortfall := float(point.facts.get("npsh_shortfall", 0))):
        return []
    step = 10 ** (math.floor(math.log10(shortfall)) - 1)
    metres = quantity(math.ceil(shortfall / step) * step, "head", 2)  # rounded up, so that following it is enough
    cures = [say("raise the source or lower the pump by {metres}", metres=metres)]
    if point.ledger["suction_loss"] > shortfall:
        cures.append(
            say("cut the suction loss of {loss} by as much", loss=quantity(point.ledger["suction_loss"], "head", 2))
        )
    if point.acceleration_head and not point.ledger.service.suction_damper:
        cures.append(Text("fit a suction damper"))
    npshr = float(point.facts["npshr"])
    if machine.design.method == "centrifugal" and npshr - shortfall > machine.design.npshr:
        units = math.ceil((npshr / (npshr - shortfall)) ** 1.5)  # NPSHr goes with flow to the 2/3
        if units <= machine.base.points("most_units"):
            cures.append(Text(f"split the flow between {units} pumps in parallel"))
    if machine.design.method == "centrifugal" and not (point.facts["inducer"] or machine.design.inducer):
        cures.append(Text("ask for a larger eye" if machine.has("abrasive") else "ask for a larger eye or an inducer"))
    if not point.ledger.service.bubble_point:
        pressure = quantity(system.pressure_from_head.function(shortfall, point.ledger["density"]), "pressure", 2)
        cures.append(say("raise the pressure on the source by {pressure}", pressure=pressure))
    cures += [say("add a booster pump of {metres} or more", metres=metres), Text("or cool the liquid")]
    return [say("For the full NPSH margin: {cures}.", cures=joined("; ", cures))]
