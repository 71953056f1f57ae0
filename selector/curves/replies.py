"""The makers' replies on returned datasheets, as offers."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from selector.curves.records import Record, is_blank, refuse_error
from selector.errors import UnreadableFile
from selector.reading.grids import Cell, Sheet, cell_text, is_workbook, workbook_sheets
from selector.reading.text import read_bytes
from selector.service.fields import printable

# The words by which a sheet is read. The view that writes it takes them from here.
REPLY, UNIT, TAG, PUMP_TYPE, SHARING = "Maker's reply", "Unit", "Tag", "Pump type", "Pumps that share the flow"
LABELS = {
    "flow": "Flow, one pump",
    "head": "Head",
    "name": "Maker",
    "model": "Model",
    "price": "Price, one pump",
    "efficiency": "Efficiency",
    "power": "Shaft power",
    "npshr": "NPSH required (NPSH3)",
    "best_flow": "Best-efficiency flow",
    "minimum_flow": "Minimum continuous flow",
    "shutoff_head": "Greatest head",
    "end_power": "Greatest power",
    "speed": "Speed",
    "stages": "Stages",
    "diameter": "Impeller diameter",
}
ASKED = {
    "flow": LABELS["flow"],
    "head": LABELS["head"],
    "specific_gravity": "Specific gravity",
    "viscosity": "Viscosity",
    "fluid": "Name",
}
_FIELDS = {label.casefold(): field for field, label in LABELS.items()}
_AGREED = frozenset({"yes", "ok", "agreed", "confirmed", "comply", "complies", "noted"})


class Reply(NamedTuple):
    """`record` is of one pump, and `pumps` of them share the flow. `remarks` are the replies on any other line."""

    record: Record
    pump_type: str
    pumps: int
    remarks: tuple[str, ...]
    asked: Mapping[str, str]  # what the sheet said of the service, with its unit, by the keys of ASKED


class _Line(NamedTuple):
    label: str
    unit: str
    asked: Cell
    reply: Cell


def read_replies(path: Path, tag: str) -> list[Reply] | None:
    """A reply for each filled-in sheet of this tag. None if the file holds no datasheets."""
    content, name = read_bytes(path), printable(path.name)
    sheets = workbook_sheets(content, name) if is_workbook(content) else []
    forms = {}
    for sheet in sheets:
        lines = list(_lines(sheet))
        if _asked(lines, TAG):
            forms[sheet.name or ""] = lines
    if not forms:
        return None
    replies = [
        _reply(f"{name}, sheet '{printable(sheet)}'", printable(path.stem), lines)
        for sheet, lines in forms.items()
        if _asked(lines, TAG).casefold().split() == tag.casefold().split()
    ]
    if not replies:
        tags = [printable(_asked(lines, TAG)) for lines in forms.values()]
        raise UnreadableFile(
            f"{name} has no datasheet for {tag}, only for {', '.join(tags[:8])}{' and others' if tags[8:] else ''};"
            " ask the maker for it, or name another service with --tag"
        )
    filled = [reply for reply in replies if reply.record.cells.keys() & {"efficiency", "power"}]
    if not filled:
        raise UnreadableFile(
            f"{replies[0].record.where}: '{LABELS['efficiency']}' and '{LABELS['power']}' are blank;"
            f' fill in at least one, in the column "{REPLY}"'
        )
    return filled


def _lines(sheet: Sheet) -> Iterator[_Line]:
    """The rows under the first heading. They are found by their words, so a maker may add rows and columns."""
    columns: tuple[int, ...] = ()
    for row in sheet.grid:
        if REPLY in row and UNIT in row[1:]:
            unit = row.index(UNIT, 1)
            columns = (unit - 1, unit, unit + 1, row.index(REPLY))
        elif columns:
            label, stated, asked, reply = (row[column] if column < len(row) else None for column in columns)
            yield _Line(cell_text(label), cell_text(stated), asked, reply)


def _asked(lines: list[_Line], label: str) -> str:
    return next((cell_text(line.asked) for line in lines if line.label == label), "")


def _reply(where: str, maker: str, lines: list[_Line]) -> Reply:
    cells: dict[str, Cell] = {"name": maker}
    units, remarks = {}, []
    for label, unit, asked, reply in lines:
        field, words = _FIELDS.get(label.casefold()), cell_text(reply)
        if is_blank(reply) or (field not in ("name", "model") and words.casefold().rstrip(".") in _AGREED):
            continue
        refuse_error(reply, where, printable(label))
        if field:
            cells[field] = reply
            is_fraction = field == "efficiency" and isinstance(reply, float) and reply <= 1
            if not is_fraction:
                units[field] = unit
        elif words.casefold() != cell_text(asked).casefold():
            remarks.append(printable(f"{label}: {words} {unit if isinstance(reply, float) else ''}").strip()[:200])
    sharing = _asked(lines, SHARING)
    refuse_error(sharing, where, SHARING)
    pumps = max(1, int(sharing)) if sharing.isdecimal() else 1
    stated = {line.label: f"{cell_text(line.asked)} {line.unit}".strip() for line in lines if not is_blank(line.asked)}
    service = {name: printable(stated[label])[:120] for name, label in ASKED.items() if label in stated}
    return Reply(Record(where, cells, units, labels=LABELS), _asked(lines, PUMP_TYPE), pumps, tuple(remarks), service)
