"""The first sheet of results.xlsx: the user's own table, with the results beside it."""

from collections.abc import Sequence
from typing import Any

from selector.audit.record import Head
from selector.reading.grids import Cell
from selector.units.display import Units, unit_label
from selector.views.brief import Brief
from selector.views.sheet_look import Look
from selector.views.spreadsheet import ADDED_HEADING, OWN_HEADING, cell_figure, write_row

_PIXELS = 7  # to a character of a column's width
_PAGE_WIDTH = {False: 88, True: 124}  # characters between the margins of A4 and Letter, upright and landscape


def write_results(book: Any, head: Head, briefs: Sequence[Brief], units: Units, look: Look | None) -> None:
    sheet = book.add_worksheet("Results")
    if look:
        _results_alike(book, sheet, head, briefs, units, look)
    else:
        _results_plain(book, sheet, head, briefs, units)


def _added_columns(units: Units) -> dict[str, int]:
    power = unit_label("power", units)
    return {
        "Result": 19, "Recommended type": 20, "Recommended pump": 32, "Runners-up": 30, "Close call with": 18,
        "Engineer's choice": 18, "Needs attention": 24, "Efficiency [%]": 11, f"Shaft power [{power}]": 11,
        f"Motor [{power}]": 10, "Driver": 16, "Deciding reasons": 70, "Cautions": 70, "Assumptions": 50,
        "Inferred from names": 70, "To find out": 50,
    }  # fmt: skip


def _added_cells(brief: Brief, units: Units) -> list[Cell]:
    return [
        (brief.type_status or brief.status) + (", provisional" if brief.provisional else ""),
        brief.type,
        f"{brief.units} × {brief.name}" if brief.units > 1 else brief.name,
        ", ".join(brief.runners_up),
        ", ".join(brief.close_call),
        brief.chosen and f"{brief.chosen}: {brief.chosen_reason}",
        brief.attention[1] if brief.attention else "",
        None if brief.efficiency is None else round(brief.efficiency * 100, 1),
        cell_figure(brief.shaft_power_kw, "power", units, 4),
        cell_figure(brief.motor_kw, "power", units, 4),
        brief.motor,
        " ".join(brief.reasons),
        " ".join(brief.errors or brief.cautions),
        " ".join(brief.assumptions),
        " ".join(brief.inferred),
        " ".join(brief.questions),
    ]


def _results_plain(book: Any, sheet: Any, head: Head, briefs: Sequence[Brief], units: Units) -> None:
    own, added = book.add_format(OWN_HEADING), book.add_format(ADDED_HEADING)
    table, last_heading = head.source.table, head.source.header_end - 1
    width, columns = max(map(len, table)), _added_columns(units)
    for column in range(width):
        cells = [row[column] for row in table[last_heading : last_heading + 200] if len(row) > max(1, column)]
        sheet.set_column(column, column, min(36, max([9, *(len(str(cell or "")) + 2 for cell in cells[1:])])))
    for column, size in enumerate(columns.values(), width):
        sheet.set_column(column, column, size)
    by_row = {row - 1: brief for brief in briefs for row in brief.rows}
    for row, cells in enumerate(table):
        if row == last_heading:
            sheet.set_row(row, 45)
            write_row(sheet, row, [*cells, *[None] * (width - len(cells))], own)
            write_row(sheet, row, columns, added, width)
        else:
            write_row(sheet, row, cells)
            write_row(sheet, row, _added_cells(by_row[row], units) if row in by_row else (), first=width)
    sheet.autofilter(last_heading, 0, len(table) - 1, width + len(columns) - 1)
    sheet.freeze_panes(last_heading + 1, 1)


def _results_alike(book: Any, sheet: Any, head: Head, briefs: Sequence[Brief], units: Units, look: Look) -> None:
    """The user's sheet as it looks, and our columns in its typeface."""
    table, last_heading, columns = head.source.table, head.source.header_end - 1, _added_columns(units)
    formats = {number: book.add_format(style) for number, style in enumerate(look.styles)}
    by_row = {row - 1: brief for brief in briefs for row in brief.rows}
    first = dict(enumerate(look.styles)).get(look.cells.get((min(by_row, default=0), 0), 0), {})
    font = {key: first[key] for key in ("font_name", "font_size", "text_v_align") if key in first}
    heading, body = book.add_format(ADDED_HEADING | font), book.add_format(font)
    for column, (size, hidden, style) in look.columns.items():
        pixels = round(size * _PIXELS) if size else None
        sheet.set_column_pixels(column, column, pixels, formats.get(style or -1), {"hidden": hidden})
    for column, (name, size) in enumerate(columns.items(), look.width):
        sheet.set_column(column, column, max(size, len(name) + 4))
    # Not merge_range, which writes into later rows and so closes the present one.
    sheet.merge.extend(map(list, look.merges))
    covered = {
        (row, column)
        for top, left, bottom, right in look.merges
        for row in range(top, bottom + 1)
        for column in range(left, right + 1)
        if (row, column) != (top, left)
    }
    for row in range(look.height):
        if line := look.rows.get(row):
            sheet.set_row(row, line.size, formats.get(line.style or -1), {"hidden": line.hidden})
        values = dict(enumerate(table[row] if row < len(table) else ()))
        for column in range(look.width):
            value = None if (row, column) in covered else look.numbers.get((row, column), values.get(column))
            write_row(sheet, row, [value], formats.get(look.cells.get((row, column), -1)), column)
        if row == last_heading:
            write_row(sheet, row, columns, heading, look.width)
        else:  # a row with no cell would lose its height
            write_row(sheet, row, _added_cells(by_row[row], units) if row in by_row else [None], body, look.width)
    sheet.autofilter(last_heading, 0, len(table) - 1, look.width + len(columns) - 1)
    sheet.freeze_panes(last_heading + 1, look.frozen_columns)
    _page_alike(sheet, look, last_heading, sum(columns.values()))


def _page_alike(sheet: Any, look: Look, last_heading: int, added_width: int) -> None:
    """The user's columns print as before, and ours follow them."""
    if look.view.get("showGridLines") in ("0", "false"):
        sheet.hide_gridlines(2)
    if look.view.get("rightToLeft") in ("1", "true"):
        sheet.right_to_left()
    if look.landscape:
        sheet.set_landscape()
    sheet.set_paper(look.paper)
    if look.scale:
        sheet.set_print_scale(max(10, min(400, look.scale)))
        sheet.set_v_pagebreaks([look.width])
    else:  # so few pages across that the first holds all of the user's columns
        own_width = sum(line.size or 9 for line in look.columns.values() if not line.hidden)
        sheet.fit_to_pages(1 + int(added_width / max(own_width, _PAGE_WIDTH[look.landscape])), 0)
    sheet.repeat_rows(last_heading)
    sheet.repeat_columns(0)
