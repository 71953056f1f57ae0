"""Delimited text, workbooks and DataFrames as plain grids of cells."""

import csv
import io
import math
import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from selector.errors import UnreadableFile
from selector.reading import limits, xlsx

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
    percent_blind: bool = False  # a cell that shows 25% reads as 0.25, with nothing to tell it from 0.25


def cell_text(cell: Cell) -> str:
    return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else cell


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return None if math.isnan(value) else float(value) if math.isfinite(value) else str(value)
    return None if value is None else str(value).replace("\u200b", "").replace("\ufeff", "").strip() or None


def _grid(rows: Iterable[Sequence[Any]], name: str) -> Grid:
    """Rows without their empty tails."""
    grid: Grid = []
    cells = 0
    for row in rows:
        line = [_cell(value) for value in row]
        while line and line[-1] is None:
            line.pop()
        grid.append(line)
        cells += len(line)
        if line:
            check_size(name, len(grid), len(line), cells)
    while grid and not grid[-1]:
        grid.pop()
    return grid


def check_size(name: str, rows: int, columns: int, cells: int) -> None:
    for count, most, what in (
        (rows, limits.ROWS, "rows"),
        (columns, limits.COLUMNS, "columns"),
        (cells, limits.CELLS, "cells"),
    ):
        if count > most:
            raise UnreadableFile(
                f"{name} is over the limit of {most:,} {what}; split it, or delete stray cells far from the table"
            )


def delimited_sheet(text: str, name: str, merit: Callable[[Grid], int]) -> Sheet:
    """The delimiter is the one that the file declares, or the one under which `merit` finds most in its first lines."""
    text = text.rstrip()
    check_size(name, text.count("\n") + 1, 0, 0)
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
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        grid = _grid(reader, name)
    except csv.Error as error:
        raise UnreadableFile(f"{name}, line {reader.line_num}: {error}; look for a quote that is not closed") from None
    for number, row in enumerate(grid, 1):
        # An unclosed quote swallows the rows after it.
        if any(
            isinstance(cell, str)
            and "\n" in cell
            and cell.partition("\n")[2].count(delimiter) >= max(2, len(grid[0]) - 1, len(row) - 1)
            for cell in row
        ):
            raise UnreadableFile(f"{name}, row {number}: a quote is opened and not closed; close or remove it")
    return Sheet(None, grid, delimiter)


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_OFFICE))


def workbook_sheets(content: bytes, name: str) -> list[Sheet]:
    """Every worksheet of an xlsx, xls or ods file."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        surveys = {}
        if not content.startswith(_OLD_OFFICE):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
                    raise UnreadableFile(
                        f"{name} unpacks to over the limit of {limits.UNPACKED_BYTES // 10**6} MB; split it"
                    )
                surveys = xlsx.survey(archive)
        for survey in surveys.values():
            check_size(name, survey.rows, survey.columns, survey.rows * survey.columns)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for about in workbook.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = workbook.get_sheet_by_name(about.name)
                check_size(name, sheet.total_height, sheet.total_width, sheet.total_height * sheet.total_width)
                grid = _grid(sheet.to_python(skip_empty_area=False), name)
                _show_percentages(grid, surveys[about.name].percent_cells if about.name in surveys else ())
                _fill_merged(grid, sheet.merged_cell_ranges or ())
                hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(Sheet(about.name, grid, hidden=hidden, percent_blind=about.name not in surveys))
    except (UnreadableFile, KeyboardInterrupt):
        raise
    except BaseException as error:  # the Rust reader's panics are not Exceptions
        raise UnreadableFile(
            f"{name} cannot be opened as a workbook ({str(error)[:80]}); remove any password and save it again as xlsx"
        ) from None
    return sheets


def _show_percentages(grid: Grid, cells: Iterable[tuple[int, int]]) -> None:
    for row, column in cells:
        if row < len(grid) and column < len(grid[row]) and isinstance(value := grid[row][column], float):
            grid[row][column] = (
                f"{value * 100:.10e} %"
                if re.fullmatch(r"\d+\.\d{3}", f"{value * 100:.10g}")
                else f"{value * 100:.10g} %"
            )


def _fill_merged(grid: Grid, ranges: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A cell merged downward holds for each row that it spans, if that row has anything of its own."""
    for (top, left), (bottom, right) in ranges:
        if left == right and top < len(grid) and left < len(grid[top]):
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
