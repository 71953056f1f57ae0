"""Makers' curves and returned datasheets on one pump of a project."""

import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse

from selector.curves.bids import BidTable, bid_table
from selector.curves.checking import Checked, check_curve
from selector.curves.loading import load_pumps
from selector.curves.matching import Arrangement
from selector.curves.offers import origins_among
from selector.curves.records import parse_curve_units
from selector.curves.running_cost import Drive
from selector.errors import PumpSelectorError, UnreadableFile
from selector.reading.model import Entry
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_entry, service_of
from selector.views import curves
from selector.views.curve_plots import curve_plots
from selector.web.advice import for_the_page, wording
from selector.web.pages import Base, page
from selector.web.project import Key, Offers, Project, Sent, open_project, received

router = APIRouter(prefix="/project")
_MOST_CURVES = 12  # that are drawn


class OffersRequest(Sent):
    project: Project
    key: Key


class Compared(NamedTuple):
    bids: BidTable
    curves: list[Checked]


def compare_files(entry: Entry, offers: Offers, base: KnowledgeBase) -> Compared:
    if decide_entry(entry, base).errors:
        raise PumpSelectorError(f"The offers for {entry.tag} cannot be judged until its inputs are mended.")
    service, units = service_of(entry), parse_curve_units([offers.units] if offers.units.strip() else [])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for upload in offers.files:
            (folder / upload.file).write_bytes(upload.data)
        unreadable: list[str] = []
        origins = origins_among(folder, entry.tag, units, unreadable)
        try:
            bids = bid_table(service, origins, folder, base, units, unreadable)
        except UnreadableFile as error:
            raise UnreadableFile(_without(folder, str(error))) from None
        pumps = []
        for file in sorted(folder.iterdir()):
            with suppress(UnreadableFile):  # it is no curve, or the bid table says what is wrong with it
                pumps += load_pumps(file, units)
    checked = [check_curve(service, pump, base, Arrangement(), Drive()) for pump in pumps[:_MOST_CURVES]]
    return Compared(replace(bids, unreadable=tuple(_without(folder, text) for text in bids.unreadable)), checked)


def _without(folder: Path, message: str) -> str:
    return message.replace(str(folder / "_")[:-1], "")


@router.post("/offers")
async def offers_on_a_pump(request: Request, base: Base) -> HTMLResponse:
    return await run_in_threadpool(_offers_page, await received(request, OffersRequest), base)


def _offers_page(asked: OffersRequest, base: KnowledgeBase) -> HTMLResponse:
    project, units = asked.project, asked.project.units
    offers = project.offers.get(asked.key) or Offers()
    compared, error = None, ""
    try:
        compared = compare_files(open_project(project).row(asked.key), offers, base) if offers.files else None
    except PumpSelectorError as refusal:
        error = for_the_page(str(refusal))
    return page(
        "project_offers.html",
        units,
        offers=offers,
        compared=compared,
        error=error,
        view=curves,
        curve_plots=curve_plots,
        **wording(base, units),
    )
