"""results.xlsx: the user's own table, with the results beside it."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from selector.audit.record import Head
from selector.reading.grids import Cell
from selector.units.display import Units, from_si, to_si, unit_label
from selector.views.brief import Brief
from selector.views.equipment import LOAD_BASIS, total_load
from selector.views.sheet_look import Look

_LAST_ROW = 1_048_575
_MOST_IN_MEMORY = 2500  # services
_PIXELS = 7  # to a character of a column's width
_PAGE_WIDTH = {False: 88, True: 124}  # characters between the margins of A4 and Letter, upright and landscape
_HEADING = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}
OWN_HEADING, ADDED_HEADING = _HEADING | {"bg_color": "#E7EAEE"}, _HEADING | {"bg_color": "#DCEBFA"}


@contextmanager
def new_workbook(path: Path, created: datetime, streamed: bool = True) -> Iterator[Any]:
    """Nothing becomes a formula or a link, as only write_row below fills cells.

    A `streamed` workbook needs little memory, but is slower and must have its rows written in order.
    """
    content = io.BytesIO()
    book = Workbook(content, {"constant_memory": streamed, "in_memory": not streamed, "tmpdir": str(path.parent)})
    book.set_properties({"created": created})
    yield book
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None
    path.write_bytes(content.getvalue())


def write_row(sheet: Any, row: int, cells: Iterable[Cell | int], style: Any = None, first: int = 0) -> None:
    for column, cell in enumerate(cells, first):
        if isinstance(cell, str) and cell:
            # XlsxWriter takes a string between <r> and </r> as ready-made XML.
            sheet.write_string(row, column, f"{cell} " if cell.startswith("<r>") else cell[:32000], style)
        elif isinstance(cell, int | float):
            sheet.write_number(row, column, cell, style)
        elif style:
            sheet.write_blank(row, column, None, style)


def _added_columns(units: Units) -> dict[str, int]:
    power = unit_label("power", units)
    return {
        "Result": 19, "Recommended type": 20, "Recommended pump": 32, "Runners-up": 30, "Close call with": 18,
        "Engineer's choice": 18, "Needs attention": 24, "Efficiency [%]": 11, f"Shaft power [{power}]": 11,
        f"Motor [{power}]": 10, "Driver": 16, "Deciding reasons": 70, "Cautions": 70, "Assumptions": 50,
        "Inferred from names": 70, "To find out": 50,
    }  # fmt: skip


def _figure(value: float | None, kind: str, units: Units, digits: int = 3) -> float | None:
    return None if value is None else float(f"{from_si(to_si(value, kind), kind, units):.{digits}g}")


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
        _figure(brief.shaft_power_kw, "power", units, 4),
        _figure(brief.motor_kw, "power", units, 4),
        brief.motor,
        " ".join(brief.reasons),
        " ".join(brief.errors or brief.cautions),
        " ".join(brief.assumptions),
        " ".join(brief.inferred),
        " ".join(brief.questions),
    ]


def write_workbook(path: Path, head: Head, briefs: Sequence[Brief], units: Units, look: Look | None = None) -> None:
    with new_workbook(path, datetime.fromisoformat(head.created), streamed=len(briefs) > _MOST_IN_MEMORY) as book:
        own, added = book.add_format(OWN_HEADING), book.add_format(ADDED_HEADING)
        results = book.add_worksheet("Results")
        if look:
            _results_alike(book, results, head, briefs, units, look)
        else:
            _results(results, head, briefs, units, own, added)
        findings = ((brief.tag, *finding) for brief in briefs for finding in brief.findings)
        _listing(
            book,
            "Findings",
            {"Tag": 14, "Type": 20, "Status": 12, "Rule": 34, "Points": 8, "Finding": 100, "Source": 60, "Layer": 12},
            findings,
            added,
        )
        problems = (
            (brief.tag, brief.where, kind, text)
            for brief in briefs
            for kind, texts in (
                ("invalid", brief.errors),
                ("no fit", brief.reasons if brief.status == "no_fit" else ()),
                ("warning", brief.warnings),
            )
            for text in texts
        )
        _listing(book, "Problems", {"Tag": 14, "Where": 36, "Kind": 10, "Problem": 140}, problems, added)
        stamp, source = head.stamp, head.source
        about = [
            *([("Project", stamp.title)] if stamp.title else []),
            ("Record", stamp.id),
            ("Date", stamp.created),
            ("Program", f"pump-selector {stamp.version}"),
            ("Knowledge", stamp.knowledge),
            ("File", source.file),
            ("Sheet", source.sheet),
            *(("Remark", remark) for remark in source.remarks),
            *(
                (
                    f"Column '{c.heading}'",
                    " ".join(filter(None, (c.field, c.unit and f"[{c.unit}]", c.note))) or "not used",
                )
                for c in source.columns
            ),
        ]
        _listing(book, "About", {"Item": 44, "Value": 80}, about, added)
        _listing(book, "Equipment list", _equipment_columns(units), (_equipment_cells(b, units) for b in briefs), added)
        _load_list(book, briefs, added)
        for sheet in book.worksheets():
            sheet.set_footer(f"&LRecord {stamp.id}&RPage &P of &N")


def _equipment_columns(units: Units) -> dict[str, int]:
    flow, head, power = (unit_label(kind, units) for kind in ("flow", "head", "power"))
    return {
        "Tag": 14, "Service": 30, "Status": 20, "Type": 36, "Duty units": 8, "Standby units": 9, f"Flow [{flow}]": 10,
        f"Head [{head}]": 9, "Speed [rpm]": 9, f"NPSH margin [{head}]": 10, f"Shaft power [{power}]": 11,
        f"Driver rating [{power}]": 11, "Driver": 16, "Driver sized for": 26, "Seal": 30,
        "Material, for a materials engineer to confirm": 44,
    }  # fmt: skip


def _equipment_cells(brief: Brief, units: Units) -> list[Cell | int]:
    if not (item := brief.equipment):
        return [brief.tag, brief.service, brief.status.replace("_", " ")]
    return [
        brief.tag,
        brief.service,
        item.status + (", provisional" if brief.provisional else ""),
        item.name + (" (engineer's choice)" if brief.chosen else ""),
        item.duty_units,
        item.standby_units,
        _figure(brief.flow_m3h, "flow", units, 4),
        _figure(brief.head_m, "head", units, 4),
        _figure(item.speed_rpm, "speed", units),
        _figure(item.npsh_margin_m, "head", units, 2),
        _figure(brief.shaft_power_kw, "power", units),
        _figure(item.driver_kw, "power", units, 4),
        brief.motor,
        item.driver_case,
        item.seal,
        " or ".join(item.materials),
    ]


def _load_list(book: Any, briefs: Sequence[Brief], style: Any) -> None:
    """In kW whatever the units, as electrical loads are. The total stands apart, so that a filter leaves it alone."""
    columns = {
        "Tag": 14, "Service": 30, "Driver": 16, "Duty units": 8, "Standby units": 9, "Absorbed [kW]": 11,
        "Running [kW]": 11, "Standby [kW]": 11, "Connected [kW]": 11,
    }  # fmt: skip
    rows = [
        (b.tag, b.service, b.motor, item.duty_units, item.standby_units, *(round(kw, 2) for kw in item.load or ()))
        for b in briefs
        if (item := b.equipment)
    ]
    _listing(book, "Load list", columns, rows, style)
    sheet, total = book.get_worksheet_by_name("Load list"), total_load(brief.equipment for brief in briefs)
    write_row(sheet, len(rows) + 2, ["Total", None, None, None, None, *(round(kw, 2) for kw in total)], style)
    write_row(sheet, len(rows) + 3, [LOAD_BASIS])


def _results(sheet: Any, head: Head, briefs: Sequence[Brief], units: Units, own: Any, added: Any) -> None:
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
        for column in range(left + (row == top), right + 1)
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


def _listing(book: Any, name: str, columns: dict[str, int], rows: Iterable[Sequence[Cell | int]], style: Any) -> None:
    sheet = book.add_worksheet(name)
    for column, size in enumerate(columns.values()):
        sheet.set_column(column, column, size)
    write_row(sheet, 0, columns, style)
    last = 0
    for last, cells in enumerate(rows, 1):
        if last == _LAST_ROW:
            write_row(sheet, last, ["The sheet is full; the rest is in record.json."])
            break
        write_row(sheet, last, cells)
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.freeze_panes(1, 0)
