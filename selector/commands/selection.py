"""select, why, template and validate."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from selector.commands import options
from selector.commands.options import UnitSystem, read_options, say, say_error, say_json
from selector.errors import OutputError

if TYPE_CHECKING:
    from selector.output.run import Screened
    from selector.reading.model import ReadOptions


def select(
    file: options.ListFile,
    json: options.Json = False,
    out: Annotated[
        Path | None, Option(metavar="DIR", help="Write the reports, datasheets, summary, results and record here.")
    ] = None,
    units: options.ShownUnits = UnitSystem.si,
    jobs: options.Jobs = None,
    knowledge: options.Knowledge = None,
    trace: Annotated[bool, Option("--trace", help="Show every rule and calculation.")] = False,
    tag: Annotated[str | None, Option(help="Only this service of the list.")] = None,
    pdfs: Annotated[
        bool | None, Option("--pdfs/--no-pdfs", help="A report for each service; by default, up to 25 services.")
    ] = None,
    sheet: options.Sheet = None,
    column: options.Columns = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    settings: options.Settings = None,
    hidden_rows: options.HiddenRows = None,
    mapping: options.Mapping = None,
    save_mapping: Annotated[
        Path | None, Option(metavar="FILE", help="Save how the list was read, for --mapping on its next revision.")
    ] = None,
) -> None:
    """Rank, explain and size the pump types for a service or a list."""
    from selector.audit.record import Options
    from selector.output.folder import DATASHEETS, WORKBOOK
    from selector.output.run import Plan, screen_listing
    from selector.reading.files import read_listing
    from selector.rules.loading import load_knowledge
    from selector.screening.entries import decide_entry, positions_of
    from selector.views import terminal, terminal_list

    reading = read_options(sheet, column, decimal, encoding, settings, hidden_rows, mapping)
    listing, base = read_listing(file, reading), load_knowledge(knowledge)
    if save_mapping:
        _save_mapping(reading, save_mapping)
    if tag is not None:
        listing.entries = [
            listing.entries[i] for i in positions_of(tag, [entry.tag for entry in listing.entries], str(file))
        ]
    if out and any((out / name).exists() and (out / name).samefile(file) for name in (WORKBOOK, DATASHEETS)):
        raise OutputError(f"the results would replace {file}, which is the input; give --out another folder")
    plan = Plan(Options(units.units, reading), jobs, pdfs, options.with_progress, original=file)
    screened = screen_listing(listing, base, plan, sys.stdout.buffer if json else None, out)
    briefs = screened.briefs
    reading_lines = list(terminal_list.reading_lines(listing.source))
    if json or len(briefs) > 1:
        say(reading_lines, aside=json)
    if not json and (trace or len(briefs) == 1):
        for entry in listing.entries:
            if (decision := decide_entry(entry, base)).ranking:
                if len(briefs) > 1:
                    say([""])
                say(terminal.one_screen(decision, units.units))
                if trace:
                    say(terminal.full_trace(decision, units.units))
        if len(briefs) == 1 and reading_lines:
            say(["", *reading_lines])
    elif not json:
        say(["", *terminal_list.list_lines(briefs, units.units), *terminal_list.warning_lines(briefs)])
    say_error(terminal_list.error_lines(briefs))
    if out:
        say_written(screened, out)
    invalid = sum(brief.status == "invalid" for brief in briefs)
    if invalid == len(briefs):
        raise Exit(2)
    raise Exit(1 if invalid else 0)


def _save_mapping(reading: "ReadOptions", file: Path) -> None:
    from selector.output.folder import staging
    from selector.reading.mapping import is_mapping, mapping_text

    if file.exists() and not is_mapping(file):
        raise OutputError(f"{file} exists and is no mapping; give --save-mapping another name")
    with staging(file.parent) as stage:
        (stage / file.name).write_text(mapping_text(reading), encoding="utf-8")


def say_written(screened: "Screened", out: Path) -> None:
    from selector.views.documents import NO_PANGO

    reports, hint = "1 report" if screened.reports == 1 else f"{screened.reports} reports", ""
    if screened.reports:
        reports += ", the datasheets"
    elif any(brief.status != "invalid" for brief in screened.briefs):
        hint = " For a report and a datasheet on each service, add --pdfs."
    say([f"Record {screened.record_id}: wrote {reports}, the summary and the workbook to {out}.{hint}"], aside=True)
    if screened.as_html:
        say([NO_PANGO], aside=True)


def why(
    file: options.ListFile,
    tag: options.Tag = None,
    type: Annotated[str | None, Option("--type", metavar="X", help="Say why this type did not win.")] = None,
    json: options.Json = False,
    units: options.ShownUnits = UnitSystem.si,
    knowledge: options.Knowledge = None,
    sheet: options.Sheet = None,
    column: options.Columns = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    settings: options.Settings = None,
    hidden_rows: options.HiddenRows = None,
    mapping: options.Mapping = None,
) -> None:
    """Say why the winner won or another type did not, and what would change that."""
    from selector.explanation import reasons
    from selector.explanation.sensitivity import find_flips, find_questions
    from selector.reading.files import read_listing
    from selector.rules.loading import load_knowledge
    from selector.screening.entries import one_service
    from selector.views import terminal

    base = load_knowledge(knowledge)
    service, decision = one_service(
        read_listing(file, read_options(sheet, column, decimal, encoding, settings, hidden_rows, mapping)), tag, base
    )
    separation = reasons.why(decision, type)
    flips, questions = find_flips(service, base), find_questions(service, base)
    if json:
        say_json({
            "format": 1,
            "tag": decision.tag,
            "first": decision.recommended.type if decision.recommended else None,
            "provisional": decision.provisional,
            "other": separation.other.type,
            "verdict": separation.verdict,
            "close_call": decision.close_call,
            "of_first": [asdict(finding) for finding in separation.of_first],
            "of_other": [asdict(finding) for finding in separation.of_other],
            "what_would_change": [asdict(flip) for flip in flips],
            "what_to_find_out": [asdict(question) for question in questions],
        })  # fmt: skip
        return
    provisional = f"({reasons.PROVISIONAL})" if decision.provisional else None
    say([" ".join(filter(None, (decision.tag, decision.service, provisional)))])
    say(terminal.block("Why", [text for text, _ in reasons.deciding_reasons(decision)], units.units, indent=5))
    say([f"\nThis is a close call with {' and '.join(decision.close_call)}."] if decision.close_call else [""])
    say(terminal.separation_lines(separation, units.units))
    say(terminal.sensitivity_lines(flips, questions, units.units))


def template(
    file: Annotated[Path, Argument(help="The workbook to write.")] = Path("pump-list.xlsx"),
    units: options.ShownUnits = UnitSystem.si,
    knowledge: options.Knowledge = None,
) -> None:
    """Write a workbook to fill in, with units, notes and drop-downs."""
    from selector.output.folder import staging
    from selector.rules.loading import load_knowledge
    from selector.views.template import write_template

    if file.suffix.lower() != ".xlsx":
        raise OutputError(f"the template is a workbook; give a name that ends in .xlsx, not {file}")
    if file.exists():
        raise OutputError(f"{file} exists, and may hold your work; give another name")
    with staging(file.parent) as stage:
        write_template(stage / file.name, load_knowledge(knowledge), units.units)
    say([f"Wrote {file}. Fill it in, then run: pump-selector select {file} --out results"])


def validate(
    file: options.ListFile,
    answers: Annotated[
        str | None, Option(metavar="COLUMN", help="The column of known types, if it is not bought_type.")
    ] = None,
    json: options.Json = False,
    jobs: options.Jobs = None,
    knowledge: options.Knowledge = None,
    sheet: options.Sheet = None,
    column: options.Columns = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    settings: options.Settings = None,
    hidden_rows: options.HiddenRows = None,
    mapping: options.Mapping = None,
) -> None:
    """Measure the rules against a list whose answers are known."""
    from selector.explanation.agreement import measure
    from selector.reading.files import read_listing
    from selector.reading.names import understand
    from selector.rules.loading import load_knowledge
    from selector.views.agreement import agreement_lines

    hidden = [f"{answers}=ignore"] if answers and understand(answers) else []  # the answer must not be an input
    listing = read_listing(
        file, read_options(sheet, [*(column or ()), *hidden], decimal, encoding, settings, hidden_rows, mapping)
    )
    report = measure(listing, load_knowledge(knowledge), answers, jobs)
    if json:
        say_json(report)
    else:
        say(agreement_lines(report))
