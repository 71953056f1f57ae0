"""What the Select page shows of a decision."""

from typing import Any

from selector.curves.system import SystemCurve
from selector.decision.model import Decision
from selector.duty.cases import settle_cases
from selector.errors import InvalidService
from selector.explanation import reasons
from selector.rules.base import KnowledgeBase
from selector.service.model import Service
from selector.units.display import Units
from selector.views import specified
from selector.views.envelopes import SCREEN_WIDTH, envelope_plot
from selector.views.facts import duty_table, steps_of
from selector.views.losers import losers
from selector.views.operating_point import operating_plot, system_note
from selector.views.ranges import range_panels

_CHART_HEIGHT = 300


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
    return {
        "specified": specified,
        "selected": selected,
        "sizing": sizing,
        "specification": specification,
        "duties": duties,
        "duty_table": duty_table(duties),
        "reasons": reasons.deciding_reasons(decision),
        "objections": objections,
        "cautions": [note for note in reasons.all_cautions(decision) if not any(text in note for text in objections)],
        "lost": {c.type: reasons.lost_because(c, decision.ranking[0]) for c in decision.ranking},
        "leading": leading,
        "panels": range_panels(decision, leading, base, units),
        "losers": losers(decision, leading),
        "steps": steps_of(decision),
        "envelopes": envelope_plot(decision, base, units, _CHART_HEIGHT, SCREEN_WIDTH),
        **_curve(decision, service, base, units),
    }


def _curve(decision: Decision, service: Service, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    try:
        system = SystemCurve(settle_cases(service, base)[0])
    except InvalidService as error:
        return {"curve": None, "curve_note": f"No curve is drawn, because of the {error}."}
    if plot := operating_plot(decision, system, units, SCREEN_WIDTH, _CHART_HEIGHT):
        return {"curve": plot, "curve_note": system_note(system)}
    return {"curve": None, "curve_note": "No curve is estimated for this type." if decision.selected else ""}
