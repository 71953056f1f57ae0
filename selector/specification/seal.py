"""The conditions at the seal chamber, and the seal in words."""

from typing import Any, cast

from selector.decision.model import Seal
from selector.sizing.machine import Machine, Point
from selector.specification.clauses import Settled
from selector.units.display import stored

_WORDS = {
    "1": "Single mechanical seal",
    "2": "Dual unpressurised seal",
    "3": "Dual pressurised seal",
    "mechanical": "The maker's mechanical seals",
    "packing": "Packing",
    "sealless": "Sealless",
    "none": "No shaft seal",
}


def chamber_pressure(machine: Machine, point: Point) -> float:
    """Gauge. A suspended pump's seal is in its discharge head; between bearings it sees the suction."""
    ledger, pump = point.ledger, machine.pump
    suction = ledger.values.get("suction_pressure", ledger["max_suction_pressure"])
    rise = ledger["differential_pressure"]
    if pump.id in ("vertical_can", "vertical_turbine") or pump.family == "reciprocating":
        return suction + rise
    if machine.eyes > 1:
        return suction
    return suction + machine.base.value("chamber_share") * rise / (machine.stages or 1)


def seal_of(machine: Machine, settled: Settled) -> Seal:
    kind, arrangement = cast(Any, settled.one("sealing") or "none"), settled.one("seal_arrangement")
    if kind in ("sealless", "none"):
        return Seal(kind, _WORDS[kind])
    margins = [
        chamber_pressure(machine, point) + point.ledger["atmosphere"] - point.ledger["vapor_pressure"]
        for point in machine.points
        if {"vapor_pressure", "suction_pressure"} <= point.ledger.values.keys()
    ]
    return Seal(
        kind=kind,
        description=_WORDS[arrangement or kind],
        arrangement=int(arrangement) if arrangement else None,
        plans=tuple(filter(None, map(settled.one, ("flush_plan", "outer_plan", "quench_plan")))),
        category=settled.one("seal_category"),
        type=settled.one("seal_type"),
        chamber_pressure_barg=stored(max(chamber_pressure(machine, p) for p in machine.points), "gauge_pressure"),
        chamber_temperature_c=stored(machine.most("temperature"), "temperature"),
        vapor_margin_bar=stored(min(margins), "pressure") if margins else None,
    )
