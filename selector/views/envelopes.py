"""The duty point on a log-log chart of the types' typical ranges."""

import math

from selector.calculations.system import head_from_pressure
from selector.decision.model import Decision
from selector.rules.base import KnowledgeBase, PumpType
from selector.units.display import Units, to_si
from selector.views.chart import FAINT, STYLES, Axis, Plot

# Always drawn, so that every chart has the same landmarks.
_LANDMARKS = ("end_suction", "between_bearings", "barrel", "axial_flow", "plunger", "gear", "twin_screw", "diaphragm")
SCREEN_WIDTH = 430  # of a chart whose lettering can still be read when it is fitted to a phone
_LEAST_SPAN = {"flow": (0.3 / 3600, 20000 / 3600), "head": (2.0, 2500.0)}


def flow_head_plot(
    title: str, flows: list[float], heads: list[float], units: Units, height: int = 330, width: int = 700
) -> Plot:
    """Empty log-log axes that hold these SI values and the usual range of pumps."""
    x = Axis.around("Flow", "flow", units, [*flows, *_LEAST_SPAN["flow"]], logarithmic=True)
    y = Axis.around("Head", "head", units, [*heads, *_LEAST_SPAN["head"]], logarithmic=True)
    return Plot(title, x, y, width, height)


def suitable_range(pump: PumpType, density: float) -> tuple[tuple[float, float], tuple[float, float]]:
    """The flows and the heads, in SI, at which a type can be suitable."""
    low, high = pump.limits["head"].suitable() if "head" in pump.limits else (0.0, math.inf)
    if "pressure" in pump.limits:
        high = min(high, head_from_pressure.function(pump.limits["pressure"].suitable()[1], density))
    return pump.limits["flow"].suitable(), (low, high)


def envelope_plot(decision: Decision, base: KnowledgeBase, units: Units, height: int = 330, width: int = 700) -> Plot:
    """Pressure limits are drawn as head of this liquid."""
    assert decision.duty is not None
    duties = [decision.duty, *decision.other_cases]
    points = [(to_si(duty.flow_m3h, "flow") / decision.units_in_parallel, duty.head_m) for duty in duties]
    plot = flow_head_plot(
        "The duty point among the types' ranges", [p[0] for p in points], [p[1] for p in points], units, height, width
    )
    for duty, point in zip(duties, points, strict=True):
        plot.point(*point)
        plot.label(*point, duty.case if len(duties) > 1 and duty.case else "duty")
    leading = list(
        dict.fromkeys(
            [
                *(c.type for c in decision.shortlist),
                *decision.near_misses,
                *([decision.chosen.type] if decision.chosen else []),
            ]
        )
    )
    for name in (name for name in _LANDMARKS if name in base.types and name not in leading):
        flows, heads = suitable_range(base.types[name], decision.duty.density_kgm3)
        plot.box(flows, heads, FAINT, 0.7)
        plot.label(flows[1], heads[1], name.replace("_", " "), "#5f6873", "end", (-3, 10))
    for place, (name, style) in enumerate(zip(leading, STYLES, strict=False)):
        plot.box(
            *suitable_range(base.types[name], decision.duty.density_kgm3),
            style,
            1.4 if place else 2.2,
            0.0 if place else 0.08,
        )
        plot.legend.append((base.types[name].name, *style))
    return plot
