"""verify, report, diff and schema."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from selector.commands import options
from selector.commands.options import UnitSystem, read_options, say, say_json
from selector.commands.selection import say_written
from selector.errors import OutputError

RecordFile = Annotated[Path, Argument(metavar="RECORD", help="A record.json, plain or gzipped.")]
Revision = Annotated[Path, Argument(help="A record, a folder that holds one, or a list.")]


class SchemaKind(StrEnum):
    service = "service"
    knowledge = "knowledge"
    record = "record"


def verify(record: RecordFile, knowledge: options.Knowledge = None, jobs: options.Jobs = None) -> None:
    """Check a record's digest, its reasoning and its figures, and say what today's knowledge would do."""
    from selector.audit import replay
    from selector.audit.opening import load_record
    from selector.rules.loading import load_knowledge
    from selector.views.comparisons import verification_lines

    loaded, today = load_record(record), load_knowledge(knowledge)
    result = replay.verify(loaded, today, jobs)
    say(verification_lines(loaded, result, today))
    raise Exit(1 if result.not_reproduced else 0)


def report(
    record: RecordFile,
    out: Annotated[Path, Option(metavar="DIR", help="Where to write.")],
    tag: Annotated[str | None, Option(help="Write the report of this service only.")] = None,
    units: Annotated[UnitSystem | None, Option(help="By default, those of the record.")] = None,
    jobs: options.Jobs = None,
    pdfs: Annotated[bool, Option("--pdfs/--no-pdfs", help="A report for each service.")] = True,
) -> None:
    """Write the PDFs, the workbook and the datasheets again, from a record alone."""
    from selector.audit.opening import load_record
    from selector.audit.record import Options, peek
    from selector.output.folder import DATASHEETS, RECORD, staging
    from selector.output.run import Plan, write_documents
    from selector.screening.entries import positions_of
    from selector.views.brief import brief_of

    loaded = load_record(record)
    plan = Plan(Options(units.units if units else loaded.options.units), jobs, track=options.with_progress)
    briefs = [brief_of(service.input, service.decision, plan.options.units) for service in loaded.services]
    positions = range(len(briefs)) if tag is None else positions_of(tag, [brief.tag for brief in briefs], str(record))
    reported = [position for position in positions if pdfs and briefs[position].status != "invalid"]
    valid = [position for position, brief in enumerate(briefs) if brief.status != "invalid"]
    with staging(out) as stage:
        if (out / RECORD).exists() and not (out / RECORD).samefile(record) and peek(out / RECORD).id != loaded.id:
            raise OutputError(
                f"{out} holds another record, whose reports these would replace; give --out another folder"
            )
        # The datasheets of a whole list are not replaced by that of one tag.
        specified = valid if (out / DATASHEETS).exists() else reported
        screened = write_documents(stage, loaded, loaded.base(), briefs, reported, plan, loaded.services, specified)
    say_written(screened, out)


def diff(
    old: Revision,
    new: Revision,
    json: options.Json = False,
    knowledge: options.Knowledge = None,
    jobs: options.Jobs = None,
    sheet: options.Sheet = None,
    column: options.Columns = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    settings: options.Settings = None,
    hidden_rows: options.HiddenRows = None,
    mapping: options.Mapping = None,
) -> None:
    """Compare two revisions of a list. Exit status 0 if no service differs, 1 if any does."""
    from selector.audit.diff import compare, load_revision
    from selector.rules.loading import load_knowledge
    from selector.views.comparisons import difference_lines

    today, reading = (
        load_knowledge(knowledge),
        read_options(sheet, column, decimal, encoding, settings, hidden_rows, mapping),
    )
    difference = compare(load_revision(old, today, reading, jobs), load_revision(new, today, reading, jobs))
    if json:
        say_json({"format": 1, **asdict(difference)})
    else:
        say(difference_lines(difference))
    raise Exit(1 if difference else 0)


def schema(kind: SchemaKind) -> None:
    """Print the JSON Schema of service files, knowledge files or the record."""
    from selector.audit.schemas import schema_of

    say_json(schema_of(kind.value))
