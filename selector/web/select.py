"""The Select page, the parts of it that are fetched as the user types, and its downloads."""

from collections.abc import Callable
from typing import Any
from urllib.parse import quote

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, Response

from selector.audit.record import Options, RecordedService
from selector.explanation import reasons
from selector.explanation.sensitivity import find_flips, find_questions
from selector.output.folder import file_stems
from selector.output.run import record_in_memory
from selector.reading.model import Listing
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_or_object, one_service
from selector.units.display import Units
from selector.views.documents import document_bytes
from selector.views.envelopes import envelope_plot
from selector.views.justification import justification_html
from selector.views.winner_map import winner_plot
from selector.web.form import FIELDS, GROUPS, MORE, form_fields, listing_from
from selector.web.pages import Base, ShownUnits, page

router = APIRouter()


def _result(request: Request, base: KnowledgeBase, units: Units) -> dict[str, Any]:
    entry = listing_from(request.query_params).entries[0]
    decision, problems = decide_or_object(entry, base)
    errors: dict[str, str] = {}
    for problem in problems if entry.typed or entry.problems else ():
        field = problem.field if problem.field in FIELDS else MORE
        errors.setdefault(field, problem.message if field == problem.field else str(problem))
    values = {"errors": errors, "decision": decision, "query": request.url.query}
    if decision.ranking:
        first = decision.ranking[0]
        values |= {
            "reasons": reasons.deciding_reasons(decision),
            "cautions": reasons.cautions(decision),
            "lost": {candidate.type: reasons.lost_because(candidate, first) for candidate in decision.ranking},
            "plot": envelope_plot(decision, base, units),
        }
    return values


@router.get("/")
@router.get("/select")
def select_page(request: Request, base: Base, units: ShownUnits) -> HTMLResponse:
    query = request.query_params
    groups = form_fields(query, base, units)
    opened = {title for title, names in GROUPS.items() if any(query.get(name) for name in names)}
    return page(
        "select.html", units, groups=groups, opened=opened, more=query.get(MORE, ""), **_result(request, base, units)
    )


@router.get("/select/result")
def result(request: Request, base: Base, units: ShownUnits) -> HTMLResponse:
    return page("result.html", units, **_result(request, base, units))


async def _slow_view(request: Request, make: Callable[[], HTMLResponse]) -> Response:
    """One at a time, and not at all for a user who has typed on since."""
    async with request.app.state.slow_views:
        return Response(status_code=204) if await request.is_disconnected() else await run_in_threadpool(make)


@router.get("/select/sensitivity")
async def sensitivity(request: Request, base: Base, units: ShownUnits) -> Response:
    def make() -> HTMLResponse:
        service, _ = one_service(listing_from(request.query_params), None, base)
        return page("sensitivity.html", units, flips=find_flips(service, base), questions=find_questions(service, base))

    return await _slow_view(request, make)


@router.get("/select/map")
async def winner_map(request: Request, base: Base, units: ShownUnits) -> Response:
    def make() -> HTMLResponse:
        plot, key = winner_plot(one_service(listing_from(request.query_params), None, base)[0], base, units)
        return page("map.html", units, plot=plot, key=key)

    return await _slow_view(request, make)


def _download(content: bytes, listing: Listing, suffix: str) -> Response:
    name = quote(file_stems([listing.entries[0].tag])[0] + suffix)
    kind = {".pdf": "application/pdf", ".html": "text/html"}.get(suffix, "application/json")
    return Response(content, media_type=kind, headers={"Content-Disposition": f"attachment; filename*=UTF-8''{name}"})


@router.get("/select/report")
def report(request: Request, base: Base, units: ShownUnits) -> Response:
    listing = listing_from(request.query_params)
    _, decision = one_service(listing, None, base)
    head, _ = record_in_memory(listing, base, Options(units))
    content, suffix = document_bytes(
        justification_html(RecordedService(listing.entries[0], decision), base, head.stamp, units)
    )
    return _download(content, listing, suffix)


@router.get("/select/record")
def record(request: Request, base: Base, units: ShownUnits) -> Response:
    listing = listing_from(request.query_params)
    one_service(listing, None, base)
    return _download(record_in_memory(listing, base, Options(units))[1], listing, "-record.json")
