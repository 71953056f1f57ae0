"""The NPSH check, and what to do when it fails."""

import math

from selector.calculations import system
from selector.decision.model import Check
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.sizing.machine import Machine, Point
from selector.units.display import Text, joined, quantity, say

_ROUNDING = 1e-6  # m


def safety_factor(case: Service, base: KnowledgeBase) -> float:
    """Stewart's factor on NPSH; a new, stable service unless the case says otherwise."""
    return base.thresholds[f"npsh_factor_{case.suction_conditions or 'stable'}"].value


def npshr_allowed(machine: Machine) -> float:
    """The most NPSHr that keeps the full margin in every case, with all the depth that the type can add."""
    allowed = math.inf
    for point in machine.points:
        if "npsha" in point.ledger.values:
            npsha = point.ledger["npsha"] + machine.design.added_depth
            own = min(npsha - machine.design.npsh_margin, npsha / safety_factor(point.ledger.service, machine.base))
            if (reduction := point.ledger.service.npshr_reduction) and own > 0:
                own += min(reduction.value, own, system.LARGEST_NPSHR_REDUCTION)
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
    if "npsha" not in values:
        return
    available = values["npsha"] - point.acceleration_head
    depth = min(machine.design.added_depth, max(0.0, needed - available))
    shortfall = needed - available - depth
    point.facts |= {
        "added_depth": depth,
        "npsh_margin": machine.run(system.npsh_margin, values["npsha"], depth, point.acceleration_head, npshr),
        "npsh_shortfall": shortfall if shortfall > _ROUNDING else 0.0,
    }
    if "source_level" in values:
        machine.run(system.greatest_suction_lift, available, values["source_level"], needed)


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
        return Check(
            "NPSH",
            "not_evaluated",
            say("NPSHa is not known. NPSHr is about {npshr}; provide {needed} or more.", **words),
        )
    margin, shortfall, depth = (float(point.facts[name]) for name in ("npsh_margin", "npsh_shortfall", "added_depth"))
    text = say(
        "NPSHa {npsha}{depth}{acceleration} against NPSHr about {npshr}{case}: margin {margin}{short}.",
        npsha=quantity(point.ledger["npsha"], "head", 3),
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


def remedies(machine: Machine) -> list[Text]:
    """Stewart's cures for a shortfall (2.2.2.16), each with its figure."""
    point = tightest_point(machine)
    if not (shortfall := float(point.facts.get("npsh_shortfall", 0))):
        return []
    metres = quantity(shortfall, "head", 2)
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
    cures += [say("add a booster pump of {metres} or more", metres=metres), Text("or cool the liquid")]
    return [say("For the full NPSH margin: {cures}.", cures=joined("; ", cures))]
