"""Show how a list's columns were understood, for the user to correct."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from fastapi.responses import HTMLResponse

from selector.errors import UnreadableFile
from selector.reading.model import ColumnReading, Listing, ReadOptions
from selector.reading.names import TABLE_FIELDS, field_but_for_unit
from selector.reading.unitless import asks_for_unit
from selector.web.advice import READING, for_the_page
from selector.web.form_words import input_words
from selector.web.pages import page


class ColumnRow(NamedTuple):
    """`address` is the heading, or the column's number where two have that heading."""

    reading: ColumnReading
    address: str
    field: str
    lacks_unit: bool
    first_value: str


def columns_page(read: Callable[[ReadOptions], Listing], options: ReadOptions) -> HTMLResponse:
    """The status is 422 while the list cannot be screened as it is read."""
    listing, error = None, ""
    try:
        listing = read(options)
        readings: Sequence[ColumnReading] = listing.source.columns
    except UnreadableFile as refusal:
        error, readings = str(refusal), refusal.columns
        if not readings and options.columns:
            # After a correction that does not work, the columns as they were first read let the user try again.
            readings = _first_reading(read, options)
    counts = Counter(reading.heading for reading in readings)
    rows = [_row(reading, counts[reading.heading] > 1, listing, error) for reading in readings]
    if lacking := [f"'{row.reading.heading}'" for row in rows if row.lacks_unit]:
        error = f"No unit is given for {', '.join(lacking)}. Give it below, or mark the column as not used."
    return page(
        "columns.html",
        status=422 if error else 200,
        error=for_the_page(error),
        can_be_mended=bool(rows) or READING in for_the_page(error),
        listing=listing,
        remarks=[for_the_page(remark) for remark in listing.source.remarks] if listing else [],
        rows=rows,
        fields=sorted(((name, input_words(name)) for name in TABLE_FIELDS), key=lambda pair: pair[1].lower()),
    )


def _first_reading(read: Callable[[ReadOptions], Listing], options: ReadOptions) -> Sequence[ColumnReading]:
    try:
        return read(replace(options, columns=())).source.columns
    except UnreadableFile as refusal:
        return refusal.columns


def _row(reading: ColumnReading, is_repeated: bool, listing: Listing | None, error: str) -> ColumnRow:
    heading = reading.heading
    filled = [entry for entry in listing.entries if heading in entry.typed] if listing else []
    refused = sum(any(asks_for_unit(problem.message, heading) for problem in entry.problems) for entry in filled)
    lacks_unit = not reading.unit and (refused > len(filled) / 2 or asks_for_unit(error, heading))
    likely = field_but_for_unit(heading) if lacks_unit else None
    return ColumnRow(
        reading,
        f"column {reading.number}" if is_repeated and reading.number else heading,
        reading.field or likely or "ignore",
        lacks_unit,
        str(filled[0].typed[heading]) if filled and not is_repeated else "",
    )
