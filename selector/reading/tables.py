"""Read a sheet as a pump list: one service to a row or to a column, among headings and footnotes."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from selector.errors import Problem, UnreadableFile
from selector.reading.cells import RowReader, is_numeric, is_text
from selector.reading.grids import Cell, Grid, Sheet, cell_text, trimmed
from selector.reading.headers import (
    Column,
    Header,
    Overrides,
    as_unit,
    find_header,
    header_at,
    is_number,
    named_fields,
    parse_overrides,
)
from selector.reading.model import ColumnReading, Entry, Listing, ReadOptions, Source
from selector.reading.remarks import TURNED, first_few
from selector.reading.unitless import ask_for_units, likely_inputs
from selector.service.fields import Quantity, printable
from selector.service.model import READERS
from selector.units.numbers import Decimal, decimal_evidence

_NOT_A_SERVICE = re.compile(
    r"(?i)(#\s|//|\*|\(?\d\)\s|(notes?|remarks?|comments?|legend|source|(sub|grand )?-?totals?|sum)\b)"
)
_TAG = re.compile(
    r"(?i)(?!(unit|area|rev|page|sheet|train|phase|section|plant|block)\b)\S*[a-z]\S*[ -]?\d\S*( ?[a-d](/[a-d])*)?"
)
_WITHDRAWN = re.compile(
    r"(?i)[\W_]*(not used|not in use|unused|deleted|cancell?ed|removed|reserved|void|spare (number|no|tag))[\W_]*"
)
_LABEL_COLUMNS = 6  # how far in a datasheet's labels may stand


class Table:
    """A sheet turned so that services are rows, with its header found."""

    def __init__(self, sheet: Sheet, overrides: Overrides) -> None:
        self.sheet, self.grid, self.turned = sheet, sheet.grid, False
        self.header = find_header(sheet.grid, overrides)
        labels = [
            [row[index] if index < len(row) else None for row in sheet.grid[:300]] for index in range(_LABEL_COLUMNS)
        ]
        if max(len(named_fields(label, overrides)) for label in labels) > max(
            1, len(self.header.fields) if self.header else 0
        ):
            turned = [trimmed(list(line)) for line in zip_longest(*sheet.grid)]
            if (header := find_header(turned, overrides)) and "flow" in header.fields:
                self.grid, self.header, self.turned = turned, header, True
                self._gather_units(overrides)

    def _gather_units(self, overrides: Overrides) -> None:
        """A datasheet may give its units in its last column; put them next to the labels."""
        assert self.header is not None
        for index in range(self.header.end, len(self.grid)):
            if _only_units(self.grid[index]):
                self.grid[self.header.end : index + 1] = [self.grid[index], *self.grid[self.header.end : index]]
                self.header = find_header(self.grid, overrides)
                return

    @property
    def is_list(self) -> bool:
        """Whether it names a flow, and has something like a flow under it."""
        flows = [c.index for c in self.header.columns if c.meaning and c.meaning.field == "flow"] if self.header else []
        rows = self.grid[self.header.end :] if self.header else []
        return any(index < len(row) and cell_text(row[index])[:1].isdigit() for row in rows for index in flows)


def _only_units(row: Sequence[Cell]) -> bool:
    return not any(map(is_number, row)) and sum(bool(as_unit(cell)) and len(str(cell)) > 1 for cell in row) > 1


def merit(grid: Grid) -> int:
    """How many inputs a grid names, either way up."""
    header = Table(Sheet(None, grid), {}).header
    return len(header.fields) if header else 0


def read_table(sheets: Sequence[Sheet], source: Source, options: ReadOptions) -> Listing:
    overrides = parse_overrides(options.columns)
    table = _choose_table(sheets, source.file, options.sheet, overrides)
    header = table.header
    place = f"{source.file}, sheet '{printable(table.sheet.name)}'" if table.sheet.name else source.file
    if header is None or "flow" not in header.fields:
        row = [c.heading for c in header.columns] if header else next((r for r in table.grid if len(r) > 1), [])
        seen = ", ".join(f"'{printable(cell_text(cell))[:40]}'" for cell in row[:12] if cell) or "none"
        error = UnreadableFile(
            f"{place}: no column is known to hold the flow (headings seen: {seen});"
            ' name one "flow [m3/h]", or say which it is, as in --column "Q=flow [m3/h]"'
        )
        if header and "flow" in (lacking := _unitless(table.grid, header)).values():
            error = UnreadableFile(f"{place}: no column is known to hold the flow, as {ask_for_units(lacking)}")
        error.columns = (
            RowReader(header.columns, "usual").readings()
            if header
            else [ColumnReading(cell_text(cell), None) for cell in row if cell]
        )
        raise error
    for option in options.columns:
        if not any(column.forced for column in header_at(table.grid, header.start, parse_overrides([option])).columns):
            raise UnreadableFile(
                f'{place}: --column "{option}" names no column; the headings are {[c.heading for c in header.columns]}'
            )
    decimal = options.decimal or _decimal_mark(table, header)
    source.sheet, source.header_end = table.sheet.name, header.end
    source.table = [list(row) for row in table.grid]
    source.columns = RowReader(header.columns, decimal).readings()
    if table.turned:
        source.remarks.append(TURNED)
    if decimal == "comma":
        source.remarks.append("Numbers have a decimal comma.")
    entries = list(_entries(table, header, overrides, decimal, source, place))
    if not entries:
        raise UnreadableFile(f"{place} has headings but no services; add a row for each pump")
    return Listing(source, entries)


def _unitless(grid: Grid, header: Header) -> dict[Column, str]:
    """The columns of quantities that have bare numbers and no unit."""
    fields = likely_inputs(header.columns) | {
        column: column.meaning.field
        for column in header.columns
        if column.meaning and not column.meaning.unit and isinstance(READERS.get(column.meaning.field), Quantity)
    }
    rows = grid[header.end :]
    return {c: field for c, field in fields.items() if any(c.index < len(r) and is_number(r[c.index]) for r in rows)}


def _choose_table(sheets: Sequence[Sheet], file: str, wanted: str | None, overrides: Overrides) -> Table:
    names = ", ".join(f"'{printable(sheet.name)}'" for sheet in sheets if sheet.name)
    if wanted and names:
        named = [s for s in sheets if (s.name or "").strip().casefold() == wanted.strip().casefold()]
        if not (sheets := named or [s for number, s in enumerate(sheets, 1) if str(number) == wanted]):
            raise UnreadableFile(f"{file} has no sheet '{wanted}'; give --sheet one of {names}")
    tables = [Table(sheet, overrides) for sheet in sheets if sheet.grid]
    if not tables:
        raise UnreadableFile(f"{file} is empty; start from 'pump-selector template'")
    lists = [table for table in tables if table.is_list]
    lists = [table for table in lists if not table.sheet.hidden] or lists
    if len(lists) > 1:
        names = ", ".join(f"'{printable(table.sheet.name or '')}'" for table in lists)
        raise UnreadableFile(f"{file} has a pump list on several sheets ({names}); choose one with --sheet")
    if lists:
        return lists[0]
    return max(tables, key=lambda table: (not table.turned, len(table.header.fields) if table.header else 0))


def _decimal_mark(table: Table, header: Header) -> Decimal:
    """What the numbers of the list prove. Where they prove nothing, only a comma-separated file may lean on custom."""
    numeric = [column.index for column in header.columns if column.meaning and is_numeric(column.meaning.field)]
    cells = (row[index] for row in table.grid[header.end :] for index in numeric if index < len(row))
    proved = {decimal_evidence(cell) for cell in cells if isinstance(cell, str)} - {None}
    if len(proved) == 1:
        return proved.pop() or "usual"
    return "usual" if table.sheet.delimiter in (",", None) and not proved else "unsettled"


def _entries(
    table: Table, header: Header, overrides: Overrides, decimal: Decimal, source: Source, place: str
) -> Iterator[Entry]:
    grid, reader, skipped = table.grid, RowReader(header.columns, decimal), []
    line = "column" if table.turned else "row"
    index = header.end
    while index < len(grid):
        row, index = grid[index], index + 1
        if not row:
            continue
        if (
            not any(map(is_number, row))
            and "flow" in (again := header_at(grid, index - 1, overrides, index - 1)).fields
            and len(again.fields) > 1
        ):
            # The headings come again, as on each printed page; they may differ, so they are read again.
            if [column.heading for column in again.columns] != [column.heading for column in header.columns]:
                source.remarks.append(f"New headings at {line} {index} hold from there on.")
            header, reader, index = again, RowReader(again.columns, decimal), again.end
        elif _only_units(row):
            raise UnreadableFile(
                f"{place}, {line} {index}: units in the middle of the list; repeat the headings above them"
            )
        elif not _is_service(row, reader):
            skipped.append(str(index))
        else:
            entry = reader.read(row, f"{place}, {line} {index}", index)
            if table.sheet.delimiter and not table.turned and len(row) > len(header.columns):
                cure = "put quotes round any text or number that holds the separator, or give the last column a heading"
                entry.problems.append(
                    Problem("", f"it has {len(row)} cells under {len(header.columns)} headings; {cure}")
                )
            if mark := _withdrawn(row):
                entry.warnings.append(f"The {line} is marked '{mark}' but has figures, so it is screened.")
            _tidy(entry, row, source.table[index - 1], reader)
            yield entry
    if skipped:
        source.remarks.append(f"Taken as headings or notes, not services: {line} {first_few(skipped, 20)}.")


def _withdrawn(row: Sequence[Cell]) -> str | None:
    return next((printable(cell) for cell in row if isinstance(cell, str) and _WITHDRAWN.fullmatch(cell)), None)


def _is_service(row: Sequence[Cell], reader: RowReader) -> bool:
    """Section headings, footnotes and totals are not; a row with only a tag is, so that it is reported."""
    filled = [cell for cell in row if cell is not None]
    data = [
        row[c.index]
        for field, columns in reader.by_field.items()
        if not is_text(field)
        for c in columns
        if c.index < len(row)
    ]
    numbers = sum(cell_text(cell).lstrip("+-−.")[:1].isdigit() for cell in data)
    if _NOT_A_SERVICE.match(cell_text(filled[0])) and (
        numbers < 2 or re.fullmatch(r"(?i)(sub|grand )?-?totals?:?|sum", cell_text(filled[0]))
    ):
        return False
    if not numbers and _withdrawn(row):
        return False
    if len(filled) == 1:
        if re.match(r"#[A-Z]{1,12}[!?/ ]", cell_text(filled[0])):  # an error, where a tag may have stood
            return True
        return bool(_TAG.fullmatch(cell_text(filled[0]))) or (numbers == 1 and is_number(filled[0]))
    tags = [row[column.index] for column in reader.by_field.get("tag", ()) if column.index < len(row)]
    return (
        numbers > 0 or any(_TAG.fullmatch(cell_text(tag)) for tag in tags) or any(cell is not None for cell in data[1:])
    )


def _tidy(entry: Entry, row: Sequence[Cell], kept: list[Cell], reader: RowReader) -> None:
    """Keep numbers as numbers for the workbook."""
    for field, columns in reader.by_field.items():
        column = columns[0]
        cell = row[column.index] if column.index < len(row) else None
        if field in entry.values and is_numeric(field) and is_number(cell) and not entry.problems:
            kept[column.index] = float(entry.values[field].split()[0])
