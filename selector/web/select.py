"""The Select page, the parts of it that are fetched as the user types, and its downloads."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Annotated, Any
from urllib.parse import parse_qsl, quote

from fastapi import APIRouter, Depends, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, RedirectResponse, Response

from selector.audit.record import Options, RecordedService
from selector.explanation.sensitivity import Question, find_flips, find_questions
from selector.output.folder import file_stems
from selector.output.run import record_in_memory
from selector.reading.model import Listing
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_or_object, one_service, service_of
from selector.units.display import Units
from selector.views.documents import document_bytes
from selector.views.justification import justification_html
from selector.views.winner_map import winner_plot
from selector.views.words import in_words
from selector.web.answers import answers_for
from selector.web.form import MORE, ROW, boxes_for, boxes_of, listing_from, query_of
from selector.web.form_layout import FIRST_CASE, NEW_ROW, edited, form_groups
from selector.web.pages import Base, page
from selector.web.select_errors import faults_of, is_still_to_type
from selector.web.select_liquid import completions, liquid_names, liquid_of
from selector.web.select_result import result_values

router = APIRouter()
_UNITS_COOKIE, _A_YEAR = "pump_selector_units", 365 * 24 * 3600  # select.js writes it too


async def _chosen_units(request: Request) -> Units:
    """Those of the address, or else those of the last visit."""
    return "us" if (request.query_params.get("units") or request.cookies.get(_UNITS_COOKIE)) == "us" else "si"


ChosenUnits = Annotated[Units, Depends(_chosen_units)]


def _result(query: Mapping[str, str], base: KnowledgeBase, units: Units) -> dict[str, Any]:
    entry = listing_from(query).entries[0]
    decision, problems = decide_or_object(entry, base)
    faults = faults_of([problem for problem in problems if not is_still_to_type(problem)], query, base, units)
    values = {
        "faults": faults,
        "errors": {fault.place: fault.message for fault in faults},
        "to_type": [problem.field for problem in problems if is_still_to_type(problem)],
        "liquid": liquid_of(boxes_for(entry.values), base),
        "decision": decision,
        "types": base.types,
        "query": query_of(query, units),
        "shared_query": query_of({name: text for name, text in query.items() if name != ROW}, units),
        "words": partial(in_words, base, units),
    }
    return values | (result_values(decision, service_of(entry), base, units) if decision.ranking else {})


@router.get("/")
@router.get("/select")
def select_page(request: Request, base: Base, units: ChosenUnits) -> HTMLResponse:
    query = edited(request.query_params)
    response = page(
        "select.html",
        units,
        groups=form_groups(query, base, units),
        liquid_names=liquid_names(base),
        new_row=NEW_ROW,
        first_case=FIRST_CASE,
        more=query.get(MORE, ""),
        row=query.get(ROW, ""),
        **_result(query, base, units),
    )
    if query.get("units"):
        response.set_cookie(_UNITS_COOKIE, units, max_age=_A_YEAR)
    return response


@router.get("/select/result")
def result(request: Request, base: Base, units: ChosenUnits) -> HTMLResponse:
    return page("result.html", units, **_result(request.query_params, base, units))


@router.get("/select/liquids")
def liquids(request: Request, base: Base, units: ChosenUnits) -> HTMLResponse:
    return page("select_completions.html", units, completions=completions(boxes_of(request.query_params), base))


@router.get("/select/answer")
def answer(asked_of: str = "", name: str = "", value: str = "", unit: str = "") -> RedirectResponse:
    """The page for a service's query with one question answered, for a browser that runs no script."""
    query = dict(parse_qsl(asked_of)) | {name: value, f"{name}_unit": unit}
    return RedirectResponse(f"/?{query_of(query, 'us' if query.get('units') == 'us' else 'si')}", 303)


async def _slow_view(request: Request, template: str, units: Units, work: Callable[[], dict[str, Any]]) -> Response:
    """One at a time, and not at all for a user who has typed on since. With `whole`, it is a page of its own."""
    async with request.app.state.slow_views:
        if await request.is_disconnected():
            return Response(status_code=204)
        values = await run_in_threadpool(work)
    values["query"] = query_of(request.query_params, units)
    if "whole" in request.query_params:
        return page("select_part.html", units, part=f"web/{template}", **values)
    return page(template, units, **values)


@router.get("/select/sensitivity")
async def sensitivity(request: Request, base: Base, units: ChosenUnits) -> Response:
    def work() -> dict[str, Any]:
        service, _ = one_service(listing_from(request.query_params), None, base)
        by_input: dict[str, list[Question]] = {}
        for question in find_questions(service, base):
            by_input.setdefault(question.fact, []).append(question)
        return {
            "flips": find_flips(service, base),
            "questions": [(asked, answers_for(asked[-1], units)) for asked in by_input.values()],
            "types": base.types,
            "words": partial(in_words, base, units),
        }

    return await _slow_view(request, "sensitivity.html", units, work)


@router.get("/select/map")
async def winner_map(request: Request, base: Base, units: ChosenUnits) -> Response:
    def work() -> dict[str, Any]:
        plot, key = winner_plot(one_service(listing_from(request.query_params), None, base)[0], base, units)
        return {"plot": plot, "key": key}

    return await _slow_view(request, "map.html", units, work)


def _download(content: bytes, listing: Listing, suffix: str) -> Response:
    name = quote(file_stems([listing.entries[0].tag])[0] + suffix)
    kind = {".pdf": "application/pdf", ".html": "text/html"}.get(suffix, "application/json")
    return Response(content, media_type=kind, headers={"Content-Disposition": f"attachment; filename*=UTF-8''{name}"})


@router.get("/select/report")
def report(request: Request, base: Base, units: ChosenUnits) -> Response:
    listing = listing_from(request.query_params)
    _, decision = one_service(listing, None, base)
    head, _ = record_in_memory(listing, base, Options(units))
    content, suffix = document_bytes(
        justification_html(RecordedService(listing.entries[0], decision), base, head.stamp, units)
    )
    return _download(content, listing, suffix)


@router.get("/select/record")
def record(request: Request, base: Base, units: ChosenUnits) -> Response:
    listing = listing_from(request.query_params)
    one_service(listing, None, base)
    return _download(record_in_memory(listing, base, Options(units))[1], listing, "-record.json")
