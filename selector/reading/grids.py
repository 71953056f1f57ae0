"""Delimited text, workbooks and DataFrames as plain grids of cells."""

import csv
import io
import math
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from selector.errors import UnreadableFile
from selector.reading import limits, ods, xlsx
from selector.reading.pages import Layout, Merge, Page
from selector.service.fields import printable

if TYPE_CHECKING:
    from pandas import DataFrame

Cell = str | float | None
Grid = list[list[Cell]]
_DELIMITERS = ",;\t|"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


class Sheet(NamedTuple):
    name: str | None
    grid: Grid
    delimiter: str | None = None  # of a text file
    hidden: bool = False
    layout: Layout = Layout()
    refusal: str | None = None  # why a sheet that is over a limit has no grid

    @property
    def percent_blind(self) -> bool:
        """For programs written against release 1.0.0. Every kind of workbook shows its percentages."""
        return False


def cell_text(cell: Cell) -> str:
    if cell is None:
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else cell


def trimmed(row: list[Cell]) -> list[Cell]:
    """The same row, with its empty tail cut off."""
    while row and row[-1] is None:
        row.pop()
    return row


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if math.isfinite(value):
            return float(value)
        return None if math.isnan(value) else str(value)
    return None if value is None else str(value).replace("\u200b", "").replace("\ufeff", "").strip() or None


def _grid(rows: Iterable[Sequence[Any]], name: str) -> Grid:
    """Rows without their empty tails."""
    grid: Grid = []
    cells = 0
    for row in rows:
        if any(row[limits.COLUMNS :]):
            check_size(name, 0, len(row), 0)
        line = trimmed([_cell(value) for value in row[: limits.COLUMNS]])
        grid.append(line)
        cells += len(line)
        if line:
            check_size(name, len(grid), len(line), cells)
    while grid and not grid[-1]:
        grid.pop()
    return grid


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    if excess := limits.excess(rows, columns, cells):
        raise UnreadableFile(f"{name} is {excess}")


def delimited_sheet(text: str, name: str, merit: Callable[[Grid], int]) -> Sheet:
    """The delimiter is the one that the file declares, or the one under which `merit` finds most in its first lines."""
    text = text.rstrip()
    unquoted = re.sub(r'"[^"]*"', "x", text) if text.count("\n") >= limits.ROWS else text
    check_size(name, unquoted.count("\n") + 1, 0, 0)
    if declared := re.match(r'"?sep=(.)"?\n', text):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        start = [line[:20000] for line in text.split("\n", 150)[:150]]

        def promise(mark: str) -> tuple[int, int]:
            rows = [
                [_cell(value) for value in row[:200]]
                for row in csv.reader(start, delimiter=mark, skipinitialspace=True)
            ]
            return merit(rows), sum(len(row) > 1 for row in rows)

        try:
            present = [mark for mark in _DELIMITERS if any(mark in line for line in start)] or [","]
            delimiter = max(present, key=promise) if len(present) > 1 else present[0]
        except csv.Error:
            delimiter = max(_DELIMITERS, key=start[0].count)
    if '"' not in text:
        check_size(name, 0, 0, text.count(delimiter) - 2 * text.count(delimiter * 2) - text.count(f"{delimiter}\n"))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        grid = _grid(reader, name)
    except csv.Error as error:
        raise UnreadableFile(f"{name}, line {reader.line_num}: {error}; look for a quote that is not closed") from None
    if number := _row_with_open_quote(text, grid, delimiter):
        raise UnreadableFile(f"{name}, row {number}: a quote is opened and not closed; close or remove it")
    return Sheet(None, grid, delimiter)


def _row_with_open_quote(text: str, grid: Grid, delimiter: str) -> int | None:
    """Such a quote swallows the rows after it, up to the end, the next quoted cell or an inch mark."""
    strict = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    width, checked = max(map(len, grid[:150]), default=0), 0
    for number, row in enumerate(grid, 1):
        for cell in row:
            if not isinstance(cell, str) or "\n" not in cell:
                continue
            later = cell.split("\n")[1:]
            if sum(line.count(delimiter) for line in later) < max(2, len(grid[0]) - 1, len(row) - 1):
                continue
            if all(line.count(delimiter) == width - 1 and f"{delimiter} " not in line for line in later) and (
                cell[-1].isdigit()
            ):
                return number
            while checked < number:
                checked += 1
                try:
                    next(strict, None)
                except csv.Error:
                    if checked == number:
                        return number
    return None


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_OFFICE))


def workbook_sheets(content: bytes, name: str) -> list[Sheet]:
    """Every worksheet of an xlsx, xls or ods file. One that is over a limit is empty, and has a `refusal`."""
    try:
        sheets = [_sheet(page, name) for page in _pages(content, name)]
    except (UnreadableFile, KeyboardInterrupt):
        raise
    except BaseException as error:  # the Rust reader's panics are not Exceptions
        raise UnreadableFile(
            f"{name} cannot be opened as a workbook ({str(error)[:80]}); remove any password and save it again as xlsx"
        ) from None
    if not any(sheet.grid for sheet in sheets) and (refusals := [sheet.refusal for sheet in sheets if sheet.refusal]):
        raise UnreadableFile(refusals[0])
    return sheets


def _pages(content: bytes, name: str) -> Iterator[Page]:
    if content.startswith(_OLD_OFFICE):
        from selector.reading import xls

        yield from xls.pages(content)
        return
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            raise UnreadableFile(f"{name} unpacks to over the limit of {limits.UNPACKED_BYTES // 10**6} MB; split it")
        yield from ods.pages(archive) if "content.xml" in archive.namelist() else xlsx.pages(content, archive)


def _sheet(page: Page, file: str) -> Sheet:
    if page.excess:
        refusal = f"{file}, sheet '{printable(page.name)}' is {page.excess}"
        return Sheet(page.name, [], hidden=page.hidden, refusal=refusal)
    grid = _grid(page.rows, file)
    fill_down(grid, page.layout.merges)
    return Sheet(page.name, grid, hidden=page.hidden, layout=page.layout)


def fill_down(grid: Grid, merges: Iterable[Merge]) -> None:
    """A cell merged downward holds for each row that it spans, if that row has anything of its own."""
    for top, left, bottom, _ in merges:
        if top < len(grid) and left < len(grid[top]) and grid[top][left] is not None:
            for row in grid[top + 1 : bottom + 1]:
                if row:
                    row += [None] * (left + 1 - len(row))
                    row[left] = grid[top][left]


def frame_sheet(frame: "DataFrame") -> Sheet:
    """The column labels as header rows, then the rows."""
    check_size("The DataFrame", *frame.shape, frame.size)
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    labels = [label if isinstance(label, tuple) else (label,) for label in frame.columns]
    header = [
        [None if str(part).startswith("Unnamed:") else str(part) for part in tier] for tier in zip(*labels, strict=True)
    ]
    rows = frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
    return Sheet(None, _grid([*header, *rows], "The DataFrame"), ",")
