"""The sheets of an ods file, read as a stream, so that a repeated row or cell costs nothing until it is filled."""

import zipfile
from typing import Any
from xml.parsers import expat

from selector.reading import limits
from selector.reading.formats import shown
from selector.reading.pages import UNCALCULATED, Page, error_text, is_error

_CELLS = ("table-cell", "covered-table-cell")
_NOT_CONTENT = ("annotation", "frame", "custom-shape", "shapes", "tracked-changes", "dde-links")
_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}


def pages(archive: zipfile.ZipFile) -> list[Page]:
    reader = _Reader()
    for member in ("styles.xml", "content.xml"):
        if member in archive.namelist():
            parser = expat.ParserCreate()
            parser.buffer_text = True
            parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
            parser.CharacterDataHandler = reader.characters
            with archive.open(member) as stream:
                parser.ParseFile(stream)
    return reader.pages


class _Reader:
    def __init__(self) -> None:
        self.pages: list[Page] = []
        self.styles: dict[str, dict[str, str]] = {}  # the properties of each, with its parent's
        self.codes: dict[str, str] = {}  # number styles, written as xlsx writes them
        self.style: dict[str, str] = {}
        self.code: str | None = None  # the name of the number style that is open
        self.ignoring = 0
        self.column_styles: list[str] = []
        self.row = self.column = self.width = 0
        self.repeats = 1
        self.row_style = ""
        self.cell: dict[str, str] | None = None
        self.paragraphs: list[str] = []
        self.in_text = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if self.ignoring or tag in _NOT_CONTENT:
            self.ignoring += 1
            return
        if self.cell is not None:
            if tag in ("p", "h"):
                self.paragraphs.append("")
                self.in_text = True
            self.characters(_SPACES.get(tag, ""))
            return
        about = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        if tag in _CELLS:
            self.cell, self.paragraphs = about, []
            if "error" in (value for key, value in attributes.items() if key.endswith("value-type")):
                about["value-type"] = "error"
        elif tag == "table-row":
            self.column, self.repeats = 0, _count(about, "number-rows-repeated")
            self.row_style = about.get("default-cell-style-name", "")
            if about.get("visibility", "visible") != "visible":
                self.pages[-1].layout.hidden_rows.update(range(self.row, min(self.row + self.repeats, limits.ROWS)))
        elif tag == "table-column":
            first = len(self.column_styles)
            count = min(_count(about, "number-columns-repeated"), limits.COLUMNS - first)
            self.column_styles += [about.get("default-cell-style-name", "")] * count
            if about.get("visibility", "visible") != "visible":
                self.pages[-1].layout.hidden_columns.update(range(first, first + count))
        elif tag == "table":
            hidden = self.styles.get(about.get("style-name", ""), {}).get("display") == "false"
            self.pages.append(Page(about.get("name", ""), hidden))
            self.row, self.width, self.column_styles = 0, 0, []
        else:
            self._start_style(tag, about)

    def _start_style(self, tag: str, about: dict[str, str]) -> None:
        if tag == "style":
            self.style = self.styles.get(about.get("parent-style-name", ""), {}) | about
            self.styles[about.get("name", "")] = self.style
        elif tag in _NUMBER_STYLES:
            self.code = about.get("name", "")
            self.codes[self.code] = "%" if tag == "percentage-style" else ""
        elif self.code is not None:
            self.in_text = tag in ("text", "currency-symbol")
            if tag in ("number", "scientific-number", "fraction"):
                self.codes[self.code] += "0," if "display-factor" in about else "0"
            elif tag == "map":
                condition = about.get("condition", "").removeprefix("value()").replace("!=", "<>")
                section = self.codes.get(about.get("apply-style-name", ""), "")
                first, mark, last = self.codes[self.code].rpartition(";")
                self.codes[self.code] = f"{first}{mark}[{condition}]{section};{last}"
        elif tag in ("text-properties", "table-properties"):
            self.style |= about

    def characters(self, text: str) -> None:
        if self.in_text and not self.ignoring:
            if self.code is not None:
                self.codes[self.code] += "".join(f"\\{letter}" for letter in text)
            else:
                self.paragraphs[-1] += text

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if self.ignoring:
            self.ignoring -= 1
        elif tag in ("p", "h", "text", "currency-symbol"):
            self.in_text = False
        elif tag in _CELLS and self.cell is not None:
            count = _count(self.cell, "number-columns-repeated")
            if not self.pages[-1].excess:
                self._place(self.cell, count, self.pages[-1])
            self.cell, self.column = None, self.column + count
        elif tag == "table-row":
            self.row += self.repeats
        elif tag in _NUMBER_STYLES:
            self.code = None
        elif tag in ("style", "default-style"):
            self.style = {}

    def _place(self, cell: dict[str, str], count: int, page: Page) -> None:
        inherited = self.row_style or "".join(self.column_styles[self.column : self.column + 1])
        style = self.styles.get(cell.get("style-name", inherited), {})
        value = _value(cell, self.paragraphs, self.codes.get(style.get("data-style-name", ""), ""))
        if value == "":
            return
        height, self.width = self.row + self.repeats, max(self.width, self.column + count)
        if excess := limits.excess(height, self.width, height * self.width):
            page.excess, page.rows = excess, []
            return
        down, across = _count(cell, "number-rows-spanned") - 1, _count(cell, "number-columns-spanned") - 1
        if down or across:
            page.layout.merges.append((self.row, self.column, self.row + down, self.column + across))
        columns = range(self.column, self.column + count)
        for row in range(self.row, height):
            page.put(row, self.column, value)
            page.rows[row] += [value] * (count - 1)
            if style.get("text-line-through-style", "none") != "none":
                page.layout.struck.update((row, column) for column in columns)


def _count(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def _value(cell: dict[str, str], paragraphs: list[str], code: str) -> Any:
    kind, text = cell.get("value-type"), "\n".join(paragraphs)
    if kind == "error" or ("formula" in cell and (is_error(text) or text.startswith(("#N/A", "Err:")))):
        return error_text(text)
    if "formula" in cell and not paragraphs and cell.get("value", "0") in ("", "0", "0.0"):
        results = ("string-value", "boolean-value", "date-value", "time-value")
        if not any(result in cell for result in results):
            return UNCALCULATED
    if kind in ("float", "percentage", "currency") and cell.get("value"):
        return shown(float(cell["value"]), "0%" if kind == "percentage" else code)
    if kind == "boolean":
        return cell.get("boolean-value", "").lower() == "true"
    if kind == "date":
        return cell.get("date-value", text).replace("T", " ")
    return cell.get("string-value") or text
