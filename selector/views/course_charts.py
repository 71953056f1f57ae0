"""The course's pictures that are charts. Their axes are the same wherever the sliders stand."""

from itertools import pairwise
from typing import Any

from selector.rules.base import KnowledgeBase
from selector.tutor import course_hydraulics as examples
from selector.tutor.course import Lesson
from selector.tutor.course_hydraulics import Line
from selector.units.display import Text, Units, from_si, joined, quantity, say
from selector.views.chart import FAINT, STYLES, Axis, Plot

# A sentence on what the picture shows, and what its template needs to draw it.
Picture = tuple[Text, dict[str, Any]]
Values = dict[str, float]

_WIDTH = 310  # fills a phone's screen without shrinking
_BLUE, _ORANGE, _RED = STYLES[0], STYLES[1], ("#a51d1d", "")
_SUCTION_STATES = {
    "safe": "The pump requires {npshr}, so it has margin enough.",
    "marginal": "The pump requires {npshr}, so the margin is too small: with it, {needed} is needed.",
    "cavitating": "The pump requires {npshr}, so it cavitates.",
    "boiling": "As that is negative, the water boils in the pipe before it reaches the pump.",
}


def _under(line: Line, ceiling: float) -> Line:
    """A rising line, cut where it leaves the top of the chart."""
    kept = line[:1]
    for (x0, y0), (x1, y1) in pairwise(line):
        if y1 > ceiling:
            return [*kept, (x0 + (x1 - x0) * (ceiling - y0) / (y1 - y0), ceiling)]
        kept.append((x1, y1))
    return kept


def _axis(title: str, kind: str, units: Units, low: float, high: float) -> Axis:
    return Axis(title, kind, units, from_si(low, kind, units), from_si(high, kind, units), False)


def curves(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    now = examples.crossing(**values)
    rated = examples.crossing(**values | {"valve": 1.0, "speed": 1.0})
    top = 1.6 * values["head"]
    plot = Plot(
        "The pump curve and the system curve",
        _axis("Flow", "flow", units, 0, 1.6 * values["flow"]),
        _axis("Head", "head", units, 0, top),
        _WIDTH,
        230,
    )
    plot.line(rated.pump_curve, FAINT, "At rated speed, valve open", 1)
    plot.line(_under(rated.system_curve, top), FAINT, width=1)
    plot.line(now.pump_curve, _BLUE, "Pump curve", 2.2)
    plot.line(_under(now.system_curve, top), _ORANGE, "System curve", 2.2)
    plot.point(now.flow, now.head)
    return _crossing_sentence(now, values["static_head"], base), {"plots": [plot]}


def _crossing_sentence(now: examples.Crossing, static_head: float, base: KnowledgeBase) -> Text:
    if not now.flow:
        return say(
            "The curves do not cross. The pump makes {head} at most, under the static head of {static},"
            " so nothing flows.",
            head=quantity(now.head, "head", 3),
            static=quantity(static_head, "head", 3),
        )
    too_low = now.share_of_best_flow < base.value("preferred_region_start")
    return say(
        "The curves cross at the dot: {flow} and {head}. The pump takes {power}, and the valve uses up {loss} of"
        " the head. The flow is {share} of the best-efficiency flow at this speed{remark}.",
        flow=quantity(now.flow, "flow", 3),
        head=quantity(now.head, "head", 3),
        power=quantity(now.shaft_power, "power", 3),
        loss=_to_a_tenth(now.valve_loss),
        share=quantity(round(now.share_of_best_flow, 2), "percent"),
        remark=", which is under the preferred range" if too_low else "",
    )


def npsh(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    def at(**changed: float) -> examples.Suction:
        return examples.suction(base, **values | changed)

    now, temperatures, levels = at(), lesson.sliders["temperature"].stops, lesson.sliders["level"].stops
    cold, hot = temperatures[0], temperatures[-1]
    least, most = at(temperature=hot, level=levels[0]).npsha - 1, at(temperature=cold, level=levels[-1]).npsha + 1
    left, right = cold - 5, hot + 5
    plot = Plot(
        "NPSH available against the water's temperature",
        _axis("Temperature", "temperature", units, left, right),
        _axis("NPSH", "head", units, least, most),
        _WIDTH,
        230,
    )
    plot.box((left, right), (least, now.npshr), _RED, 0, 0.09)
    plot.label(left, least, "cavitation", _RED[0])
    plot.line([(t, at(temperature=t).npsha) for t in temperatures], _BLUE, "NPSHa", 2.2)
    plot.line([(left, now.needed), (right, now.needed)], _ORANGE, "NPSHr with its margin")
    plot.line([(left, now.npshr), (right, now.npshr)], _RED, "NPSHr")
    plot.point(values["temperature"], now.npsha)
    heads = {name: _to_a_tenth(value) for name, value in now._asdict().items()}
    balance = say(
        "The atmosphere, less the vapour pressure, gives {pressure_head}. The {does} {level} and friction takes"
        " {loss}, which leaves an NPSHa of {npsha}.",
        does="lift takes" if values["level"] < 0 else "level adds",
        level=_to_a_tenth(abs(values["level"])),
        loss=_to_a_tenth(values["loss"]),
        **heads,
    )
    return joined(" ", [balance, say(_SUCTION_STATES[now.state], **heads)]), {"plots": [plot]}


def _to_a_tenth(head: float) -> Text:
    return Text(f"{head:z.1f} m", f"{from_si(head, 'head', 'us'):z.1f} ft")


def viscosity(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    now = examples.derated(**values)
    thin = examples.derated(**values | {"viscosity": lesson.sliders["viscosity"].stops[0]})
    flows = _axis("Flow", "flow", units, 0, 1.5 * values["flow"])
    heads = Plot("Head against flow", flows, _axis("Head", "head", units, 0, 1.3 * values["head"]), _WIDTH, 150)
    heads.line(thin.head_curve, (FAINT[0], "4 3"))
    heads.line(now.head_curve, _BLUE, width=2.2)
    heads.point(now.flow, now.head)
    efficiencies = Plot("Efficiency against flow", flows, _axis("Efficiency", "percent", units, 0, 0.8), _WIDTH, 150)
    efficiencies.line(thin.efficiency_curve, (FAINT[0], "4 3"), "As thin as water")
    efficiencies.line(now.efficiency_curve, _BLUE, "This liquid; the dot is its best point", 2.2)
    efficiencies.point(now.flow, now.efficiency)
    template = "At {viscosity} the best point is {flow} at {head}."
    template += " The efficiency is {efficiency} and the pump takes {power}"
    if now.efficiency < thin.efficiency:
        template += ", against {thin_efficiency} and {thin_power} if the liquid were as thin as water."
    else:
        template += ": the curves are those of water."
    sentence = say(
        template,
        viscosity=quantity(values["viscosity"], "viscosity"),
        flow=quantity(now.flow, "flow", 3),
        head=quantity(now.head, "head", 3),
        efficiency=quantity(now.efficiency, "percent", 2),
        power=quantity(now.shaft_power, "power", 3),
        thin_efficiency=quantity(thin.efficiency, "percent", 2),
        thin_power=quantity(thin.shaft_power, "power", 3),
    )
    return sentence, {"plots": [heads, efficiencies]}
