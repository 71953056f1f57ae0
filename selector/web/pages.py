"""What every page needs."""

from typing import Annotated, Any

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse

from selector.rules.base import KnowledgeBase
from selector.units.display import Units
from selector.views.documents import render


async def _base(request: Request) -> KnowledgeBase:
    base: KnowledgeBase = request.app.state.base
    return base


async def _units(request: Request) -> Units:
    return "us" if request.query_params.get("units") == "us" else "si"


Base = Annotated[KnowledgeBase, Depends(_base)]
BaseOrNone = Annotated[KnowledgeBase | None, Depends(_base)]  # for a page that a program may call without one
ShownUnits = Annotated[Units, Depends(_units)]


def page(template: str, units: Units = "si", status: int = 200, **values: Any) -> HTMLResponse:
    return HTMLResponse(render(f"web/{template}", units, **values), status)
