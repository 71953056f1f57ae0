"""results.xlsx: the results, then the findings, the problems, the reading, and the equipment and load lists."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from selector.audit.record import Head
from selector.moved import moved_to
from selector.reading.grids import Cell
from selector.units.display import Units, unit_label
from selector.views.brief import Brief
from selector.views.equipment import LOAD_BASIS, total_load
from selector.views.results_sheet import write_results
from selector.views.sheet_look import Look
from selector.views.spreadsheet import ADDED_HEADING, cell_figure, new_workbook, write_row

__getattr__ = moved_to("selector.views.spreadsheet", staying=globals())  # OWN_HEADING

_LAST_ROW = 1_048_575
_MOST_IN_MEMORY = 2500  # services


def write_workbook(path: Path, head: Head, briefs: Sequence[Brief], units: Units, look: Look | None = None) -> None:
    with new_workbook(path, datetime.fromisoformat(head.created), streamed=len(briefs) > _MOST_IN_MEMORY) as book:
        write_results(book, head, briefs, units, look)
        added = book.add_format(ADDED_HEADING)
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
        cell_figure(brief.flow_m3h, "flow", units, 4),
        cell_figure(brief.head_m, "head", units, 4),
        cell_figure(item.speed_rpm, "speed", units),
        cell_figure(item.npsh_margin_m, "head", units, 2),
        cell_figure(brief.shaft_power_kw, "power", units),
        cell_figure(item.driver_kw, "power", units, 4),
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
