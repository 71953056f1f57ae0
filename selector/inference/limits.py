"""Hold one quantity against the envelope of every type."""

import math
from functools import lru_cache
from typing import NamedTuple

from selector.decision.model import BUILT_IN, Finding, Status
from selector.rules.base import Bound, KnowledgeBase, Limit, exceeds, falls_under, shown_against
from selector.rules.vocabulary import FACTS, SOFT_MINIMUM, Facts, label
from selector.units.display import Text, quantity, say

# Tier -> the status, the name of its weight, and the wording.
_TIERS: dict[str, tuple[Status, str | None, str]] = {
    "widened": (
        "suitable",
        "widened",
        "{name} of {value} is past the typical {typical}, but such pumps are built to {end}.",
    ),
    "extended": (
        "conditional",
        "extended",
        "{name} of {value} is past the typical {typical}: it needs a special design{reach}.",
    ),
    "beyond": ("excluded", None, "{name} of {value} is {side} its limit of {end}."),
    "under": ("suitable", "under_minimum", "{name} of {value} is under its usual minimum of {end}."),
    "far under": (
        "conditional",
        "far_under_minimum",
        "{name} of {value} is far under its usual minimum of {end}: it needs a special small design, or a bypass.",
    ),
}


class Breach(NamedTuple):
    """A value outside a type's typical range."""

    type: str
    quantity: str
    value: float
    tier: str
    typical: Bound
    end: Bound
    fact: str  # the quantity, or the fact that stands for it in this type

    @property
    def status(self) -> Status:
        return _TIERS[self.tier][0]

    @property
    def distance(self) -> float:
        """How far past the end, as the logarithm of a ratio."""
        return abs(math.log(max(self.value, 1e-9) / max(self.end.value, 1e-9)))

    def model_finding(self, base: KnowledgeBase) -> Finding:
        """Its finding, with a blank for the value."""
        pump, name, value, tier, typical, end, fact = self
        return _model_finding(base, pump, name, value > end.value, tier, typical, end, fact)

    def finding(self, base: KnowledgeBase, case: str | None) -> Finding:
        model = self.model_finding(base)
        value = shown_against(self.quantity, self.value, (self.typical.value, self.end.value))
        text = Text(model.text.format(value), lambda: model.text.us.format(value.us))
        return Finding(
            model.rule, model.points, text, model.source, model.status, model.caution, model.facts, model.layer, case
        )


@lru_cache(maxsize=4096)
def _model_finding(
    base: KnowledgeBase, pump: str, limited: str, is_above: bool, tier: str, typical: Bound, end: Bound, fact: str
) -> Finding:
    status, weight, template = _TIERS[tier]
    kind = FACTS[limited].kind
    reach = quantity(end.value, kind) if math.isfinite(end.value) else ""
    text = say(
        template,
        name=f"A {limited} content" if kind == "volume_share" else label(fact).capitalize(),
        value="{}",
        typical=quantity(typical.value, kind),
        end=reach,
        reach=say(", which reaches {end}", end=reach) if reach else "",
        side="above" if is_above else "below",
    )
    bounds = [typical, end] if tier in ("widened", "extended") else [end]
    if weight and base.weights[weight].layer != BUILT_IN:
        bounds.append(base.weights[weight])
    return Finding(
        rule=f"limit.{pump}.{limited}",
        points=base.points(weight) if weight else 0,
        text=text,
        source="; ".join(dict.fromkeys(bound.source for bound in bounds)),
        status=status,
        caution=status == "conditional",
        facts=(limited,),
        layer=next((bound.layer for bound in bounds if bound.layer != BUILT_IN), BUILT_IN),
    )


class LimitTable:
    """Every type's limit on one quantity."""

    def __init__(self, base: KnowledgeBase, name: str) -> None:
        self.quantity = name
        self._far_under = base.weights["far_under_share"].value
        self._casings = set(base.members("centrifugal")) if name == "pressure" else set()
        self._rows = [
            (pump.id, limit, limit.suitable()[0], limit.high["typical"].value if limit.high else math.inf)
            for pump in base.types.values()
            if (limit := pump.limits.get(name))
        ]

    def breaches(self, facts: Facts) -> list[Breach]:
        """A centrifugal's casing is held against the design pressure, which an earlier release's facts lack."""
        rated, found = float(facts[self.quantity]), []
        design = float(facts.get("design_pressure", rated))
        for name, limit, low, high in self._rows:
            of_casing = name in self._casings and design > rated and design > high
            value, fact = (design, "design_pressure") if of_casing else (rated, self.quantity)
            if not low <= value <= high and (breach := self._breach(name, limit, value, value > high, fact)):
                found.append(breach)
        return found

    def _breach(self, name: str, limit: Limit, value: float, too_high: bool, fact: str) -> Breach | None:
        ends, past = (limit.high, exceeds) if too_high else (limit.low, falls_under)
        for tier, end in ends.items():  # noqa: B007 - the first tier that holds the value is used below
            if not past(value, end.value):
                break
        else:
            tier = "beyond"
        if tier == "typical" or (tier == "widened" and not too_high):
            return None
        if not too_high and self.quantity in SOFT_MINIMUM:
            end = ends.get("widened", ends["typical"])
            tier = "far under" if falls_under(value, end.value * self._far_under) else "under"
        return Breach(name, self.quantity, value, tier, ends["typical"], end, fact)
