"""Say so where a value is one that hardly any pump has, as it is more often a slip of the unit."""

from selector.duty.ledger import Ledger
from selector.rules.vocabulary import FACTS, label
from selector.units.display import quantity

# Each has the thresholds least_likely_<name> and most_likely_<name>.
_DOUBTED = ("flow", "head", "dynamic_viscosity", "npsha")


def doubt_unlikely_values(ledger: Ledger) -> None:
    for name in _DOUBTED:
        value = ledger.values.get(name)
        least, most = (ledger.base.value(f"{end}_likely_{name}") for end in ("least", "most"))
        if value is not None and not least <= value <= most:
            ledger.warn(
                "{name} of {value} is {side} almost any pump's; check the figure and its unit.",
                name=label(name)[0].upper() + label(name)[1:],
                value=quantity(value, FACTS[name].kind, 3),
                side="below" if value < least else "above",
            )
