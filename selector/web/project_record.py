"""Verify an earlier record, and compare the project with it."""

import tempfile
from functools import partial
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import StreamingResponse

from selector.audit.diff import compare, recorded_revision, screened_revision
from selector.audit.opening import load_record
from selector.audit.replay import verify
from selector.errors import PumpSelectorError, RecordError
from selector.rules.base import KnowledgeBase
from selector.rules.vocabulary import label
from selector.views.comparisons import CAUSES, verification_parts
from selector.views.documents import render
from selector.web.advice import wording
from selector.web.guards import RECORD_BYTES, capped_body
from selector.web.pages import Base
from selector.web.project import Project, open_project, parsed
from selector.web.streams import Teller, streamed

router = APIRouter(prefix="/project")


@router.post("/record")
async def record(request: Request, base: Base) -> StreamingResponse:
    """The body is the project on one line, and then the record's file."""
    project, _, content = (await capped_body(request, RECORD_BYTES)).partition(b"\n")
    return streamed(request, partial(_examine, parsed(project, Project), content, base))


def _examine(project: Project, content: bytes, base: KnowledgeBase, _teller: Teller) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "record.json")
        path.write_bytes(content)
        try:
            earlier = load_record(path)
        except PumpSelectorError as error:
            raise RecordError(str(error).replace(str(path), "The file")) from None
    verification = verify(earlier, base, None)
    entries = open_project(project).listing.entries
    return render(
        "web/project_record.html",
        project.units,
        stamp=earlier.stamp,
        holds=not verification.not_reproduced,
        parts=verification_parts(earlier, verification, base),
        difference=compare(recorded_revision(earlier), screened_revision(entries, base, None)) if entries else None,
        causes=CAUSES,
        label=label,
        **wording(base, project.units),
    )
