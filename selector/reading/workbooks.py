"""Choose among a workbook's sheets and rows: those too long to read, and those that its author hid or struck out."""

from collections.abc import Sequence
from itertools import zip_longest

from selector.errors import UnreadableFile
from selector.reading.grids import Cell, Grid, Sheet, cell_text, fill_down, trimmed
from selector.reading.model import Entry, Listing, ReadOptions, Source
from selector.reading.remarks import TURNED, first_few
from selector.reading.tables import merit, read_table


def read_workbook(sheets: Sequence[Sheet], source: Source, options: ReadOptions) -> Listing:
    if options.hidden_rows not in (None, "keep", "skip"):
        raise UnreadableFile(f"--hidden-rows {options.hidden_rows} is not known; give keep or skip")
    _settle_long_sheets(sheets, source, options)
    remarks = list(source.remarks)
    listing = read_table(sheets, source, options)
    sheet = next(sheet for sheet in sheets if sheet.name == source.sheet)
    turned = TURNED in source.remarks
    if turned and (filled := _filled_across(sheet, source)):
        source.remarks = remarks
        listing = read_table([sheet._replace(grid=filled), *(s._replace(grid=[]) for s in sheets)], source, options)
    return listing if options.hidden_rows == "keep" else _settle_hidden(listing, sheet, turned, options)


def _settle_long_sheets(sheets: Sequence[Sheet], source: Source, options: ReadOptions) -> None:
    """A sheet over a limit stops the work only if it is asked for, or if no other can be the list."""
    wanted = (options.sheet or "").strip().casefold()
    names = [(sheet.name or "").strip().casefold() for sheet in sheets]
    for number, (sheet, name) in enumerate(zip(sheets, names, strict=True), 1):
        if not sheet.refusal:
            continue
        if wanted:
            if wanted == (name if wanted in names else str(number)):
                raise UnreadableFile(sheet.refusal)
        elif options.columns or any(merit(other.grid) > 1 for other in sheets if other.grid):
            source.remarks.append(f"Not read: {sheet.refusal}.")
        else:
            raise UnreadableFile(sheet.refusal)


def _columns(grid: Grid) -> Grid:
    return [list(column) for column in zip_longest(*grid)]


def _moved_units(sheet: Sheet, source: Source) -> int | None:
    """The column of a datasheet whose units now stand next to the labels."""
    units = [cell for cell in source.table[source.header_end - 1] if cell is not None]
    for index, column in enumerate(_columns(sheet.grid)):
        if index >= source.header_end and [cell for cell in column if cell is not None] == units:
            return index
    return None


def _filled_across(sheet: Sheet, source: Source) -> Grid | None:
    """Where services are columns, a cell merged across holds for each of them."""
    units = _moved_units(sheet, source)
    first = source.header_end if units is None else source.header_end - 1
    merges = [(left, top, right, bottom) for top, left, bottom, right in sheet.layout.merges if first <= left < right]
    if not merges:
        return None
    columns = [column if any(cell is not None for cell in column) else [] for column in _columns(sheet.grid)]
    fill_down(columns, merges)
    return [trimmed(row) for row in _columns(columns)]


def _settle_hidden(listing: Listing, sheet: Sheet, turned: bool, options: ReadOptions) -> Listing:
    source, layout, line = listing.source, sheet.layout, "column" if turned else "row"
    hidden = layout.hidden_columns if turned else layout.hidden_rows
    if not hidden and not layout.struck:
        return listing
    grid = _columns(sheet.grid) if turned else sheet.grid
    struck = {(column, row) for row, column in layout.struck} if turned else layout.struck
    units = _moved_units(sheet, source) if turned else None
    kept, numbers = [], []
    for entry in listing.entries:
        index = entry.rows[0] - 1
        if units is not None and index <= units:
            index -= 1
        state = ""
        if index in hidden:
            state = "hidden"
        elif _is_struck(entry, index, grid[index], struck):
            state = "struck out"
        if state:
            numbers.append(str(index + 1))
            entry.warnings.append(
                f"{line.capitalize()} {index + 1} is {state}. If it is deleted, pass --hidden-rows skip;"
                " if not, --hidden-rows keep."
            )
        if not (state and options.hidden_rows):
            kept.append(entry)
    if not kept:
        raise UnreadableFile(f"{source.file}: every service is hidden or struck out; pass --hidden-rows keep")
    if numbers:
        lines = f"{line} {first_few(numbers, 20)}"
        source.remarks.append(
            f"Hidden or struck out, and left out: {lines}."
            if options.hidden_rows
            else f"Hidden or struck out, but read: {lines}. Choose with --hidden-rows keep or --hidden-rows skip."
        )
    return Listing(source, kept)


def _is_struck(entry: Entry, index: int, cells: list[Cell], struck: set[tuple[int, int]]) -> bool:
    """Its tag is, or most of its cells are."""
    filled = [place for place, cell in enumerate(cells) if cell is not None]
    crossed = [cell_text(cells[place]) for place in filled if (index, place) in struck]
    return entry.values.get("tag") in crossed or 2 * len(crossed) > len(filled)
