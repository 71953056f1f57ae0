"""Whether a returned datasheet answers the service as it now stands."""

import math

from selector.curves.replies import Reply
from selector.duty.ledger import Ledger
from selector.errors import QuantityError
from selector.service.fields import printable
from selector.units.numbers import parse_number
from selector.units.parsing import parse_measure

# The kind of each figure's unit, and how far the sheet's rounding can move it.
_FIGURES = {
    "flow": ("flow", 0.006),
    "head": ("length", 0.006),
    "specific_gravity": (None, 0.006),
    "viscosity": ("kinematic_viscosity", 0.06),
}


def revised_since(reply: Reply, ledger: Ledger) -> dict[str, str]:
    """What the sheet said of each input that has changed since it went out."""
    now = {
        "flow": ledger["flow"] / reply.pumps,
        "head": ledger["head"],
        "specific_gravity": ledger["density"] / 1000,
        "viscosity": ledger["viscosity"],
    }
    revised = {
        name: reply.asked[name]
        for name, (kind, rounding) in _FIGURES.items()
        if (then := _figure(reply.asked.get(name, ""), kind)) and not math.isclose(then, now[name], rel_tol=rounding)
    }
    liquid, was = printable(ledger.stated.fluid or ""), reply.asked.get("fluid", "")
    if liquid and was and liquid[:120].casefold() != was.casefold():
        revised["fluid"] = was
    return revised


def _figure(text: str, kind: str | None) -> float | None:
    try:
        return parse_measure(text, (kind,)).value if kind else parse_number(text)
    except QuantityError:  # it was on hold
        return None
