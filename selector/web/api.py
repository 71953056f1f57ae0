"""POST /api/select."""

from dataclasses import dataclass
from typing import Any, Literal

from fastapi import APIRouter, FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse, Response

from selector.decision.model import Decision
from selector.errors import Problem, UnreadableFile
from selector.reading.documents import parse_json
from selector.reading.files import listing_of
from selector.reading.model import Source
from selector.reading.text import decode
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_or_object
from selector.service.model import Service
from selector.views.json_output import document_json
from selector.web.guards import SERVICE_BYTES, capped_body
from selector.web.pages import Base

router = APIRouter()
_SCHEMAS = "#/components/schemas/"
_BODY = {
    "required": True,
    "content": {
        "application/json": {
            "schema": {"$ref": f"{_SCHEMAS}Service"},
            "example": {"tag": "P-101", "flow": "500 gpm", "head": "350 ft"},
        }
    },
}


@dataclass
class Selection:
    format: Literal[1]
    services: list[Decision]


@dataclass
class FieldError:
    loc: list[str]
    msg: str
    type: str


@dataclass
class Refusal:
    detail: list[FieldError]


@router.post(
    "/api/select", response_model=Selection, responses={422: {"model": Refusal}}, openapi_extra={"requestBody": _BODY}
)
async def select(request: Request, base: Base) -> Response:
    """Rank, explain and size the pump types for one service. The answer is what `select --json` prints."""
    return await run_in_threadpool(_answer, await capped_body(request, SERVICE_BYTES), base)


def _answer(body: bytes, base: KnowledgeBase) -> Response:
    try:
        document = parse_json(decode(body, "the body")[0], "the body")
        entries = listing_of([document or [{}]], Source("the body")).entries
        if len(entries) > 1:
            raise UnreadableFile("the body holds several services; send one at a time")
        decision, problems = decide_or_object(entries[0], base)
    except UnreadableFile as error:
        problems = (Problem("", str(error)),)
    if not problems:
        return Response(document_json(decision), media_type="application/json")
    detail = [
        {"loc": ["body", *filter(None, p.field.split("."))], "msg": p.message, "type": "value_error"} for p in problems
    ]
    return JSONResponse({"detail": detail}, 422)


def describe(app: FastAPI) -> None:
    """Add the service's schema to OpenAPI; the route reads its body itself, so as to answer as the command does."""
    generate = app.openapi

    def with_service() -> dict[str, Any]:
        document = generate()
        schema = Service.model_json_schema(ref_template=_SCHEMAS + "{model}")
        document["components"]["schemas"] |= schema.pop("$defs") | {"Service": schema}
        return document

    app.openapi = with_service  # type: ignore[method-assign]
