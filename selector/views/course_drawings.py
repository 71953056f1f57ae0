"""The course's pictures that are drawings: their sentences, and the measures for `web/course_drawings.html`."""

import math

from selector.calculations.centrifugal import IMPELLER_CLASSES
from selector.calculations.method import interpolate
from selector.rules.base import KnowledgeBase
from selector.tutor import course_decisions, course_hydraulics
from selector.tutor.course import Lesson
from selector.units.display import Text, Units, figure, from_si, joined, quantity, say, unit_label
from selector.views.chart import Axis
from selector.views.course_charts import Picture, Values

# Half an impeller in section, in pixels along and from its shaft, by specific speed (rpm, m3/s, m). The passage lies
# between the shroud and the hub, each of which has an inlet, a bend and an outlet.
_SECTIONS = {
    14: {"shroud": ((-38, 34), (4, 34), (6, 104)), "hub": ((-38, 9), (16, 9), (14, 104))},
    40: {"shroud": ((-38, 36), (-4, 36), (-2, 72)), "hub": ((-38, 9), (18, 9), (18, 72))},
    80: {"shroud": ((-38, 38), (-12, 38), (-6, 60)), "hub": ((-38, 9), (14, 9), (24, 54))},
    125: {"shroud": ((-38, 40), (-14, 40), (6, 56)), "hub": ((-38, 10), (2, 10), (28, 32))},
    175: {"shroud": ((-38, 48), (-10, 48), (20, 48)), "hub": ((-38, 15), (-10, 15), (20, 15))},
}
_SCALE_ENDS = (10, 450)
_SHAPES = {"radial": "a radial impeller", "mixed flow": "a mixed-flow impeller", "axial flow": "an axial propeller"}


def head(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    now = course_hydraulics.column(**values)
    heaviest = course_hydraulics.column(**values | {"gravity": lesson.sliders["gravity"].stops[-1]})
    dial = Axis.around("Pressure", "pressure", units, [heaviest.pressure])
    shown = {
        "height": quantity(values["head"], "head", 3),
        "pressure": quantity(now.pressure, "pressure", 3),
        "power": quantity(now.hydraulic_power, "power", 3),
    }
    sentence = say(
        "At a specific gravity of {gravity} the liquid stands {height} high, as any other would."
        " The gauge reads {pressure}, and the pump gives the liquid {power}.",
        gravity=figure(values["gravity"]),
        **shown,
    )
    return sentence, shown | {
        "ticks": [(text, *_on_dial(share, 36)) for share, text in dial.ticks()],
        "needle": _on_dial(dial.share(from_si(now.pressure, "pressure", units)), 27),
        "weight": round(now.pressure / heaviest.pressure, 3),
    }


def _on_dial(share: float, radius: float) -> tuple[float, float]:
    angle = math.radians(240 * share - 120)
    return round(radius * math.sin(angle), 1), round(-radius * math.cos(angle), 1)


def specific_speed(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    now = course_hydraulics.impeller(**values)
    sentence = say(
        "For {head} the specific speed is {specific_speed}. That asks for {shape}, about {diameter} across.",
        head=quantity(values["head"], "head", 3),
        specific_speed=quantity(now.specific_speed, "specific_speed", 3),
        shape=_SHAPES[now.shape.partition(",")[0]],
        diameter=quantity(now.diameter, "size", 2),
    )
    scale = Axis("Specific speed", "specific_speed", "si", *_SCALE_ENDS, True)
    ends = {name.partition(",")[0]: upper for upper, name in IMPELLER_CLASSES if upper <= scale.high}
    starts = [scale.low, *ends.values()]
    return sentence, {
        "shroud": _outline("shroud", now.specific_speed),
        "hub": _outline("hub", now.specific_speed),
        "bands": [(name, scale.share(low), scale.share(ends[name])) for name, low in zip(ends, starts, strict=False)],
        "ticks": [(scale.share(end), figure(from_si(end, "specific_speed", units), 2)) for end in starts],
        "pointer": scale.share(now.specific_speed),
        "scale": f"{scale.title} {unit_label(scale.kind, units)}",
    }


def _outline(part: str, at: float) -> list[tuple[float, float]]:
    def between(point: int, direction: int) -> float:
        rows = tuple((math.log(speed), section[part][point][direction]) for speed, section in _SECTIONS.items())
        return round(interpolate(math.log(at), rows), 1)

    return [(between(point, 0), between(point, 1)) for point in range(3)]


def family(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    flows = lesson.sliders["flow"].stops
    columns = [course_decisions.families(base, **values | {"flow": flow}) for flow in flows]
    place = flows.index(values["flow"])
    duty = say(
        "{flow} against {head} at {viscosity}",
        **{name: quantity(values[name], name, 3) for name in ("flow", "head", "viscosity")},
    )
    return _family_sentence(duty, columns[place], base), {
        "families": base.families,
        "columns": columns,
        "place": place,
        "ticks": [(step, figure(from_si(flows[step], "flow", units), 2)) for step in range(0, len(flows), 3)],
        "scale": Axis.around("Flow", "flow", units, flows).label,
    }


def _family_sentence(duty: Text, verdict: course_decisions.Families, base: KnowledgeBase) -> Text:
    if verdict.first is None:
        return say("No type of pump can do {duty}.", duty=duty)
    first = verdict.first
    parts = [say("For {duty}, the first choice is: {name}.", duty=duty, name=first.name)]
    if first.family != "other":
        parts.append(Text(f"It is a {base.families[first.family].lower()} pump."))
    if first.status == "conditional":
        conditions = [finding.text for finding in first.findings if finding.status == "conditional"]
        parts += [Text("It is only conditional."), *conditions[:1]]
    return joined(" ", parts)


def seals(lesson: Lesson, values: Values, base: KnowledgeBase, units: Units) -> Picture:
    seal, reasons = course_decisions.sealing(base, **values)
    chosen = say(
        "The program specifies a {description}{arrangement}{flush}.",
        description=seal.description.lower(),
        arrangement=f", arrangement {seal.arrangement}" if seal.arrangement else "",
        flush=f", with flush plan {seal.plans[0]}" if "flush_plan" in reasons and seal.plans else "",
    )
    return joined(" ", [chosen, reasons.get("seal_arrangement", "")]), {"seal": seal}
