"""Put the pages together."""

import asyncio
from collections.abc import Collection

from fastapi import FastAPI, Request
from fastapi.exception_handlers import http_exception_handler, request_validation_exception_handler
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from selector.errors import PumpSelectorError
from selector.folders import data_folder
from selector.rules.base import KnowledgeBase
from selector.version import VERSION
from selector.web import (
    api,
    exercise,
    learn,
    project_files,
    project_offers,
    project_panel,
    project_record,
    project_rows,
    screen,
    select,
)
from selector.web.advice import for_the_page
from selector.web.guards import LOOPBACK, Guard
from selector.web.pages import page


def _is_a_person(request: Request) -> bool:
    """A program gets its errors as JSON."""
    return "text/html" in request.headers.get("accept", "") and not request.url.path.startswith("/api/")


def create_app(base: KnowledgeBase, hosts: Collection[str] = LOOPBACK) -> FastAPI:
    """`hosts` are the names that the Host header may have.

    FastAPI's docs pages are off, as they load from the internet.
    """
    app = FastAPI(title="pump-selector", version=VERSION, docs_url=None, redoc_url=None)
    app.state.base = base
    app.state.slow_views, app.state.screenings = asyncio.Semaphore(1), asyncio.Semaphore(2)
    app.add_middleware(Guard, hosts=hosts)
    app.mount("/static", StaticFiles(directory=data_folder("reports") / "static"))
    app.include_router(api.router)
    project = (project_rows, project_panel, project_offers, project_files, project_record)
    for pages in (select, screen, *project, learn, exercise):
        app.include_router(pages.router, include_in_schema=False)
    api.describe(app)

    @app.exception_handler(PumpSelectorError)
    def explain(_request: Request, error: PumpSelectorError) -> HTMLResponse:
        return page("message.html", status=422, message=for_the_page(str(error)))

    @app.exception_handler(HTTPException)
    async def refuse(request: Request, error: HTTPException) -> Response:
        if not _is_a_person(request):
            return await http_exception_handler(request, error)
        message = "There is no page at this address." if error.status_code in (404, 405) else error.detail
        return page("message.html", status=error.status_code, message=message)

    @app.exception_handler(RequestValidationError)
    async def misaddressed(request: Request, error: RequestValidationError) -> Response:
        if not _is_a_person(request):
            return await request_validation_exception_handler(request, error)
        fault = error.errors()[0]
        return page("message.html", status=422, message=f"In this address, '{fault['loc'][-1]}': {fault['msg']}.")

    return app
