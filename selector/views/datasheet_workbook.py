"""datasheets.xlsx: a sheet for each pump, laid out to print on one page."""

import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from selector.audit.record import Stamp
from selector.curves.replies import REPLY, UNIT
from selector.units.display import Units, from_si, to_si, unit_label, worded
from selector.views.datasheet import Datasheet, Line, Section, Value
from selector.views.spreadsheet import write_row

HOLD = "HOLD"
_LEGEND = (
    f"{HOLD}: unknown, assumed or inferred from a name; the buyer confirms it before the order."
    " Maker: fill in the blue cells, in the units shown, and state any departure on its own line."
)
_LONGEST_NAME = 31  # Excel's limit, in UTF-16 units
_LABEL_WIDTH, _UNIT_WIDTH, _VALUES_WIDTH, _LEAST_CASE_WIDTH, _HOLD_WIDTH, _REPLY_WIDTH = 24, 6, 36, 9, 15, 15
_NEGLIGIBLE_PRESSURE = 0.01  # bara or psia
_LINE_HEIGHT, _GREATEST_HEIGHT = 12, 400  # points
_FONT = {"font_name": "Arial", "font_size": 9, "valign": "vcenter", "align": "left", "text_wrap": True}
_CELL = _FONT | {"indent": 1, "border": 1, "border_color": "#B8BEC6"}
_STYLES = {
    "title": _FONT | {"bold": True, "font_size": 14},
    "note": _FONT | {"valign": "top"},
    "heading": _CELL | {"bold": True, "bg_color": "#DDE1E6"},
    "plain": _CELL,
    "held": _CELL | {"bg_color": "#FFF3D1"},
    "wanted": _CELL | {"bg_color": "#DCEBFA"},
}


def write_datasheets(path: Path, stamp: Stamp, datasheets: Iterable[Datasheet], units: Units) -> None:
    content = io.BytesIO()
    book = Workbook(content, {"in_memory": True})  # else each sheet holds a file open
    book.set_properties({"created": datetime.fromisoformat(stamp.created)})
    styles = {name: book.add_format(style) for name, style in _STYLES.items()}
    taken = {"history"}  # Excel keeps this name for itself
    for datasheet in datasheets:
        name = _sheet_name(datasheet.tag, taken)
        taken.add(name.casefold())
        _Page(book.add_worksheet(name), styles, datasheet, units).write(stamp)
    book.close()
    path.write_bytes(content.getvalue())


def _sheet_name(tag: str, taken: set[str]) -> str:
    stem = re.sub(r"[^\w .()+-]|[\U00010000-\U0010ffff]", "_", tag)[:_LONGEST_NAME].strip() or "Pump"
    name, number = stem, 1
    while name.casefold() in taken:
        number += 1
        suffix = f" ({number})"
        name = stem[: _LONGEST_NAME - len(suffix)] + suffix
    return name


def _unit(kind: str | None, units: Units) -> str:
    if kind == "nominal_size":
        return "NPS" if units == "us" else "DN"
    return unit_label(kind, units) if kind else ""


def _cell(value: Value, kind: str | None, units: Units) -> float | str | None:
    if value.content is None:
        return HOLD if value.hold else None
    if isinstance(value.content, str) or kind is None:
        return value.content
    if kind == "nominal_size":
        return _pipe_size(value.content) if units == "us" else value.content
    number = round(from_si(to_si(value.content, kind), kind, units), 9)
    if kind == "absolute_pressure" and value.hold and number < _NEGLIGIBLE_PRESSURE:
        return f"under {_NEGLIGIBLE_PRESSURE}"
    if kind == "temperature":
        return round(number, 1 if value.digits > 3 else 0)
    return float(f"{number:.{value.digits}g}")


def _pipe_size(nominal_mm: float) -> float:
    """The NPS of a DN."""
    return {15: 0.5, 20: 0.75, 32: 1.25, 40: 1.5, 65: 2.5}.get(round(nominal_mm), round(nominal_mm / 25))


