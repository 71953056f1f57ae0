"""The sheets of an xlsx file: values from calamine, and from the XML what calamine does not tell."""

import io
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat

from selector.reading import limits
from selector.reading.formats import adds_meaning, shown
from selector.reading.pages import UNCALCULATED, Page, error_text

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_TRUE = ("1", "true")
_CHUNK = 1 << 20


class _Styles(NamedTuple):
    formats: dict[str, str]  # by style number, where they add a meaning
    struck: set[str]


class Survey(NamedTuple):
    rows: int
    columns: int
    percent_cells: list[tuple[int, int]]


def pages(content: bytes, archive: zipfile.ZipFile) -> Iterator[Page]:
    from python_calamine import CalamineWorkbook

    values = None
    for sheet in _scanned(archive):
        page = sheet.page
        if not page.excess:
            values = values or CalamineWorkbook.from_filelike(io.BytesIO(content))
            page.rows = values.get_sheet_by_name(page.name).to_python(skip_empty_area=False)
            sheet.amend()
        yield page


def survey(archive: zipfile.ZipFile) -> dict[str, Survey]:
    """For programs written against release 1.0.0. By sheet name; empty for any other kind of archive."""
    if "xl/workbook.xml" not in archive.namelist():
        return {}
    surveys = {}
    for sheet in _scanned(archive):
        percent_cells = [place for place, code in sheet.formats.items() if str(shown(1, code)).endswith("%")]
        surveys[sheet.page.name] = Survey(sheet.height, sheet.width, percent_cells)
    return surveys


def _scanned(archive: zipfile.ZipFile) -> Iterator["_Scan"]:
    members = {member.lower().replace("\\", "/"): member for member in archive.namelist()}

    def part(path: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(members[path]) if path in members else "<none/>")

    book, styles = part("xl/workbook.xml"), _styles(part("xl/styles.xml"))
    if book.find(".//{*}sheet") is None:
        raise ValueError("it holds no sheets of xlsx, xls or ods")
    links = {link.get("Id"): link for link in part("xl/_rels/workbook.xml.rels")}
    stale = any(entry.get("fullCalcOnLoad") in _TRUE for entry in book.iterfind("{*}calcPr"))
    for sheet in book.iterfind(".//{*}sheet"):
        link = next(links[value] for key, value in sheet.attrib.items() if key.endswith("}id"))
        if not link.get("Type", "").endswith("worksheet"):
            continue
        target = link.get("Target", "").lower().lstrip("/")
        member = members[target if target.startswith("xl/") else f"xl/{target}"]
        page = Page(sheet.get("name", ""), sheet.get("state", "visible") != "visible")
        scan = _Scan(page, styles, stale)
        page.excess = _counted_excess(archive, member) or scan.read(archive, member)
        yield scan


def _styles(styles: ElementTree.Element) -> _Styles:
    codes = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    struck_fonts = {
        str(index)
        for index, font in enumerate(styles.iterfind("{*}fonts/{*}font"))
        if any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))
    }
    found = _Styles({}, set())
    for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        if adds_meaning(code := codes.get(style.get("numFmtId", ""), "")):
            found.formats[str(index)] = code
        if style.get("fontId") in struck_fonts:
            found.struck.add(str(index))
    return found


def _counted_excess(archive: zipfile.ZipFile, member: str) -> str | None:
    """Counting the ends of filled cells and rows is far quicker than parsing, and never finds too many."""
    rows = cells = 0
    with archive.open(member) as stream:
        chunk = stream.read(_CHUNK)
        root = re.search(rb"<(\w+:)worksheet", chunk[:2000])
        prefix = root[1] if root else b""
        while chunk:
            cells += chunk.count(b"></%bc>" % prefix)
            rows += chunk.count(b"</%bc></%brow>" % (prefix, prefix))
            if excess := limits.excess(rows, 0, cells):
                return excess
            chunk = stream.read(_CHUNK)
    return None


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    return (_column(letters[:-1]) + 1) * 26 + ord(letters[-1].upper()) - 65 if letters else -1


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, _column(letters)


class _Scan:
    """One pass over a sheet's XML, for its reach, its layout, its formats and the cells that cannot be read."""

    def __init__(self, page: Page, styles: _Styles, stale: bool) -> None:
        self.page, self.styles = page, styles
        self.stale = stale  # the writer asks for a calculation, and leaves 0 for each result
        self.row = self.column = -1
        self.height = self.width = 0
        self.cell: dict[str, str] = {}
        self.text = ""
        self.value: str | None = None
        self.formula = False
        self.unread: dict[tuple[int, int], str] = {}
        self.formats: dict[tuple[int, int], str] = {}

    def read(self, archive: zipfile.ZipFile, member: str) -> str | None:
        """Stops at the first limit that is passed, and gives it."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        with archive.open(member) as stream:
            while chunk := stream.read(_CHUNK):
                parser.Parse(chunk)
                if excess := limits.excess(self.height, self.width, self.height * self.width):
                    return excess
        parser.Parse(b"", True)
        return None

    def amend(self) -> None:
        rows = self.page.rows
        for (row, column), code in self.formats.items():
            if row < len(rows) and column < len(rows[row]) and type(value := rows[row][column]) in (int, float):
                rows[row][column] = shown(value, code)
        for (row, column), text in self.unread.items():
            self.page.put(row, column, text)

    def _text(self, text: str) -> None:
        self.text += text

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag, self.text = tag.rpartition(":")[2], ""
        if tag == "c":
            self.row, self.column = _place(attributes["r"]) if "r" in attributes else (self.row, self.column + 1)
            self.cell, self.value, self.formula = attributes, None, False
        elif tag == "f":
            self.formula = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if _is_hidden(attributes, "ht"):
                self.page.layout.hidden_rows.add(self.row)
        elif tag == "col" and _is_hidden(attributes, "width"):
            last = min(int(attributes["max"]), limits.COLUMNS)
            self.page.layout.hidden_columns.update(range(max(int(attributes["min"]), 1) - 1, last))
        elif tag == "mergeCell" and ":" in attributes.get("ref", ""):
            first, end = attributes["ref"].replace("$", "").split(":")
            self.page.layout.merges.append((*_place(first), *_place(end)))

    def _end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in ("v", "t"):
            self.value = self.text
        elif tag == "c" and (self.value is not None or self.formula or self.cell.get("t") == "e"):
            place, kind, style = (self.row, self.column), self.cell.get("t"), self.cell.get("s", "0")
            self.height, self.width = max(self.height, self.row + 1), max(self.width, self.column + 1)
            if kind == "e":
                self.unread[place] = error_text(self.value or "")
            elif self.formula and not self._has_result(kind):
                self.unread[place] = UNCALCULATED
            elif style in self.styles.formats:
                self.formats[place] = self.styles.formats[style]
            if style in self.styles.struck:
                self.page.layout.struck.add(place)

    def _has_result(self, kind: str | None) -> bool:
        """Only a formula that gives text may give an empty result."""
        if not self.value:
            return self.value is not None and kind in ("str", "inlineStr")
        return not (self.stale and kind != "s" and self.value in ("0", "0.0"))


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or attributes.get(size) in ("0", "0.0")
