"""Hold each sized type's power against that of the thriftiest sound one."""

from collections.abc import Callable, Collection

from selector.decision.facts import Facts
from selector.sizing.machine import Machine

_MEGAWATT = 1e6


def compare_power(
    machine: Callable[[str], Machine], sized: Collection[str], sound: Collection[str]
) -> dict[str, Facts]:
    """In the design case. A type that takes no more than the thriftiest, with its upkeep, gets no facts."""
    if not sound:
        return {}
    power = {name: machine(name).input_power(machine(name).points[0]) for name in sized}
    best = min(sorted(sound), key=lambda name: power[name] * machine(name).design.upkeep)
    allowed, hours = power[best] * machine(best).design.upkeep, machine(best).points[0].ledger["operating_hours"]
    return {
        name: {
            "power_ratio": power[name] / allowed,
            "wasted_energy": (power[name] - allowed) * hours / _MEGAWATT,
            "excess_power": power[name] - power[best],
            "thriftiest": machine(best).pump.name,
        }
        for name in sorted(sized)
        if power[name] > allowed
    }
