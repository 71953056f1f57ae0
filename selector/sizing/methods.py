"""Choose the sizing by the type's design, then work out power and NPSH in each case."""

from collections.abc import Callable, Sequence

from selector.calculations import driver
from selector.decision.facts import Facts
from selector.duty.ledger import Ledger
from selector.rules.base import KnowledgeBase, PumpType
from selector.sizing import special
from selector.sizing.centrifugal import size_centrifugal
from selector.sizing.machine import Machine
from selector.sizing.reciprocating import size_reciprocating
from selector.sizing.rotary import size_rotary
from selector.sizing.suction import check_suction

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
    machine = Machine(pump, ledgers, units, base)
    _METHODS[machine.design.method](machine)
    shared = _build_facts(machine)
    for point in machine.points:
        machine.sheet.label = point.label
        point.hydraulic_power = machine.run(driver.hydraulic_power, point.flow, point.head, point.ledger["density"])
        point.shaft_power = machine.run(driver.shaft_power, point.hydraulic_power, float(point.facts["efficiency"]))
        check_suction(machine, point)
        point.facts |= shared
    machine.sheet.label = ""
    return machine


def _build_facts(machine: Machine) -> Facts:
    facts: Facts = {"build_limit": machine.build_limit} if machine.build_limit else {}
    if (passage := machine.sizes.get("solids_passage")) and (largest := machine.most("largest_particle")):
        facts |= {"solids_passage": passage, "passes_solids": passage >= largest}
    return facts
