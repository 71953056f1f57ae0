"""Find a table's header among title rows, and read its tiers and its row of units."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from selector.errors import QuantityError, UnreadableFile, suggestion
from selector.reading.grids import Cell, Grid, cell_text
from selector.reading.names import ONLY_ALONE, TABLE_FIELDS, Meaning, is_foreign_group, is_qualifier, understand, words
from selector.service.fields import Quantity, identifier, printable
from selector.service.model import READERS
from selector.units.parsing import find_unit, parse_unit

Overrides = Mapping[str, Meaning | None]  # by the words of a heading; None means ignore
_SEARCHED_ROWS = 100
_UNDER_UNKNOWN_GROUP = 10  # added to the rank
_GIVE_THE_HEAD = ("head", "differential_pressure", "discharge_pressure")
_MONEY = re.compile(r"[$€£¥]|\b(USD|EUR|GBP|CAD|AUD|INR|CNY|JPY|CHF)\b")
_NUMBER = re.compile(r"[-+−]?\s?[.,]?\d[\d.,\s]*(e[-+]?\d+)?", re.IGNORECASE)


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    meaning: Meaning | None
    forced: bool = False


@dataclass(frozen=True)
class Header:
    """Rows `start` up to but not including `end`, counted from 0."""

    start: int
    end: int
    columns: list[Column]

    @property
    def fields(self) -> set[str]:
        return {column.meaning.field for column in self.columns if column.meaning}


def heading_key(heading: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", heading.casefold()))


def parse_overrides(options: Sequence[str]) -> dict[str, Meaning | None]:
    """Read --column "HEADING=field [unit]"."""
    overrides: dict[str, Meaning | None] = {}
    for option in options:
        match = re.fullmatch(r"(.+)=\s*([\w -]+?)\s*(?:[\[(](.+)[\])])?\s*", option)
        if not match:
            raise UnreadableFile(f'--column "{option}" is not understood; write it as --column "Q=flow [m3/h]"')
        field, unit = identifier(match[2]), match[3]
        if field != "ignore" and field not in TABLE_FIELDS:
            raise UnreadableFile(
                f'--column "{option}": {field} is not an input; {suggestion(field, [*TABLE_FIELDS, "ignore"])}'
            )
        if unit and isinstance(reader := READERS.get(field), Quantity):
            try:
                parse_unit(unit, reader.kinds)
            except QuantityError as error:
                raise UnreadableFile(f'--column "{option}": {error}') from None
        overrides[heading_key(match[1])] = None if field == "ignore" else Meaning(field, unit, rank=-1)
    return overrides


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or bool(cell and _NUMBER.fullmatch(cell))


def as_unit(cell: Cell) -> str | None:
    """The unit in a cell of a units row, without its brackets."""
    text = re.sub(r"^#?\s*(?:[(\[](.*)[)\]])?", r"\1", cell) if isinstance(cell, str) else ""
    return text if text and find_unit(text) else None


def named_fields(row: Sequence[Cell], overrides: Overrides) -> set[str]:
    """The inputs that the cells of one row name."""
    texts = [cell for cell in row if isinstance(cell, str) and not is_number(cell)]
    return {meaning.field for text in texts if (meaning := overrides.get(heading_key(text)) or understand(text))}


def find_header(grid: Grid, overrides: Overrides, start: int = 0) -> Header | None:
    """The header that names most inputs, the earliest of equals. It need not name the flow."""
    filled = islice((index for index in range(start, len(grid)) if grid[index]), _SEARCHED_ROWS)
    best: Header | None = None
    for anchor in filled:
        if named_fields(grid[anchor], overrides) or sum(map(bool, map(as_unit, _row(grid, anchor + 1)))) > 1:
            header = header_at(grid, anchor, overrides, start)
            if best is None or len(header.fields) > len(best.fields):
                best = header
            if (
                "flow" in best.fields
                and len(best.fields) > 1
                and any(map(is_number, _row(grid, max(anchor + 1, best.end))))
            ):
                break
    return best if best and best.fields else None


def _row(grid: Grid, index: int) -> list[Cell]:
    return grid[index] if index < len(grid) else []


def header_at(grid: Grid, anchor: int, overrides: Overrides, floor: int = 0) -> Header:
    """The header around a row of names: a tier of groups above it, and tiers or units below."""
    tiers = [anchor]
    for index in islice((index for index in range(anchor + 1, len(grid)) if grid[index]), 3):
        if not _continues_header(grid[index], grid[anchor]):
            break
        tiers.append(index)
    if anchor > floor and _is_group_row(grid[anchor - 1], grid[anchor]):
        tiers.insert(0, anchor - 1)
    rows = [grid[index] for index in tiers]
    width = max(map(len, rows))
    padded = [[printable(cell_text(cell)) for cell in row] + [""] * (width - len(row)) for row in rows]
    units = padded.pop() if len(padded) > 1 and _is_units_row(rows[-1]) else [""] * width
    above = grid[tiers[0] - 1] if tiers[0] > floor else []
    if above and width and not any(tier[0] for tier in padded) and named_fields(above[:1], overrides) == {"tag"}:
        padded[-1][0] = printable(cell_text(above[0]))  # the tag's heading stands beside a row of groups
    for upper, lower in pairwise(padded):
        # A group's heading, merged or not, stands once, over the first of its columns.
        for index in range(1, width):
            if not upper[index] and lower[index] and lower[index - 1] and not as_unit(lower[index - 1]):
                upper[index] = upper[index - 1]
    columns = [_column(index, [tier[index] for tier in padded], units[index], overrides) for index in range(width)]
    if any(c.meaning and c.meaning.field in _GIVE_THE_HEAD and c.meaning.rank < ONLY_ALONE for c in columns):
        columns = [replace(c, meaning=None) if c.meaning and c.meaning.rank >= ONLY_ALONE else c for c in columns]
    return Header(tiers[0], tiers[-1] + 1, columns)


def _is_units_row(row: Sequence[Cell]) -> bool:
    units = sum(bool(as_unit(cell)) for cell in row)
    return units > sum(
        isinstance(cell, str) and not as_unit(cell) and bool(understand(cell) or is_qualifier(cell)) for cell in row
    )


def _continues_header(row: Sequence[Cell], names: Sequence[Cell]) -> bool:
    texts = [cell for cell in row if isinstance(cell, str)]
    if any(map(is_number, row)) or any(re.match(r"[-+]?\d", text) and not as_unit(text) for text in texts[1:]):
        return False
    units = [text for text in texts if as_unit(text) and len(text) > 1] or [text for text in texts if text == "m"]
    parts = [
        text
        for text in texts
        if is_qualifier(text)
        or understand(text)
        or words(text) <= {"suction", "discharge", "differential", "available"}
    ]
    repeats = list(row) == list(names)
    return not repeats and (
        bool(units) or len(parts) > 1 or (len(parts) == 1 and row[0] is None and is_qualifier(parts[0]))
    )


def _is_group_row(row: Sequence[Cell], names: Sequence[Cell]) -> bool:
    groups = [(index, cell) for index, cell in enumerate(row) if cell is not None]
    if any(is_number(cell) or cell_text(cell).endswith(":") for _, cell in groups) or len(row) > len(names) + 2:
        return False
    return any(
        index > 0 and (understand(str(cell)) or is_foreign_group(str(cell)) or "pressure" in words(str(cell)))
        for index, cell in groups
    )


def _column(index: int, tiers: list[str], unit_cell: str, overrides: Overrides) -> Column:
    parts = list(dict.fromkeys(filter(None, tiers)))
    unit = as_unit(unit_cell) or (unit_cell.strip("#()[] ") if unit_cell not in parts else "")
    unit = "" if unit.lower() in ("unit", "units", "uom") else unit
    name = " ".join(parts)
    heading = f"{name} [{unit}]" if unit.strip("-–") else name
    meaning = understand(heading)
    if meaning is None and len(parts) > 1:
        own = understand(f"{parts[-1]} [{unit}]")
        if own and not is_foreign_group(parts[0]):
            meaning = replace(own, rank=own.rank + _UNDER_UNKNOWN_GROUP)
    if _MONEY.search(heading):
        meaning = None
    bare = re.sub(r"[(\[].*[)\]]", "", heading)
    for key in map(heading_key, (heading, name, f"column {index + 1}", bare, *parts[-1:])):
        if key in overrides:
            forced = overrides[key]
            stated = unit or next((u for u in re.findall(r"[(\[](.*)[)\]]", heading) if find_unit(u)), None)
            if forced and not forced.unit and isinstance(READERS.get(forced.field), Quantity):
                forced = replace(forced, unit=(meaning.unit if meaning else None) or stated)
            return Column(index, heading, forced, forced=True)
    return Column(index, heading, meaning)
