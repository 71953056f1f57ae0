"""The project's table, and how its list's columns are read."""

from collections.abc import Mapping, Sequence
from functools import partial

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, StreamingResponse

from selector.output.run import Plan, screen_listing
from selector.reading.changes import CHANGED
from selector.reading.model import Entry, Listing, ReadOptions
from selector.rules.base import KnowledgeBase
from selector.screening.parallel import SERVICES_PER_WORKER
from selector.units.display import Units
from selector.views.brief import Brief
from selector.views.documents import render
from selector.web.advice import wording
from selector.web.columns import columns_page
from selector.web.pages import Base
from selector.web.project import Project, list_of, open_project, received
from selector.web.streams import Teller, streamed

router = APIRouter(prefix="/project")


def rows_html(rows: Mapping[str, Entry], briefs: Sequence[Brief], base: KnowledgeBase, units: Units) -> str:
    """What needs attention comes first, the most urgent at the top."""
    lines = list(zip(rows, rows.values(), briefs, strict=True))
    lines.sort(key=lambda line: (not line[2].attention, (line[2].attention or ())[:1]))
    return render("web/rows.html", units, lines=lines, changed=CHANGED, **wording(base, units))


@router.post("/columns")
async def columns(request: Request) -> HTMLResponse:
    project = await received(request, Project)

    def read(options: ReadOptions) -> Listing:
        reading = project.reading if options.columns else project.reading.model_copy(update={"columns": {}})
        return list_of(project.model_copy(update={"reading": reading}))

    return await run_in_threadpool(columns_page, read, project.reading.options)


@router.post("/rows")
async def table(request: Request, base: Base) -> StreamingResponse:
    return streamed(request, partial(_table, await received(request, Project), base))


def _table(project: Project, base: KnowledgeBase, teller: Teller) -> str:
    listing, rows = open_project(project)
    plan = Plan(project.options, track=teller.track, apart=len(rows) > SERVICES_PER_WORKER)
    return rows_html(rows, screen_listing(listing, base, plan).briefs, base, project.units)
