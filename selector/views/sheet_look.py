"""How the user's own xlsx sheet looks, so that the results can be written in its likeness."""

import hashlib
import io
import math
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from xlsxwriter.utility import xl_cell_to_rowcol

from selector.reading.model import Source
from selector.reading.remarks import TURNED
from selector.views.sheet_styles import Style, attributes, cell_styles, is_on

_LARGEST_PART = 10_000_000  # bytes of XML: about 250,000 cells
_MARGIN = 50  # rows and columns beyond the last value whose look is kept


class Line(NamedTuple):
    """A row or a column. The size is in the file's own units: points or characters."""

    size: float | None
    hidden: bool
    style: int | None


@dataclass
class Look:
    """Rows and columns count from 0. `numbers` are as stored, since a format may show one as a date or a percentage."""

    styles: list[Style]
    width: int
    height: int
    cells: dict[tuple[int, int], int] = field(default_factory=dict)
    numbers: dict[tuple[int, int], float] = field(default_factory=dict)
    rows: dict[int, Line] = field(default_factory=dict)
    columns: dict[int, Line] = field(default_factory=dict)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    view: dict[str, str] = field(default_factory=dict)
    frozen_columns: int = 1
    paper: int = 0
    landscape: bool = False
    scale: int | None = 100  # None fits the columns to the page


def look_of(file: Path | None, source: Source) -> Look | None:
    """None where the plain table serves: no xlsx, a turned or very large sheet, or a file that has changed."""
    if file is None or not source.sheet or TURNED in source.remarks or not file.is_file():
        return None
    try:
        content = file.read_bytes()
        if hashlib.sha256(content).hexdigest() != source.sha256:
            return None
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _read(archive, source)
    except (OSError, zipfile.BadZipFile, ElementTree.ParseError, LookupError, ValueError, AttributeError):
        return None


def _part(archive: zipfile.ZipFile, target: str) -> Element:
    name = target[1:] if target.startswith("/") else f"xl/{target}"
    if archive.getinfo(name).file_size > _LARGEST_PART:
        raise ValueError(f"{name} is too large")
    return ElementTree.fromstring(archive.read(name))


def _read(archive: zipfile.ZipFile, source: Source) -> Look:
    book, links = _part(archive, "workbook.xml"), _part(archive, "_rels/workbook.xml.rels")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    kinds = {link.get("Type", "").rpartition("/")[2]: link.get("Target", "") for link in links}
    entry = {entry.get("name"): entry for entry in book.iterfind("{*}sheets/{*}sheet")}[source.sheet]
    sheet = _part(archive, targets[next((value for key, value in entry.items() if key.endswith("}id")), "")])
    styles = cell_styles(_part(archive, kinds["styles"]), _part(archive, kinds["theme"]) if "theme" in kinds else None)
    look = Look(styles, max(map(len, source.table)), len(source.table))
    _read_merges(sheet, look)
    _read_columns(sheet, look)
    _read_rows(sheet, look)
    _read_page(sheet, look)
    if is_on(attributes(book, "workbookPr").get("date1904")):  # its dates would be four years out, so they stay text
        texts = {(r, c) for r, row in enumerate(source.table) for c, cell in enumerate(row) if isinstance(cell, str)}
        look.numbers = {place: number for place, number in look.numbers.items() if place not in texts}
    return look


def _read_merges(sheet: Element, look: Look) -> None:
    rows, columns = look.height + _MARGIN, look.width + _MARGIN
    for merge in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
        first, _, last = merge.get("ref", "").partition(":")
        (top, left), (bottom, right) = xl_cell_to_rowcol(first), xl_cell_to_rowcol(last or first)
        bottom, right = (bottom if bottom < rows else look.height - 1), (right if right < columns else look.width - 1)
        if top <= bottom and left <= right and (top, left) != (bottom, right):
            look.merges.append((top, left, bottom, right))
            look.height, look.width = max(look.height, bottom + 1), max(look.width, right + 1)


def _read_columns(sheet: Element, look: Look) -> None:
    usual = float(attributes(sheet, "sheetFormatPr").get("defaultColWidth", 0)) or None
    look.columns = dict.fromkeys(range(look.width), Line(usual, False, None))
    for span in sheet.iterfind("{*}cols/{*}col"):
        line = Line(float(span.get("width", 0)) or usual, is_on(span.get("hidden")), int(span.get("style", 0)) or None)
        look.columns |= dict.fromkeys(
            range(int(span.attrib["min"]) - 1, min(int(span.attrib["max"]), look.width)), line
        )


def _read_rows(sheet: Element, look: Look) -> None:
    row, end = -1, look.height + _MARGIN
    for line in sheet.iterfind("{*}sheetData/{*}row"):
        row, column = int(line.get("r", row + 2)) - 1, -1
        if row >= end:
            break
        look.height = max(look.height, row + 1)
        style = int(line.get("s", 0)) if is_on(line.get("customFormat")) else None
        look.rows[row] = Line(float(line.get("ht", 0)) or None, is_on(line.get("hidden")), style)
        for cell in line.iterfind("{*}c"):
            column = xl_cell_to_rowcol(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            look.cells[row, column] = int(cell.get("s", 0))
            text = cell.findtext("{*}v")
            if cell.get("t", "n") == "n" and text and math.isfinite(float(text)):
                look.numbers[row, column] = float(text)


def _read_page(sheet: Element, look: Look) -> None:
    look.view = attributes(sheet, "sheetViews/sheetView")
    pane, page = attributes(sheet, "sheetViews/sheetView/pane"), attributes(sheet, "pageSetup")
    if pane.get("state") == "frozen":
        look.frozen_columns = int(float(pane.get("xSplit", 0)))
    look.paper, look.landscape = int(page.get("paperSize", 0)), page.get("orientation") == "landscape"
    fitted = is_on(attributes(sheet, "sheetPr/pageSetUpPr").get("fitToPage"))
    look.scale = None if fitted else int(page.get("scale", 100))
