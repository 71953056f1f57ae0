"""What a project gives to download: its package, its service file, and a template for a list."""

import shutil
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import Response, StreamingResponse

from selector.errors import PumpSelectorError
from selector.output.folder import file_stems
from selector.output.run import Plan, screen_listing
from selector.rules.base import KnowledgeBase
from selector.views.curves import bids_html, check_html
from selector.views.documents import NO_PANGO, render, write_document
from selector.views.template import write_template
from selector.web.advice import for_the_page
from selector.web.pages import Base, ShownUnits
from selector.web.project import Opened, Project, open_project, received, service_file, with_services
from selector.web.project_offers import compare_files
from selector.web.streams import Teller, streamed

router = APIRouter(prefix="/project")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _stem(project: Project) -> str:
    revision = project.settings.get("revision")
    name = project.settings.get("name") or "project"
    return file_stems([f"{name[:40]} rev {revision}" if revision else name])[0]


@router.get("/template")
def template(base: Base, units: ShownUnits) -> Response:
    with tempfile.TemporaryDirectory() as folder:
        write_template(path := Path(folder, "pump-list.xlsx"), base, units)
        headers = {"Content-Disposition": f"attachment; filename={path.name}"}
        return Response(path.read_bytes(), media_type=_XLSX, headers=headers)


@router.post("/save")
async def save(request: Request) -> StreamingResponse:
    return streamed(request, partial(_save, await received(request, Project)))


def _save(project: Project, teller: Teller) -> str:
    with tempfile.TemporaryDirectory() as folder:
        teller.send(path := _write_service_file(project, Path(folder)))
    return render("web/project_saved.html", project.units, file=path.name, screened=None)


def _write_service_file(project: Project, folder: Path) -> Path:
    path = folder / f"{_stem(project)}.yaml"
    path.write_text(service_file(project), encoding="utf-8")
    return path


@router.post("/package")
async def package(request: Request, base: Base, reports: bool = True) -> StreamingResponse:
    return streamed(request, partial(_package, await received(request, Project), base, reports))


def _package(project: Project, base: KnowledgeBase, reports: bool, teller: Teller) -> str:
    opened = with_services(open_project(project))
    with tempfile.TemporaryDirectory() as name:
        out, original = Path(name, "package"), Path(name, "list")
        original.write_bytes(project.file.data if project.file else b"")
        plan = Plan(project.options, pdfs=reports, track=teller.track, apart=True, original=original)
        screened = screen_listing(opened.listing, base, plan, out=out)
        _write_service_file(project, out)
        left_out = list(_write_offers(project, opened, base, out / "bids"))
        archive = Path(shutil.make_archive(str(Path(name, _stem(project))), "zip", out))
        teller.send(archive)
    return render(
        "web/project_saved.html",
        project.units,
        file=archive.name,
        screened=screened,
        left_out=left_out,
        no_pango=NO_PANGO,
    )


def _write_offers(project: Project, opened: Opened, base: KnowledgeBase, folder: Path) -> Iterator[str]:
    """Yields why a pump's offers were left out."""
    stems = dict(zip(opened.rows, file_stems(entry.tag for entry in opened.rows.values()), strict=True))
    for key, offers in project.offers.items():
        if not (offers.files and (entry := opened.rows.get(key))):
            continue
        try:
            compared = compare_files(entry, offers, base)
        except PumpSelectorError as error:
            yield f"{entry.tag} has no bid table: {for_the_page(str(error))}"
            continue
        service = str(entry.values.get("service") or "")
        write_document(folder / f"{stems[key]}-bids", bids_html(compared.bids, service, project.units))
        for number, checked in enumerate(compared.curves, 1):
            write_document(folder / f"{stems[key]}-curve-{number}", check_html(checked, service, project.units))
