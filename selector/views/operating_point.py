"""The estimated curve of the selected pump, on the system curve."""

from selector.curves.system import SystemCurve
from selector.decision.model import Decision
from selector.units.display import Text, Units, quantity, say, to_si, worded
from selector.views.chart import FAINT, STYLES, Axis, Plot
from selector.views.facts import shown

_SAMPLES = 30
_REACH = 1.3  # of the axes past the duty, where no curve sets it


def operating_plot(
    decision: Decision, system: SystemCurve, units: Units, width: int = 700, height: int = 190
) -> Plot | None:
    """None for a pump that has neither a curve nor a fixed flow. Pumps in parallel are drawn together."""
    selected, pumps = decision.selected, decision.units_in_parallel
    if not selected or not selected.sizing:
        return None
    specification = selected.specification
    curve = [(to_si(point.flow_m3h, "flow") * pumps, point.head_m) for point in selected.sizing.curve]
    if not curve and not (specification and specification.relief_pressure_barg):
        return None
    reach = max(system.flow * (1.1 if curve else _REACH), *(flow for flow, _ in curve), 0)
    top = max(system.head * (1.1 if curve else _REACH), *(1.1 * head for _, head in curve), 0)
    plot = Plot(
        "The estimated pump curve on the system curve",
        Axis.around("Flow", "flow", units, [reach]),
        Axis.around("Head", "head", units, [top, system.static]),
        width=width,
        height=height,
    )
    if curve:
        plot.line(curve, STYLES[0], "Pump, estimated" if pumps == 1 else f"{pumps} pumps together, estimated", 2.2)
    else:
        plot.line([(system.flow, 0), (system.flow, top)], STYLES[0], "Pump: nearly the same flow at any head", 2.2)
    needed = [(flow, system.at(flow)) for flow in (reach * step / _SAMPLES for step in range(_SAMPLES + 1))]
    highest = to_si(plot.y.high, "head", units)
    legend = "System" if _knows_static_head(system) else "System, assumed"
    plot.line([(flow, head) for flow, head in needed if head <= highest], STYLES[1], legend)
    if specification and specification.minimum_flow_m3h:
        least = to_si(specification.minimum_flow_m3h, "flow") * pumps
        plot.line([(least, 0), (least, highest)], (FAINT[0], "3 3"), width=1.2)
        plot.label(least, highest, f"minimum flow, about {worded(quantity(least, 'flow', 2), units)}", shift=(3, 0))
    for duty in filter(None, (decision.duty, *decision.other_cases)):
        point = to_si(duty.flow_m3h, "flow"), duty.head_m
        text = say("{flow}, {head}", flow=shown(duty.flow_m3h, "flow"), head=shown(duty.head_m, "head"))
        plot.point(*point)
        plot.label(*point, duty.case if decision.other_cases and duty.case else worded(text, units), shift=(6, 19))
    return plot


def system_note(system: SystemCurve) -> Text:
    """What the system curve rests on."""
    if _knows_static_head(system):
        return say("The system has a static head of {static}.", static=quantity(system.static, "head", 3))
    return Text("The static head is not given, so the system curve is assumed: all friction, through the duty point.")


def _knows_static_head(system: SystemCurve) -> bool:
    return "static_head" in system.ledger.values
