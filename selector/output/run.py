"""Screen a list and write what was asked for. Each decision is written out and let go, so memory stays flat."""

import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from selector.audit.record import (
    Head,
    Options,
    Peek,
    RecordedService,
    RecordWriter,
    Stamp,
    encode_service,
    peek,
)
from selector.errors import OutputError
from selector.output.folder import DATASHEETS, RECORD, REPORTS, SUMMARY, WORKBOOK, check_writable, file_stems, staging
from selector.reading.model import Entry, Listing
from selector.rules.base import KnowledgeBase
from selector.screening.entries import decide_in_full
from selector.screening.parallel import SERVICES_PER_WORKER, in_order
from selector.units.display import Units
from selector.views import json_output
from selector.views.brief import Brief, brief_of

REPORTS_BY_DEFAULT = 25
_BATCH = 10  # deciding a few services and then writing them out is quicker than changing task for each
Tracker = Callable[[Iterable[Any], int, str], Iterable[Any]]  # wraps a long loop, to show its progress


def untracked(items: Iterable[Any], _total: int, _task: str) -> Iterable[Any]:
    return items


@dataclass(frozen=True)
class Plan:
    """How to run. With `pdfs` None, each service gets a report if the list is short.

    `original` is the list's file, whose look the workbook keeps.
    """

    options: Options
    jobs: int | None = None
    pdfs: bool | None = None
    track: Tracker = untracked
    apart: bool = False
    original: Path | None = None


class Screened(NamedTuple):
    briefs: list[Brief]
    record_id: str | None = None
    reports: int = 0
    as_html: bool = False


class _Outcome(NamedTuple):
    brief: Brief
    json: bytes | None
    recorded: tuple[bytes, str] | None


def _process(
    units: Units, as_json: bool, to_record: bool, entries: Sequence[Entry], base: KnowledgeBase
) -> list[_Outcome]:
    decided = [decide_in_full(entry, base) for entry in entries]
    return [
        _Outcome(
            brief_of(entry, decision, units, in_full=to_record),
            json_output.service_json(decision) if as_json else None,
            encode_service(RecordedService(entry, decision, facts)) if to_record else None,
        )
        for entry, (decision, facts, _) in zip(entries, decided, strict=True)
    ]


def _decide_all(
    listing: Listing, base: KnowledgeBase, plan: Plan, stream: BinaryIO | None, record: RecordWriter | None
) -> list[Brief]:
    process = partial(_process, plan.options.units, stream is not None, record is not None)
    batches = [listing.entries[start : start + _BATCH] for start in range(0, len(listing.entries), _BATCH)]
    processed = in_order(process, batches, base, plan.jobs, SERVICES_PER_WORKER // _BATCH, plan.apart)
    outcomes = chain.from_iterable(processed)
    briefs: list[Brief] = []
    for outcome in plan.track(outcomes, len(listing.entries), "Deciding"):
        if stream:
            _send(stream, (json_output.BETWEEN if briefs else json_output.OPENING) + outcome.json)
        if record:
            record.add(*outcome.recorded)
        briefs.append(outcome.brief)
    if stream:
        _send(stream, json_output.CLOSING)
    return briefs


def _send(stream: BinaryIO, content: bytes) -> None:
    try:
        stream.write(content)
        stream.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"standard output cannot be written ({error.strerror}); free some space") from None


def screen_listing(
    listing: Listing, base: KnowledgeBase, plan: Plan, stream: BinaryIO | None = None, out: Path | None = None
) -> Screened:
    """Decide every entry, with JSON to `stream` and the record, workbook and reports to `out`."""
    if out is None:
        return Screened(_decide_all(listing, base, plan, stream, None))
    with staging(out) as stage, RecordWriter(stage) as record:
        check_writable(out / WORKBOOK)
        check_writable(out / DATASHEETS)
        briefs = _decide_all(listing, base, plan, stream, record)
        head = record.finish(stage / RECORD, listing, base, plan.options, peek(out / RECORD))
        wanted = len(briefs) <= REPORTS_BY_DEFAULT if plan.pdfs is None else plan.pdfs
        positions = [position for position, brief in enumerate(briefs) if wanted and brief.status != "invalid"]
        return write_documents(stage, head, base, briefs, positions, plan, record.services)


def record_in_memory(listing: Listing, base: KnowledgeBase, options: Options) -> tuple[Head, bytes]:
    """The record of a short listing, with no file left behind."""
    with tempfile.TemporaryDirectory() as name, RecordWriter(Path(name)) as record:
        _decide_all(listing, base, Plan(options, jobs=1), None, record)
        head = record.finish(Path(name, RECORD), listing, base, options, Peek())
        return head, Path(name, RECORD).read_bytes()


def write_documents(
    stage: Path,
    head: Head,
    base: KnowledgeBase,
    briefs: Sequence[Brief],
    reported: Sequence[int],
    plan: Plan,
    services: Sequence[RecordedService],
    specified: Sequence[int] | None = None,
) -> Screened:
    """The workbook, the summary, and a report on the service at each position in `reported`.

    Those services get a datasheet too, unless `specified` names others.
    """
    from selector.views.datasheet import datasheet_of
    from selector.views.datasheet_workbook import write_datasheets
    from selector.views.documents import write_document
    from selector.views.sheet_look import look_of
    from selector.views.summary import summary_html
    from selector.views.workbook import write_workbook

    units = plan.options.units
    stems = file_stems(brief.tag for brief in briefs)
    tasks = ((stage / REPORTS / stems[position], services[position]) for position in reported)
    write = partial(_write_report, head.stamp, units)
    written = in_order(write, tasks, base, plan.jobs, per_worker=2, count=len(reported))
    list(plan.track(written, len(reported), "Writing reports"))
    if reported:
        positions = specified or reported
        datasheets = (datasheet_of(services[position]) for position in positions)
        tracked = plan.track(datasheets, len(positions), "Writing datasheets")
        write_datasheets(stage / DATASHEETS, head.stamp, tracked, units)
    write_workbook(stage / WORKBOOK, head, briefs, units, look_of(plan.original, head.source))
    summary = write_document(stage / SUMMARY, summary_html(head.stamp, briefs, units))
    return Screened(list(briefs), head.id, len(reported), summary.suffix == ".html")


def _write_report(stamp: Stamp, units: Units, task: tuple[Path, RecordedService], base: KnowledgeBase) -> None:
    from selector.views.documents import write_document
    from selector.views.justification import justification_html

    stem, service = task
    write_document(stem, justification_html(service, base, stamp, units))
