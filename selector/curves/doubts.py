"""Say so where a curve or an offer has a value that hardly any pump has."""

from collections.abc import Iterator, Mapping

from selector.curves.curve import Pump
from selector.rules.base import KnowledgeBase
from selector.units.display import Text, quantity, say

# Judgement: the least and the most that are likely, in SI. Those of flow and head are in the knowledge base.
_LIKELY = {"efficiency": (0.05, 0.96), "NPSHr": (0.1, 300.0), "speed": (5.0, 60_000.0), "diameter": (0.01, 10.0)}
_KINDS = {"NPSHr": "head", "diameter": "size"}


def doubts(values: Mapping[str, float | None], base: KnowledgeBase, whose: str) -> Iterator[Text]:
    for name, value in values.items():
        least, most = _LIKELY.get(name) or (base.value(f"least_likely_{name}"), base.value(f"most_likely_{name}"))
        if value is not None and not least <= value <= most:
            yield say(
                "{whose} {name} of {value} is {side} almost any pump's{taken}; check the figure and its unit.",
                whose=whose,
                name=name,
                value=f"{value * 100:.3g}%" if name == "efficiency" else quantity(value, _KINDS.get(name, name), 3),
                side="below" if value < least else "above",
                taken="" if value else ", and is taken as not known",
            )


def curve_doubts(pump: Pump, base: KnowledgeBase) -> list[Text]:
    """Each curve is judged by its greatest values. A doubt is told once, of the largest curve that raises it."""
    found: dict[str, Text] = {}
    for curve in pump.curves:
        values = {"flow": curve.head.end, "speed": pump.speed}
        for name, series in (("head", curve.head), ("efficiency", curve.efficiency), ("NPSHr", curve.npshr)):
            values[name] = max(value for _, value in series.points) if series else None
        if pump.varies != "size":
            values[pump.varies] = curve.size
        for name, value in values.items():
            whose = "The curve's" if name in ("speed", "diameter") else "The curve's greatest"
            for text in doubts({name: value}, base, whose):
                found[name] = text
    return list(found.values())
