"""The sheets of an xls file."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from selector.reading import limits
from selector.reading.formats import shown
from selector.reading.pages import UNCALCULATED, Page, error_text

_FORMULA, _END_OF_SHEET = 0x06, 0x0A  # kinds of record
_EMPTY_RESULT = b"\x03\x00\x00\x00\x00\x00\xff\xff"
_EMPTY_TEXT = b"\x17\x00"  # "" in a formula


def pages(content: bytes) -> Iterator[Page]:
    with xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    ) as book:
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            page = Page(sheet.name, bool(sheet.visibility))
            filled = [(row, width) for row in range(sheet.nrows) if (width := _width(sheet.row_types(row)))]
            height, width = filled[-1][0] + 1 if filled else 0, max((width for _, width in filled), default=0)
            page.excess = limits.excess(height, width, height * width)
            if not page.excess:
                _read(book, sheet, filled, page)
                for row, column in _uncalculated(book, book._sh_abs_posn[index]):
                    page.put(row, column, UNCALCULATED)
            book.unload_sheet(index)
            yield page


def _width(kinds: Any) -> int:
    return len(bytes(kinds).rstrip(bytes([xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK])))


def _read(book: Any, sheet: Any, filled: list[tuple[int, int]], page: Page) -> None:
    layout = page.layout
    layout.merges = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
    layout.hidden_rows = {row for row, about in sheet.rowinfo_map.items() if about.hidden}
    layout.hidden_columns = {column for column, about in sheet.colinfo_map.items() if about.hidden}
    for row, width in filled:
        for column, cell in enumerate(sheet.row_slice(row, 0, width)):
            if cell.value != "":
                style = book.xf_list[cell.xf_index]
                page.put(row, column, _value(book, cell, book.format_map.get(style.format_key)))
                if style.font_index < len(book.font_list) and book.font_list[style.font_index].struck_out:
                    layout.struck.add((row, column))


def _value(book: Any, cell: Any, number_format: Any) -> Any:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_text(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
        except (OverflowError, ValueError):
            return "#DATE"
    if cell.ctype == xlrd.XL_CELL_NUMBER and number_format:
        return shown(cell.value, number_format.format_str or "")
    return cell.value


def _uncalculated(book: Any, position: int) -> list[tuple[int, int]]:
    """A writer that cannot calculate leaves every result empty. In a calculated sheet, an empty one comes from ""."""
    places = []
    while position + 4 <= len(book.mem):
        kind, length = struct.unpack_from("<HH", book.mem, position)
        if kind == _END_OF_SHEET:
            break
        if kind == _FORMULA:
            record = book.mem[position + 4 : position + 4 + length]
            if record[6:14] != _EMPTY_RESULT:
                return []
            if _EMPTY_TEXT not in record[22:] or book.user_name == "None":  # the name that xlwt signs with
                places.append(struct.unpack_from("<HH", record))
        position += 4 + length
    return places
