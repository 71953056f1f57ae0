"""The leading types' ranges of flow and head as bars, with the duty across them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from selector.decision.model import Candidate, Decision
from selector.rules.base import KnowledgeBase
from selector.units.display import Units, figure, from_si, to_si
from selector.views.chart import Axis
from selector.views.envelopes import suitable_range


class Bar(NamedTuple):
    """`start` and `end` are shares of the axis."""

    start: float
    end: float
    text: str


class Panel(NamedTuple):
    """One quantity: a bar for each type, and each case's place on the axis."""

    axis: Axis
    bars: list[Bar]
    duties: list[float]
    duty_text: str


def range_panels(decision: Decision, types: Sequence[Candidate], base: KnowledgeBase, units: Units) -> list[Panel]:
    """The flow is that of one pump. Pressure limits are drawn as head of this liquid."""
    assert decision.duty is not None
    duties = [decision.duty, *decision.other_cases]
    ranges = [suitable_range(base.types[candidate.type], decision.duty.density_kgm3) for candidate in types]
    flows = [to_si(duty.flow_m3h, "flow") / decision.units_in_parallel for duty in duties]
    return [
        _panel("flow", flows, [flow for flow, _ in ranges], units),
        _panel("head", [duty.head_m for duty in duties], [head for _, head in ranges], units),
    ]


def _panel(kind: str, duties: list[float], ranges: list[tuple[float, float]], units: Units) -> Panel:
    ends = [end for pair in ranges for end in pair if 0 < end < math.inf]
    axis = Axis.around(kind.capitalize(), kind, units, [*duties, min(duties) / 2, *ends], logarithmic=True)

    def share(value: float) -> float:
        return axis.share(from_si(value, kind, units))

    def written(value: float, digits: int = 2) -> str:
        return figure(from_si(value, kind, units), digits)

    def span(low: float, high: float) -> str:
        if high == math.inf:
            return f"from {written(low)}" if low > 0 else "no limit"
        return f"{written(low)} to {written(high)}" if low > 0 else f"up to {written(high)}"

    bars = [Bar(share(low), share(high), span(low, high)) for low, high in ranges]
    return Panel(axis, bars, [share(duty) for duty in duties], f"duty {written(duties[0], 3)}")
