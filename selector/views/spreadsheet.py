"""Open a workbook and fill its cells, so that text stays text."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from selector.reading.grids import Cell
from selector.units.display import Units, from_si, to_si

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


def cell_figure(value: float | None, kind: str, units: Units, digits: int = 3) -> float | None:
    return None if value is None else float(f"{from_si(to_si(value, kind), kind, units):.{digits}g}")
