"""The Screen page. The browser keeps the file and sends it with each request; the server keeps nothing."""

import asyncio
import base64
import json
import tempfile
import threading
from collections.abc import AsyncIterator, Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, StreamingResponse

from selector.audit.record import Options
from selector.errors import PumpSelectorError, UnreadableFile
from selector.output.run import Plan, screen_listing
from selector.reading.files import read_content
from selector.reading.model import Listing, ReadOptions
from selector.reading.names import TABLE_FIELDS
from selector.rules.base import KnowledgeBase
from selector.views.documents import NO_PANGO, render
from selector.web.form import link_to
from selector.web.guards import UPLOAD_BYTES, capped_body
from selector.web.pages import Base, ShownUnits, page

router = APIRouter()
MOST_SERVICES = 5000
_CHUNK = 3 * 2**18  # bytes of a file in one line of the answer


class _Abandoned(Exception):
    """The browser has gone."""


@router.get("/screen")
def screen_page(units: ShownUnits) -> HTMLResponse:
    return page("screen.html", units, most_bytes=UPLOAD_BYTES, most_services=MOST_SERVICES)


def _read_options(request: Request) -> ReadOptions:
    query = request.query_params
    decimal = query.get("decimal")
    return ReadOptions(
        query.get("sheet") or None,
        tuple(query.getlist("column")),
        "comma" if decimal == "comma" else "point" if decimal == "point" else None,
        query.get("encoding") or None,
        tuple(query.getlist("set")),
    )


async def _listing(request: Request, content: bytes, options: ReadOptions) -> Listing:
    name = Path(request.query_params.get("name", "list.csv")).name[-200:]
    listing = await run_in_threadpool(read_content, content, name, options)
    if len(listing.entries) > MOST_SERVICES:
        raise UnreadableFile(
            f"{listing.source.file} has over {MOST_SERVICES:,} services; use 'pump-selector select' for it"
        )
    return listing


@router.post("/screen/columns")
async def columns(request: Request) -> HTMLResponse:
    content, options = await capped_body(request, UPLOAD_BYTES), _read_options(request)
    try:
        listing = await _listing(request, content, options)
    except UnreadableFile as error:
        # After a correction that does not work, the columns as they were first read let the user try again.
        readings = error.columns
        if not readings and options.columns:
            with suppress(UnreadableFile):
                readings = (await _listing(request, content, replace(options, columns=()))).source.columns
        return page("columns.html", status=422, error=str(error), readings=readings, fields=TABLE_FIELDS)
    first = listing.entries[0].typed
    return page(
        "columns.html", error=None, listing=listing, readings=listing.source.columns, first=first, fields=TABLE_FIELDS
    )


@router.post("/screen/run")
async def run(request: Request, base: Base, units: ShownUnits) -> StreamingResponse:
    """Answers in lines of JSON: progress, then the files in pieces, then the results' table."""
    options = Options(units, _read_options(request))
    listing = await _listing(request, await capped_body(request, UPLOAD_BYTES), options.reading)

    async def lines() -> AsyncIterator[str]:
        loop, gone = asyncio.get_running_loop(), threading.Event()
        queue: asyncio.Queue[dict[str, Any] | None] = asyncio.Queue()

        def tell(message: dict[str, Any] | None) -> None:
            if gone.is_set():
                raise _Abandoned
            loop.call_soon_threadsafe(queue.put_nowait, message)

        async with request.app.state.screenings:
            work = loop.run_in_executor(None, _screen, listing, base, options, tell)
            work.add_done_callback(lambda _: queue.put_nowait(None))
            try:
                while message := await queue.get():
                    yield json.dumps(message) + "\n"
                await work
            finally:
                gone.set()

    return StreamingResponse(lines(), media_type="application/x-ndjson")


def _screen(listing: Listing, base: KnowledgeBase, options: Options, tell: Callable[[dict[str, Any]], None]) -> None:
    def track(items: Iterable[Any], total: int, task: str) -> Iterator[Any]:
        for done, item in enumerate(items, 1):
            tell({"done": done, "total": total, "task": task if done < total else "Writing the files"})
            yield item

    try:
        with tempfile.TemporaryDirectory() as folder:
            # Apart, so that the form's requests do not queue for this process's engine.
            screened = screen_listing(
                listing, base, Plan(options, pdfs=False, track=track, apart=True), out=Path(folder)
            )
            for path in sorted(Path(folder).iterdir()):
                with path.open("rb") as stream:
                    while piece := stream.read(_CHUNK):
                        tell({"file": path.name, "data": base64.b64encode(piece).decode()})
        rows = [
            (brief, link_to(entry.values, options.units))
            for brief, entry in zip(screened.briefs, listing.entries, strict=True)
        ]
        tell(
            {
                "html": render(
                    "web/rows.html",
                    options.units,
                    rows=rows,
                    record=screened.record_id,
                    remark=NO_PANGO * screened.as_html,
                )
            }
        )
    except PumpSelectorError as error:
        tell({"error": str(error)})
    except _Abandoned:
        pass
