"""The panel in which one pump of a project is mended."""

from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from pydantic import Field

from selector.decision.model import Decision
from selector.errors import Problem, PumpSelectorError
from selector.explanation import reasons
from selector.explanation.sensitivity import find_questions
from selector.reading.changes import CHANGED, by_input, is_of_a_case
from selector.reading.model import Entry
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.screening.entries import decide_or_object, service_of
from selector.service.model import READERS
from selector.units.display import Units
from selector.views.brief import brief_of
from selector.views.documents import render
from selector.web.advice import for_the_page, wording
from selector.web.answers import answers_for
from selector.web.form import ROW, field_for, link_to, listing_from
from selector.web.form_words import input_words
from selector.web.pages import Base
from selector.web.project import Key, Project, Sent, open_project, received
from selector.web.project_rows import rows_html

router = APIRouter(prefix="/project")
_ALWAYS_SHOWN = ("tag", "service", "fluid", "flow", "head", "specific_gravity", "viscosity", "temperature", "npsha")
_CHOICE = ("chosen_type", "chosen_reason")
_MOST_QUESTIONS = 5


class RowRequest(Sent):
    """`typed` are the panel's controls that changed, and `from_select` the query of a service mended in Select.

    `more` are further inputs to show.
    """

    project: Project
    key: Key
    typed: dict[str, str] = Field(default_factory=dict)
    from_select: str = ""
    more: tuple[str, ...] = ()


@router.post("/row")
async def row(request: Request, base: Base) -> JSONResponse:
    return JSONResponse(await run_in_threadpool(_row, await received(request, RowRequest), base))


def _row(asked: RowRequest, base: KnowledgeBase) -> dict[str, Any]:
    """The row's changes with the new ones among them, and the row and its panel as they then are."""
    project, key, units = asked.project, asked.key, asked.project.units
    new = _typed_values(asked.typed)
    if asked.from_select:
        new |= _mended_in_select(asked.from_select)
    project.changes[key] = project.changes.get(key, {}) | new
    entry = open_project(project).row(key)
    decision, problems = decide_or_object(entry, base)
    brief = brief_of(entry, decision, units, in_full=False)
    panel = render(
        "web/project_panel.html",
        units,
        entry=entry,
        decision=decision,
        changed=CHANGED,
        link=_link_to_select(entry, project, key),
        **_inputs(entry, problems, asked.more, base, units),
        **_verdict(entry, decision, base, units),
        **wording(base, units),
    )
    return {"changes": project.changes[key], "row": rows_html({key: entry}, [brief], base, units), "panel": panel}


def _typed_values(typed: Mapping[str, str]) -> dict[str, Any]:
    """Each control with its unit, as Select reads it; None for one that was emptied."""
    values = listing_from(typed).entries[0].typed
    return {name: values.get(name) for name in typed if not name.endswith("_unit")}


def _link_to_select(entry: Entry, project: Project, key: str) -> str:
    """Select hands `row` back as it got it: the project, the service as it left, and the row's key."""
    link = link_to(entry.values, project.units)
    return f"{link}&{urlencode({ROW: f'{project.id} {urlsplit(link).query} {key}'})}"


def _mended_in_select(query: str) -> dict[str, Any]:
    """Only what differs from the service that Select was opened with, so that changes made here since then stay."""
    returned = dict(parse_qsl(query))
    as_it_left = returned.get(ROW, "").partition(" ")[2].partition(" ")[0]
    sent, back = (listing_from(boxes).entries[0] for boxes in (dict(parse_qsl(as_it_left)), returned))
    if back.problems:
        raise PumpSelectorError(f"The service was not saved: {back.problems[0]}. Go back and mend it.")
    before, after = by_input(sent.typed), by_input(back.typed)
    return {name: after.get(name) for name in before | after if before.get(name) != after.get(name)}


def _inputs(
    entry: Entry, problems: Sequence[Problem], more: Sequence[str], base: KnowledgeBase, units: Units
) -> dict[str, Any]:
    values = by_input(entry.values)
    wanted = dict.fromkeys((*_ALWAYS_SHOWN, *values, *(problem.field for problem in problems), *more))
    shown = [name for name in wanted if name in READERS and name not in _CHOICE]
    errors = {problem.field: for_the_page(problem.message) for problem in reversed(problems)}
    return {
        "fields": [field_for(name, _as_text(values.get(name)), base, units) for name in shown],
        "errors": errors,
        "problems": problems,
        "unread": [problem for problem in entry.problems if not is_of_a_case(problem)],
        "blocks": [label(name) for name in values if name not in READERS and name != "cases"],
        "cases": _own_inputs_of_cases(values.get("cases")),
        "others": sorted(
            ((name, input_words(name)) for name in READERS.keys() - {*shown, *_CHOICE}),
            key=lambda pair: pair[1].lower(),
        ),
        "choice": [_as_text(values.get(name)) for name in _CHOICE],
    }


def _own_inputs_of_cases(cases: Any) -> list[tuple[str, list[str]]]:
    """Each further case, with the inputs that it does not take from the service."""
    blocks = [by_input(case) for case in cases if isinstance(case, dict)] if isinstance(cases, list) else []
    return [(str(case.get("case", "")), [label(name) for name in case if name != "case"]) for case in blocks]


def _as_text(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)


def _verdict(entry: Entry, decision: Decision, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    if not decision.ranking:
        return {"types": [(pump.id, pump.name) for pump in base.types.values()]}
    questions = find_questions(service_of(entry), base)[:_MOST_QUESTIONS]
    return {
        "types": [(one.type, f"{one.name}: {one.status}") for one in decision.ranking],
        "reasons": reasons.deciding_reasons(decision),
        "cautions": reasons.cautions(decision),
        "lost": [(one, reasons.lost_because(one, decision.ranking[0])) for one in decision.shortlist[1:]],
        "questions": [(question, answers_for(question, units)) for question in questions],
    }
