"""The report on one service."""

from collections.abc import Iterable
from typing import Any

from selector.audit.record import RecordedService, Stamp
from selector.decision.model import Candidate, Decision
from selector.errors import InvalidService
from selector.explanation import reasons
from selector.explanation.sensitivity import find_flips, find_questions
from selector.inference.findings import rating
from selector.pipeline.deciding import first_choice
from selector.rules.base import KnowledgeBase
from selector.screening.entries import service_of
from selector.units.display import Text, Units
from selector.version import VERSION
from selector.views.documents import render
from selector.views.envelopes import envelope_plot
from selector.views.facts import duty_table, stated_conditions


def justification_html(recorded: RecordedService, base: KnowledgeBase, stamp: Stamp, units: Units) -> str:
    decision = recorded.decision
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    selected = decision.selected
    sized = [candidate for candidate in decision.ranking if candidate.sizing]
    steps = [
        *dict.fromkeys(step for duty in duties for step in duty.steps),
        *(selected.sizing.steps if selected and selected.sizing else ()),
    ]
    cited = [step.source for step in steps] + [drawn.source for drawn in decision.conclusions]
    cited += [entry.source for entry in decision.inferred]
    cited += [finding.source for candidate in decision.ranking for finding in candidate.findings]
    return render(
        "justification.html",
        units,
        stamp=stamp,
        where=recorded.input.where,
        decision=decision,
        duties=duties,
        duty_table=duty_table(duties),
        conditions=stated_conditions(duties),
        selected=selected,
        sized=sized,
        reasons=reasons.deciding_reasons(decision),
        objections=[f for f in selected.findings if f.points < 0 or f.status != "suitable"]
        if selected and decision.chosen
        else [],
        cautions=reasons.cautions(decision),
        runners_up=[(c, reasons.lost_because(c, decision.ranking[0])) for c in decision.shortlist[1:]],
        plot=envelope_plot(decision, base, units, height=300),
        guide=_guide(decision, base),
        losers=_losers(decision),
        steps=steps,
        wanted=list(dict.fromkeys(name for entry in decision.not_evaluated for name in entry.needs)),
        sources=cited_sources(base, cited),
        **_sensitivity(recorded, base, stamp),
    )


def cited_sources(base: KnowledgeBase, citations: Iterable[str]) -> list[str]:
    text = "\n".join(set(citations))
    return [source.full for source in base.sources.values() if source.short in text]


def _guide(decision: Decision, base: KnowledgeBase) -> list[tuple[str, str, list[str]]]:
    """Each row of the guide: its name, its priority here, and each shortlisted type's rating with the points it got."""
    priorities = {
        row.criterion: row.priority.replace("_", " ") + " (user)" * (row.set_by == "user") for row in decision.guide
    }

    def cell(criterion: str, candidate: Candidate) -> str:
        points = {finding.rule: finding.points for finding in candidate.findings}
        mark, _ = rating(base.guide[criterion], base.types[candidate.type], f"limit.{candidate.type}" in points)
        return f"{mark} {points.get(f'guide.{criterion}', 0):+d}" if criterion in priorities else mark

    return [
        (row.name, priorities.get(name, ""), [cell(name, c) for c in decision.shortlist])
        for name, row in base.guide.items()
    ]


def _losers(decision: Decision) -> list[tuple[list[tuple[int, Candidate]], Text, str]]:
    """Each other type with its place, why it lost and the source; types that lost for one reason share a row."""
    first, rows = decision.ranking[0], dict[tuple[str, str], tuple[list[tuple[int, Candidate]], Text, str]]()
    for place, candidate in enumerate(decision.ranking, 1):
        if candidate is not decision.recommended:
            text, against = reasons.lost_because(candidate, first), reasons.objections(candidate, first)
            source = against[0].source.split(";")[0] if against else "judgement"
            source = (
                "judgement"
                if source.startswith("judgement")
                else source.partition("calibrated")[0] or "purchased pumps"
            )
            rows.setdefault((candidate.status, text), ([], text, source))[0].append((place, candidate))
    return list(rows.values())


def _sensitivity(recorded: RecordedService, base: KnowledgeBase, stamp: Stamp) -> dict[str, Any]:
    """It is worked out afresh, so it is left out where today's formulas are not those that made the decision."""
    if stamp.version != VERSION:
        return {"flips": None, "questions": None}
    try:
        service = service_of(recorded.input)
        first, recommended = first_choice(service, base), recorded.decision.recommended
        if (first and first.type) == (recommended and recommended.type):
            return {"flips": find_flips(service, base), "questions": find_questions(service, base)}
    except InvalidService:
        pass
    return {"flips": None, "questions": None}
