"""Choose the sizing by the type's design, then work out power and NPSH in each case."""

import math
from collections.abc import Callable, Sequence

from selector.calculations import driver
from selector.decision.facts import Facts
from selector.duty.ledger import Ledger
from selector.rules.base import KnowledgeBase, PumpType
from selector.sizing import special
from selector.sizing.caps import NO_CAPS, Caps, caps_of
from selector.sizing.centrifugal import size_centrifugal
from selector.sizing.drive import name_driver
from selector.sizing.machine import MOTOR, Machine
from selector.sizing.reciprocating import size_reciprocating
from selector.sizing.rotary import size_rotary
from selector.sizing.suction import check_suction
from selector.units.display import Text

# Each sets the machine's geometry, and each point's efficiency and NPSHr.
_METHODS: dict[str, Callable[[Machine], None]] = {
    "centrifugal": size_centrifugal,
    "reciprocating": size_reciprocating,
    "rotary": size_rotary,
    "air_driven": special.size_air_driven,
    "jet": special.size_jet,
    "archimedes": special.size_archimedes,
    "plain": special.size_plain,
}


def size(pump: PumpType, ledgers: Sequence[Ledger], units: int, base: KnowledgeBase) -> Machine:
    """One of `units` equal pumps, built for the first case and run in all."""
    machine, caps = _lay_out(pump, ledgers, units, base, NO_CAPS), caps_of(ledgers[0].service)
    if limit := _past_cap(machine, caps):
        capped = _lay_out(pump, ledgers, units, base, caps)
        if capped.build_limit or _past_cap(capped, caps):
            machine.build_limit = machine.build_limit or limit
        else:
            machine = capped
    if caps.speed < math.inf and machine.speed is None and machine.driver == MOTOR:
        machine.advice.append(lambda: Text("Its speed is not estimated, so give the cap on speed to the maker."))
    name_driver(machine)
    shared = _build_facts(machine)
    for point in machine.points:
        machine.sheet.label = point.label
        point.hydraulic_power = machine.run(driver.hydraulic_power, point.flow, point.head, point.ledger["density"])
        point.shaft_power = machine.run(driver.shaft_power, point.hydraulic_power, float(point.facts["efficiency"]))
        check_suction(machine, point)
        point.facts |= shared
    machine.sheet.label = ""
    return machine


def _lay_out(pump: PumpType, ledgers: Sequence[Ledger], units: int, base: KnowledgeBase, caps: Caps) -> Machine:
    machine = Machine(pump, ledgers, units, base, caps)
    _METHODS[machine.design.method](machine)
    return machine


def _past_cap(machine: Machine, caps: Caps) -> str | None:
    suction = float(machine.points[0].facts.get("design_suction_specific_speed", 0.0))
    return caps.broken_by(machine.speed or 0.0, machine.stages or 1, suction)


def _build_facts(machine: Machine) -> Facts:
    facts: Facts = {"build_limit": machine.build_limit} if machine.build_limit else {}
    if (passage := machine.sizes.get("solids_passage")) and (largest := machine.most("largest_particle")):
        facts |= {"solids_passage": passage, "passes_solids": passage >= largest}
    return facts
