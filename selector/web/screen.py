"""The project's page, and screening a bare file in one request. The server keeps nothing of either."""

import tempfile
from functools import partial
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, StreamingResponse

from selector.audit.record import Options
from selector.output.run import Plan, screen_listing
from selector.reading.files import read_content
from selector.reading.model import Listing, ReadOptions
from selector.reading.project_file import PROJECT_INPUTS
from selector.rules.base import KnowledgeBase
from selector.rules.loading import load_knowledge
from selector.version import VERSION
from selector.web.columns import columns_page
from selector.web.form import field_for
from selector.web.guards import RECORD_BYTES, UPLOAD_BYTES, capped_body
from selector.web.pages import Base, BaseOrNone, ShownUnits, page
from selector.web.project import MOST_SERVICES, within_limit
from selector.web.project_rows import rows_html
from selector.web.streams import Teller, streamed

router = APIRouter()
_DECIMAL_MARKS: dict[str, Literal["point", "comma"]] = {"point": "point", "comma": "comma"}


@router.get("/screen")
def screen_page(units: ShownUnits, base: BaseOrNone = None) -> HTMLResponse:
    base = load_knowledge(base)
    return page(
        "screen.html",
        units,
        most_bytes=UPLOAD_BYTES,
        most_record_bytes=RECORD_BYTES,
        most_services=MOST_SERVICES,
        settings=[field_for(name, "", base, units) for name in PROJECT_INPUTS],
        knowledge=f"{VERSION} {base.fingerprint}",
    )


def _read_options(request: Request) -> ReadOptions:
    query = request.query_params
    return ReadOptions(
        query.get("sheet") or None,
        tuple(query.getlist("column")),
        _DECIMAL_MARKS.get(query.get("decimal", "")),
        query.get("encoding") or None,
        tuple(query.getlist("set")),
    )


def _listing(request: Request, content: bytes, options: ReadOptions) -> Listing:
    name = Path(request.query_params.get("name", "list.csv")).name[-200:]
    return within_limit(read_content(content, name, options))


@router.post("/screen/columns")
async def columns(request: Request) -> HTMLResponse:
    content = await capped_body(request, UPLOAD_BYTES)
    return await run_in_threadpool(columns_page, partial(_listing, request, content), _read_options(request))


@router.post("/screen/run")
async def run(request: Request, base: Base, units: ShownUnits) -> StreamingResponse:
    options = Options(units, _read_options(request))
    listing = await run_in_threadpool(_listing, request, await capped_body(request, UPLOAD_BYTES), options.reading)
    return streamed(request, partial(_screen, listing, base, options))


def _screen(listing: Listing, base: KnowledgeBase, options: Options, teller: Teller) -> str:
    with tempfile.TemporaryDirectory() as folder:
        # Apart, so that the form's requests do not queue for this process's engine.
        plan = Plan(options, pdfs=False, track=teller.track, apart=True)
        screened = screen_listing(listing, base, plan, out=Path(folder))
        for path in sorted(Path(folder).iterdir()):
            teller.send(path)
    rows = {str(position): entry for position, entry in enumerate(listing.entries)}
    return rows_html(rows, screened.briefs, base, options.units)