class _Page:
    """Columns: the label, the unit, one for each case, the hold and the reply."""

    def __init__(self, sheet: Any, styles: dict[str, Any], datasheet: Datasheet, units: Units) -> None:
        self.sheet, self.styles, self.datasheet, self.units = sheet, styles, datasheet, units
        self.cases = max(len(section.columns) for section in datasheet.sections)
        case_width = max(_LEAST_CASE_WIDTH, math.ceil(_VALUES_WIDTH / self.cases))
        self.widths = [_LABEL_WIDTH, _UNIT_WIDTH, *[case_width] * self.cases, _HOLD_WIDTH, _REPLY_WIDTH]
        self.row = 0

    def write(self, stamp: Stamp) -> None:
        sheet = self.sheet
        for column, width in enumerate(self.widths):
            sheet.set_column(column, column, width)
        self._across(f"Pump datasheet for enquiry: {self.datasheet.tag}", "title", scale=1.8)
        self._across(f"{stamp.title}. {_LEGEND}" if stamp.title else _LEGEND, "note")
        for section in self.datasheet.sections:
            self._section(section)
        self._across("Notes", "heading")
        for number, note in enumerate(self.datasheet.notes, 1):
            self._across(f"{number}. {worded(note, self.units)}", "note")
        sheet.hide_gridlines(2)
        sheet.set_paper(1 if self.units == "us" else 9)  # Letter or A4
        sheet.set_margins(left=0.5, right=0.5, top=0.45, bottom=0.65)
        sheet.center_horizontally()
        sheet.fit_to_pages(1, 1)
        sheet.set_footer(f"&L&8Record {stamp.id}, {stamp.created[:10]}&R&8pump-selector {stamp.version}")

    def _section(self, section: Section) -> None:
        headings = [(heading, "heading") for heading in section.columns]
        self._table_row(section.title, UNIT, headings, "Status", REPLY, "heading", "heading")
        for line in section.lines:
            self._line(line)

    def _line(self, line: Line) -> None:
        values = [(_cell(value, line.kind, self.units), "held" if value.hold else "plain") for value in line.values]
        holds = ", ".join(dict.fromkeys(value.hold for value in line.values if value.hold))
        status = f"{HOLD}: {holds}" if holds else ""
        unit = _unit(line.kind, self.units)
        self._table_row(line.label, unit, values, status, None, "plain", "wanted" if line.wanted else "plain")

    def _table_row(
        self,
        label: str,
        unit: str,
        values: Sequence[tuple[float | str | None, str]],
        status: str,
        reply: str | None,
        style: str,
        reply_style: str,
    ) -> None:
        span = self.cases if len(values) == 1 else 1
        shown = [(content, value_style, span) for content, value_style in values]
        self._fill([(label, style, 1), (unit, style, 1), *shown, (status, style, 1), (reply, reply_style, 1)])

    def _across(self, text: str, style: str, scale: float = 1) -> None:
        self._fill([(text, style, len(self.widths))], scale)

    def _fill(self, cells: Sequence[tuple[float | str | None, str, int]], scale: float = 1) -> None:
        """One row of (content, style, columns spanned). Its height is set here, as merged cells do not set theirs."""
        column, lines = 0, 1
        for content, style, span in cells:
            if span > 1:
                self.sheet.merge_range(self.row, column, self.row, column + span - 1, "", self.styles[style])
            write_row(self.sheet, self.row, [content], self.styles[style], column)
            room = int(sum(self.widths[column : column + span]) * 1.2 / scale)
            if isinstance(content, str) and len(content) > room:
                lines = max(lines, len(textwrap.wrap(content, room)))
            column += span
        self.sheet.set_row(self.row, min(_GREATEST_HEIGHT, lines * _LINE_HEIGHT * scale + 1))
        self.row += 1
