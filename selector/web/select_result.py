"""What the Select page shows of a decision."""

from dataclasses import replace
from typing import Any

from selector.curves.system import SystemCurve
from selector.decision.model import Decision
from selector.duty.cases import settle_cases
from selector.errors import InvalidService
from selector.explanation import reasons
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.units.display import Text, Units
from selector.views import specified
from selector.views.chart import Plot
from selector.views.envelopes import SCREEN_WIDTH, envelope_plot
from selector.views.facts import duty_table
from selector.views.losers import losers
from selector.views.operating_point import operating_plot, system_note
from selector.views.ranges import range_panels

_CHART_HEIGHT = 300
_HALF_A_LETTER = 2.9  # of a label, in the chart's own units


def result_values(decision: Decision, service: Service, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    """For a decision that has a ranking."""
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    selected = decision.selected
    sizing, specification = (selected.sizing, selected.specification) if selected else (None, None)
    leading = list(decision.shortlist or map(decision.candidate, decision.near_misses))
    if selected and selected not in leading:
        leading.append(selected)
    against_choice = selected.findings if selected and selected is not decision.recommended else ()
    objections = [reasons.with_case(finding) for finding in against_choice if finding.status != "suitable"]
    steps = [
        *dict.fromkeys(step for duty in duties for step in duty.steps),
        *(sizing.steps if sizing else ()),
        *(specification.steps if specification else ()),
    ]
    return {
        "specified": specified,
        "selected": selected,
        "sizing": sizing,
        "specification": specification,
        "duties": duties,
        "duty_table": duty_table(duties),
        "reasons": reasons.deciding_reasons(decision),
        "objections": objections,
        "cautions": [note for note in _cautions(decision) if not any(text in note for text in objections)],
        "lost": {c.type: reasons.lost_because(c, decision.ranking[0]) for c in decision.ranking},
        "leading": leading,
        "panels": range_panels(decision, leading, base, units),
        "losers": losers(decision, leading),
        "steps": steps,
        "envelopes": envelope_plot(decision, base, units, _CHART_HEIGHT, SCREEN_WIDTH),
        **_curve(decision, service, base, units),
    }


def _cautions(decision: Decision) -> list[Text]:
    """What the rules and the specification flag, and checks that warn."""
    notes, selected = reasons.cautions(decision), decision.selected
    flagged = []
    if selected and selected.sizing:
        flagged += [check.text for check in selected.sizing.checks if check.status in ("warning", "fail")]
    if selected and selected.specification:
        flagged += [r.text for r in selected.specification.reasons if r.caution]
    return notes + [text for text in flagged if not any(text in note for note in notes)]


def _curve(decision: Decision, service: Service, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    try:
        system = SystemCurve(settle_cases(service, base)[0])
    except InvalidService as error:
        return {"curve": None, "curve_note": f"No curve is drawn, because of the {error}."}
    if plot := operating_plot(decision, system, units):
        return {"curve": _resized(plot, SCREEN_WIDTH, _CHART_HEIGHT), "curve_note": system_note(system)}
    return {"curve": None, "curve_note": "No curve is estimated for this type." if decision.selected else ""}


def _resized(plot: Plot, width: int, height: int) -> Plot:
    """The same plot in another frame, with its lettering as large as before."""
    new = replace(plot, width=width, height=height)
    (left, top, right, bottom), (_, _, new_right, new_bottom) = plot.frame, new.frame

    def across(x: float) -> float:
        return round(left + (x - left) * (new_right - left) / (right - left), 1)

    def down(y: float) -> float:
        return round(top + (y - top) * (new_bottom - top) / (bottom - top), 1)

    def moved(points: str) -> str:
        pairs = (point.split(",") for point in points.split())
        return " ".join(f"{across(float(x))},{down(float(y))}" for x, y in pairs)

    new.shapes = [shape._replace(points=moved(shape.points)) for shape in plot.shapes]
    new.markers = [marker._replace(x=across(marker.x), y=down(marker.y)) for marker in plot.markers]
    new.labels = []
    for label in plot.labels:
        half = _HALF_A_LETTER * len(label.text)
        middle = min(across(label.x - half) + half + 4, new_right - half)
        new.labels.append(label._replace(x=round(middle, 1), y=down(label.y)))
    return new
