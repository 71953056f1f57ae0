"""An auditor's questions of an intact record: its reasoning, its figures, and what today's knowledge would decide."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from selector.audit import first_release
from selector.audit.record import Record, RecordedService, plain
from selector.decision.facts import Attempt, EngineFacts
from selector.decision.model import Decision
from selector.errors import InvalidService
from selector.inference.network import network_for
from selector.pipeline.reasoning import Judgement, reasoned, standing, weigh
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_entry, decide_in_full
from selector.screening.parallel import in_order
from selector.units.display import figure
from selector.version import VERSION

# The figures that are held against an earlier release's: attribute, name and unit.
_DUTY_FIGURES = (
    ("flow_m3h", "flow", " m³/h"),
    ("head_m", "head", " m"),
    ("density_kgm3", "density", " kg/m³"),
    ("viscosity_cst", "viscosity", " cSt"),
    ("npsha_m", "NPSHa", " m"),
)
_SIZING_FIGURES = (
    ("efficiency", "efficiency", ""),
    ("shaft_power_kw", "shaft power", " kW"),
    ("motor_kw", "motor", " kW"),
    ("npshr_m", "NPSHr", " m"),
    ("speed_rpm", "speed", " rpm"),
    ("stages", "stages", ""),
)
TURNED = "with today's figures its own rules give"
_SAME = 1e-6  # machines differ in a calculation's last digits


@dataclass(frozen=True)
class Verification:
    """A line for each service that comes out otherwise. The record fails if `not_reproduced` holds any.

    That is the reasoning that does not hold and, for a record of this release, the figures that differ too.
    """

    not_reproduced: list[str]
    decided_otherwise_today: list[str]
    reasoning_fails: list[str] = field(default_factory=list)
    figures_differ: list[str] = field(default_factory=list)


class _Answers(NamedTuple):
    reasoning: str | None
    figures: str | None
    today: str | None


def outcome(decision: Decision) -> str:
    """The recommendation in a word or two."""
    first = decision.recommended
    if first is None:
        return decision.status
    return f"{first.type} (conditional)" if first.status == "conditional" else first.type


def verify(record: Record, today: KnowledgeBase, jobs: int | None) -> Verification:
    recorded, release = record.base(), record.program.version
    answers = list(in_order(partial(_examine, release), record.services, recorded, jobs))
    if today.fingerprint == recorded.fingerprint:
        otherwise = [one.today for one in answers]
    else:
        otherwise = list(in_order(_decide_today, record.services, today, jobs))
    failures = [one.reasoning or (one.figures if release == VERSION else None) for one in answers]
    return Verification(
        not_reproduced=list(filter(None, failures)),
        decided_otherwise_today=list(filter(None, otherwise)),
        reasoning_fails=[one.reasoning for one in answers if one.reasoning],
        figures_differ=[one.figures for one in answers if one.figures],
    )


def _examine(release: str, service: RecordedService, base: KnowledgeBase) -> _Answers:
    then, (now, facts, _) = service.decision, decide_in_full(service.input, base)
    reasoning = next(_flaws(service, base, release), None)
    figures = ", ".join(_moved_figures(then, now))
    if release == VERSION and not figures:
        place = _first_difference(plain(service), plain(RecordedService(service.input, now, facts)))
        figures = f"{place} differs" if place else ""
    return _Answers(
        reasoning and f"{then.tag}: {reasoning}", figures and f"{then.tag}: {figures}", _then_and_today(then, now)
    )


def _decide_today(service: RecordedService, base: KnowledgeBase) -> str | None:
    return _then_and_today(service.decision, decide_entry(service.input, base))


def _then_and_today(then: Decision, now: Decision) -> str | None:
    return None if outcome(then) == outcome(now) else f"{then.tag}: {outcome(then)} then, {outcome(now)} today"


def _flaws(service: RecordedService, base: KnowledgeBase, release: str) -> Iterator[str]:
    """Where the recorded decision does not follow from the recorded facts and knowledge. No formula is used."""
    then = service.decision
    if then.status == "invalid":
        return
    try:
        now = _replayed(service, base, release == first_release.RELEASE)
    except (InvalidService, ArithmeticError, LookupError, TypeError, ValueError):
        now = None
    if now is None:
        yield "its facts are missing, or are not those of this decision"
        return
    if outcome(then) != outcome(now):
        yield f"recorded as {outcome(then)}, replayed as {outcome(now)}"
    if [candidate.type for candidate in then.ranking] != [candidate.type for candidate in now.ranking]:
        yield "the order of the ranking differs"
    for old, new in zip(then.ranking, now.ranking, strict=False):
        effects = [sorted((f.rule, f.points, f.status) for f in candidate.findings) for candidate in (old, new)]
        if (old.status, old.score, effects[0]) != (new.status, new.score, effects[1]):
            yield f"the findings on {old.type} differ"
    drawn = [
        {c.rule for c in one.conclusions} | ({note.rule for note in one.review_notes} & base.rules.keys())
        for one in (then, now)
    ]
    if drawn[0] != drawn[1] or (then.close_call, then.guide) != (now.close_call, now.guide):
        yield "the conclusions differ"


def _replayed(service: RecordedService, base: KnowledgeBase, of_first_release: bool) -> Decision | None:
    then, network = service.decision, network_for(base)
    facts = first_release.recovered_facts(service) if of_first_release else service.facts
    if facts is None:
        return None

    def judged(attempt: Attempt, given: EngineFacts) -> Judgement:
        runs = [(network.replay(case.duty, case.sized), case.case) for case in attempt.cases]
        for trace, case in runs if of_first_release else ():
            trace.fired_on_sizing = first_release.fired_on_sizing(then, base, case)
            trace.sized = {name: {} for _, name in trace.fired_on_sizing}
        return weigh(base, attempt.units, runs, given.priorities, given.preferences)

    stands = standing([judged(attempt, facts) for attempt in facts.attempts])
    return reasoned(then.tag, stands, base) if stands.units == then.units_in_parallel else None


def _moved_figures(then: Decision, now: Decision) -> Iterator[str]:
    """Those of the duty and of the type that was selected then."""
    if outcome(then) != outcome(now):
        yield f"{TURNED} {outcome(now)}, not {outcome(then)}"
    selected = then.selected
    sized_now = next((c.sizing for c in now.ranking if selected and c.type == selected.type), None)
    for figures, old, new in (
        (_DUTY_FIGURES, then.duty, now.duty),
        (_SIZING_FIGURES, selected and selected.sizing, sized_now),
    ):
        for attribute, name, unit in figures if old and new else ():
            values = getattr(old, attribute), getattr(new, attribute)
            if _first_difference(*values, name):
                was, is_now = _told_apart(*values)
                yield f"{name} {was} -> {is_now}{unit}"


def _told_apart(old: float | None, new: float | None) -> list[str]:
    """The two, to as few figures as show the difference."""
    for digits in range(3, 9):
        shown = ["unknown" if value is None else figure(value, digits) for value in (old, new)]
        if shown[0] != shown[1]:
            break
    return shown


def _first_difference(old: Any, new: Any, place: str = "") -> str | None:
    """The place at which two pieces of plain data first differ."""
    if old == new:
        return None
    if isinstance(old, dict) and isinstance(new, dict):
        pairs = [(key, old.get(key), new.get(key)) for key in old | new]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        pairs = [(index, *pair) for index, pair in enumerate(zip(old, new, strict=True))]
    elif isinstance(old, int | float) and isinstance(new, int | float):
        return None if math.isclose(old, new, rel_tol=_SAME, abs_tol=1e-12) else place
    else:
        return place
    found = (_first_difference(one, other, f"{place}.{key}".lstrip(".")) for key, one, other in pairs)
    return next(filter(None, found), None)
