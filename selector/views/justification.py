"""The report on one service."""

import re
from collections.abc import Iterable
from functools import partial
from typing import Any

from selector.audit.record import RecordedService, Stamp
from selector.curves.system import SystemCurve
from selector.decision.model import Decision
from selector.duty.cases import settle_cases
from selector.errors import InvalidService
from selector.explanation import reasons
from selector.explanation.sensitivity import find_flips, find_questions
from selector.pipeline.deciding import first_choice
from selector.rules.base import KnowledgeBase
from selector.screening.entries import service_of
from selector.service.model import Service
from selector.units.display import Units, figure, worded
from selector.version import VERSION
from selector.views import specified
from selector.views.documents import render
from selector.views.facts import duty_table, inferred_lines, stated_conditions, steps_of
from selector.views.losers import losers
from selector.views.operating_point import operating_plot, system_note
from selector.views.ranges import range_panels
from selector.views.title_block import title_block
from selector.views.words import in_words

_FINE_FIGURE = re.compile(r"(?<![\w.,])\d[\d,]*(?:\.\d+)?(?= (?:m³/h|gpm|m|ft|mm|bar[ag]?|psi[ag]?|cSt|kW|hp|°[CF])\b)")
_ROOMY_LINES = 24  # of reasons, cautions and assumptions; with more, page one is set smaller
_CHOICE_LINES, _CASE_LINES = 7, 5  # what an engineer's choice and a table of cases take of them
_LINE_LENGTH = 125


def justification_html(recorded: RecordedService, base: KnowledgeBase, stamp: Stamp, units: Units) -> str:
    decision = recorded.decision
    duties = [duty for duty in (decision.duty, *decision.other_cases) if duty]
    selected = decision.selected
    specification = selected.specification if selected else None
    leading = [c for c in decision.ranking if c is selected or c in decision.shortlist]
    charted = leading + [c for c in map(decision.candidate, decision.near_misses) if c not in leading]
    steps = steps_of(decision)
    why, cautions, lost = reasons.deciding_reasons(decision), reasons.all_cautions(decision), losers(decision, leading)
    findings = selected.findings if selected else ()
    grounds = specification.reasons if specification else ()
    cited = [source for _, source in why] + [line.source for line in lost] + [step.source for step in steps]
    cited += [drawn.source for drawn in decision.conclusions] + [entry.source for entry in decision.inferred]
    cited += [finding.source for finding in findings] + [reason.source for reason in grounds]
    asked = list(dict.fromkeys((*decision.questions, *(specification.questions if specification else ()))))
    on_page_one = [*(text for text, _ in why), *cautions, *inferred_lines(decision), *decision.assumptions, *asked]
    service = _as_decided(recorded, base, stamp)
    return render(
        "justification.html",
        units,
        stamp=stamp,
        where=recorded.input.where,
        heading=title_block(recorded.input, stamp),
        words=partial(_in_words, base, units),
        specified=specified,
        crowded=_is_crowded(decision, on_page_one),
        decision=decision,
        duties=duties,
        duty_table=duty_table(duties),
        conditions=stated_conditions(duties),
        selected=selected,
        reasons=why,
        objections=[f for f in findings if f.points < 0 or f.status != "suitable"],
        cautions=cautions,
        asked=asked,
        charted=charted,
        panels=range_panels(decision, charted, base, units),
        alternatives=[(c, reasons.lost_because(c, decision.ranking[0])) for c in leading if c.sizing],
        losers=lost,
        steps=[step for step in steps if step.unit != "USD"],
        sources=cited_sources(base, cited),
        flips=find_flips(service, base) if service else None,
        questions=[q for q in find_questions(service, base) if q.text not in asked] if service else None,
        **_curves(decision, service, base, units),
    )


def cited_sources(base: KnowledgeBase, citations: Iterable[str]) -> list[str]:
    text = "\n".join(set(citations))
    return [source.full for source in base.sources.values() if source.short in text]


def _is_crowded(decision: Decision, texts: Iterable[str]) -> bool:
    lines = sum(1 + len(text) // _LINE_LENGTH for text in texts)
    if decision.chosen:
        lines += _CHOICE_LINES
    if decision.other_cases:
        lines += _CASE_LINES
    return lines > _ROOMY_LINES


def _in_words(base: KnowledgeBase, units: Units, text: str) -> str:
    """A sentence with names in place of the identifiers of types and inputs, and quantities to three figures."""
    rounded = _FINE_FIGURE.sub(lambda found: figure(float(found[0].replace(",", "")), 3), worded(text, units))
    return in_words(base, units, rounded)


def _as_decided(recorded: RecordedService, base: KnowledgeBase, stamp: Stamp) -> Service | None:
    """The service, for what is worked out afresh; None where today's formulas are not those that decided it."""
    if stamp.version != VERSION:
        return None
    try:
        service = service_of(recorded.input)
        first, recommended = first_choice(service, base), recorded.decision.recommended
    except InvalidService:
        return None
    return service if (first and first.type) == (recommended and recommended.type) else None


def _curves(decision: Decision, service: Service | None, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    if service is None:
        return {"plot": None}
    try:
        system = SystemCurve(settle_cases(service, base)[0])
    except InvalidService:  # The stated head is less than the system needs, which is among the cautions.
        return {"plot": None}
    return {"plot": operating_plot(decision, system, units), "system_note": system_note(system)}
