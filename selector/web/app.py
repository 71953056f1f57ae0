"""Put the pages together."""

import asyncio
from collections.abc import Collection

from fastapi import FastAPI, Request
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles

from selector.errors import PumpSelectorError
from selector.folders import data_folder
from selector.rules.base import KnowledgeBase
from selector.version import VERSION
from selector.web import api, exercise, learn, screen, select
from selector.web.guards import LOOPBACK, Guard
from selector.web.pages import page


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
    for pages in (select, screen, learn, exercise):
        app.include_router(pages.router, include_in_schema=False)
    api.describe(app)

    @app.exception_handler(PumpSelectorError)
    def explain(_request: Request, error: PumpSelectorError) -> HTMLResponse:
        return page("message.html", status=422, message=str(error))

    return app
