"""Makers' tables and YAML as records of numbers in SI.

A unit that the file lacks comes from an option, never a guess.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from selector.errors import QuantityError, UnreadableFile, suggestion
from selector.reading.documents import parse_json, parse_yaml
from selector.reading.grids import Cell, Grid, Sheet, cell_text, delimited_sheet, is_workbook, workbook_sheets
from selector.reading.headers import as_unit, is_number
from selector.reading.names import column_names, splits, words
from selector.reading.text import decode, read_bytes
from selector.service.fields import identifier, printable
from selector.units.numbers import Decimal, decimal_evidence, is_unknown, split_number
from selector.units.parsing import describe_kinds, find_unit, parse_unit

# Field -> the kind of its unit; None for a plain number.
KINDS: dict[str, str | None] = {
    "flow": "flow",
    "best_flow": "flow",
    "head": "length",
    "npshr": "length",
    "diameter": "length",
    "trim_step": "length",
    "power": "power",
    "end_power": "power",
    "speed": "speed",
    "efficiency": "percent",
    "price": None,
    "stages": None,
    "most_stages": None,
}
_LIKE = {"minimum_flow": "flow", "shutoff_head": "head"}  # only a datasheet has these
_SAME_UNIT = {"best_flow": "flow", "npshr": "head", "end_power": "power", "trim_step": "diameter"}
_MAY_BE_ZERO = ("flow", "head", "efficiency", "npshr", "power", "price")
_MOST_RECORDS = 20_000
_CURVE_FIELDS = {*KINDS, "name", "model"} - {"best_flow", "end_power"}
# What a spreadsheet shows in place of a value.
_ERROR = re.compile(
    r"#(N/A|NV$|UNCALCULATED|GETTING_DATA|DATE$|ERROR|[^\W\d][\w/]*[!?]$|#{2,}$)|Err:\d{3}$", re.IGNORECASE
)
_DOLLARS = re.compile(r"(?i)usd|us ?\$|\$|(us )?dollars|each")
CurveUnits = Mapping[str, str]


class MissingUnit(UnreadableFile):
    """A number whose unit neither the file nor an option gives."""


def is_error(cell: object) -> bool:
    return isinstance(cell, str) and bool(_ERROR.match(cell))


def is_blank(cell: object) -> bool:
    return not is_error(cell) and is_unknown(cell)


def is_comment(row: Sequence[Cell]) -> bool:
    return bool(row) and cell_text(row[0]).startswith("#") and not is_error(row[0])


def refuse_error(cell: object, where: str, field: str) -> None:
    if is_error(cell):
        raise UnreadableFile(
            f"{where}, {field}: '{printable(str(cell))[:80]}' is not a value;"
            " mend the formula, recalculate and save the workbook, or type the value"
        )


def unused_note(columns: Iterable[str]) -> list[str]:
    names = ", ".join(f"'{column}'" for column in columns)
    return [f"Columns not used: {names}."] if names else []


def _in_dollars(price: str, heading_unit: str | None) -> str:
    """The bare figure. Any other currency or a multiplier is refused, as the cost of power is in dollars."""
    figure = _DOLLARS.sub("", price).strip()
    other_unit = _DOLLARS.sub("", heading_unit or "").strip()
    if other_unit or re.search(r"[^\d\s.,'’+\-−eE]", figure):
        written = printable(f"{price} {other_unit}".strip())[:40]
        raise QuantityError(f"'{written}' is not a sum in US dollars; convert it, and give the plain figure")
    return figure


class Record(NamedTuple):
    """One row or block: its cells by field, and the units of its headings."""

    where: str
    cells: dict[str, Any]
    units: CurveUnits
    decimal: Decimal = "usual"
    labels: Mapping[str, str] | None = None  # what the file calls each field, for messages
    others: Mapping[str, Cell] = MappingProxyType({})  # the cells that give no field, by heading

    @property
    def name(self) -> str:
        """The maker and the model, as far as they are given."""
        return " ".join(filter(None, (self.text("name"), self.text("model"))))

    def has(self, field: str) -> bool:
        return not is_blank(self.cells.get(field))

    def other_text(self, column: str) -> str:
        return printable(cell_text(self.others.get(column)))[:120]

    def other_number(self, column: str) -> float | None:
        """Without regard to its unit. None for words."""
        cell = self.others.get(column)
        refuse_error(cell, self.where, column)
        try:
            return split_number(cell, self.decimal)[0] if isinstance(cell, str) else cell
        except QuantityError:
            return None

    def text(self, field: str) -> str:
        value = self.cells.get(field)
        refuse_error(value, self.where, field)
        return printable(cell_text(value) if isinstance(value, float) else str(value or ""))[:120]

    def number(self, field: str, as_written: bool = False) -> float | None:
        """In SI, or `as_written` without regard to its unit."""
        cell, kind = self.cells.get(field), KINDS[_LIKE.get(field, field)]
        refuse_error(cell, self.where, (self.labels or {}).get(field, field))
        if is_unknown(cell):
            return None
        try:
            written = _in_dollars(str(cell), self.units.get(field)) if field == "price" else str(cell)
            number, unit = (cell, "") if isinstance(cell, float) else split_number(written, self.decimal)
            if not 0 <= number < 1e12 or (number == 0 and field not in _MAY_BE_ZERO):
                raise QuantityError(f"{number:g} is not possible; check its sign")
            if 0 < number < 1e-30 or (field.endswith("stages") and number % 1):
                raise QuantityError(f"{number:g} is not possible; correct it")
            if kind is None or as_written:
                return number
            value = parse_unit(unit or self._unit(field, number), (kind,)).to_si(number)
            if field == "efficiency" and value > 1:
                raise QuantityError(f"{value:.0%} is not possible; check its unit")
        except QuantityError as error:
            raise UnreadableFile(f"{self.where}, {(self.labels or {}).get(field, field)}: {error}") from None
        return value

    def _unit(self, field: str, number: float) -> str:
        only_one = {"speed": "rpm", "efficiency": "%" if number > 1 else "fraction"}
        if (
            unit := self.units.get(field)
            or self.units.get(f"option {_SAME_UNIT.get(field, field)}")
            or only_one.get(field)
        ):
            return unit
        raise MissingUnit(
            f"{self.where}, {field}: the file gives no unit;"
            f" pass --curve-unit {field}=UNIT ({describe_kinds([KINDS[_LIKE.get(field, field)] or ''])}),"
            " with any others, as in --curve-unit flow=m3/h,head=m"
        )


def parse_curve_units(options: Sequence[str]) -> dict[str, str]:
    """Read --curve-unit flow=m3/h,head=m. A unit for head serves NPSHr too, and so on, where that has none."""
    units = {}
    for pair in (pair for option in options for pair in option.split(",")):
        field, _, unit = (part.strip() for part in pair.partition("="))
        known = [name for name, kind in KINDS.items() if kind]
        if (field := identifier(field)) not in known:
            raise UnreadableFile(f"--curve-unit {pair}: write it as flow=m3/h; {suggestion(field, known)}")
        try:
            parse_unit(unit, (KINDS[field] or "",))
        except QuantityError as error:
            raise UnreadableFile(f"--curve-unit {pair}: {error}") from None
        units[field] = units[f"option {field}"] = unit
    return units


@cache
def _names() -> dict[frozenset[str], str]:
    spellings = {field: [field] for field in KINDS} | {
        field: [field, *more] for field, more in column_names()["vendor_names"].items()
    }
    return {words(spelling): field for field, more in reversed(spellings.items()) for spelling in more}


def field_of(heading: Cell) -> tuple[str, str | None] | None:
    """The field that a heading or a key names, and its unit."""
    if not isinstance(heading, str) or len(heading) > 100:
        return None
    for name, unit, _ in splits(re.sub(r"(?i)[ ,_]*(\$|usd)$", "", heading.lstrip("# "))):
        if field := _names().get(words(name)):
            if words(name) & {"bhp", "horsepower"}:
                unit = unit or "hp"
            return field, unit if KINDS.get(field) or field == "price" else None
        if _is_discharge(name) and (not unit or ((found := find_unit(unit)) and found.kind == "flow")):
            return "flow", unit
    return None


def _is_discharge(name: str) -> bool:
    """The word means flow, unless its unit or another column says that it is a nozzle or a pressure."""
    return words(name) - words("q rate flow pump") == words("discharge")


def load(path: Path) -> Sheet | dict[str, Any] | list[Any] | str:
    """A table as its sheet, YAML or JSON as its data, an EPANET file as its text."""
    content, name, suffix = read_bytes(path), printable(path.name), path.suffix.lower()
    if is_workbook(content):
        sheets = [sheet for sheet in workbook_sheets(content, name) if _merit(sheet.grid) > 1]
        if len(sheets) != 1:
            raise UnreadableFile(
                f"{name} has {len(sheets)} sheets with headings such as flow and head; keep one pump to a workbook"
            )
        return sheets[0]
    text = decode(content, name)[0]
    if suffix in (".yaml", ".yml", ".json"):
        documents = [parse_json(text, name)] if suffix == ".json" else parse_yaml(text, name)
        if len(documents) != 1 or not isinstance(documents[0], dict | list):
            raise UnreadableFile(f"{name} should hold one block of 'key: value' lines")
        return documents[0]
    return text if re.search(r"(?im)^[ \t]*\[(CURV|PUMPS|JUNC)[A-Z]*\]", text) else delimited_sheet(text, name, _merit)


def _merit(grid: Grid) -> int:
    return max((len({named[0] for cell in row[:100] if (named := field_of(cell))}) for row in grid[:30]), default=0)


def decimal_of(sheet: Sheet) -> Decimal:
    proved = {
        decimal_evidence(cell) for row in sheet.grid for cell in row if isinstance(cell, str) and is_number(cell)
    } - {None}
    if len(proved) == 1:
        return proved.pop() or "usual"
    return "usual" if sheet.delimiter in (",", None) else "unsettled"


def table_records(sheet: Sheet, name: str, options: CurveUnits, of_curve: bool = False) -> Iterator[Record]:
    """The rows under the first line of headings, and under its row of units if it has one."""
    grid, most = sheet.grid, _merit(sheet.grid)
    if most < 2 or len(grid) > _MOST_RECORDS:
        raise UnreadableFile(
            f"{name} needs a line of headings such as 'flow [m3/h], head [m]', and at most {_MOST_RECORDS:,} rows"
        )
    start = next(index for index, row in enumerate(grid) if _merit([row]) == most)
    columns: dict[str, int] = {}
    units = dict(options)
    below = next((row for row in grid[start + 1 :] if row), [])
    has_units = not any(map(is_number, below)) and any(map(as_unit, below))
    others: dict[str, int] = {}
    headings = [printable(cell_text(cell))[:100] for cell in grid[start]]
    headings += [""] * (max(map(len, grid[start:])) - len(headings))
    for index, heading in sorted(enumerate(headings), key=lambda pair: "disch" in pair[1].lower()):
        refuse_error(heading, f"{name}, row {start + 1}", f"column {index + 1}")
        named = field_of(heading)
        second_flow = "disch" in heading.lower() and "flow" in columns and not (named and named[1])
        if not named or second_flow or (of_curve and named[0] not in _CURVE_FIELDS):
            if heading or any(row[index] is not None for row in grid[start + 1 :] if index < len(row)):
                others[heading if heading and heading not in others else f"column {index + 1}"] = index
        else:
            if columns.setdefault(named[0], index) != index:
                raise UnreadableFile(
                    f"{name}: two columns give {named[0]}; give one row for each point, with a diameter or speed column"
                )
            under = cell_text(below[index]).strip("#[]() -") if has_units and index < len(below) else ""
            if stated := named[1] or under:
                units[named[0]] = stated
    if "efficiency" in columns and "efficiency" not in units:
        cells = [cell_text(row[columns["efficiency"]]) for row in grid[start + 1 :] if columns["efficiency"] < len(row)]
        if any(re.match(r"[2-9]|1\d", cell) for cell in cells):
            units["efficiency"] = "%"
    decimal = decimal_of(sheet)
    for number, row in enumerate(grid[start + 1 :], start + 2):
        remark = is_comment(row) or (sum(cell is not None for cell in row) < 2 and not any(map(is_error, row)))
        if not remark and not (has_units and row is below):
            if sheet.delimiter and len(row) > len(grid[start]):
                raise UnreadableFile(
                    f"{name}, row {number}: more cells than headings; put quotes round a number with a comma"
                )
            padded = [*row, *[None] * (len(headings) - len(row))]
            own, rest = ({key: padded[index] for key, index in part.items()} for part in (columns, others))
            yield Record(f"{name}, row {number}", own, units, decimal, others=rest)


def block_record(block: Any, where: str, units: CurveUnits, others: Sequence[str] = ()) -> Record:
    """A YAML block. Its keys are named as a table's headings are; `others` are further keys that it may have."""
    if not isinstance(block, dict):
        raise UnreadableFile(f"{where}: a block of 'key: value' lines belongs here")
    stated = block.get("units") or {}
    if not isinstance(stated, dict) or not all(
        key in KINDS and isinstance(unit, str) and find_unit(unit) for key, unit in stated.items()
    ):
        raise UnreadableFile(f"{where}, units: write them as {{flow: m3/h, head: m}}")
    own = {**units, **stated}
    record = Record(where, {}, own)
    for key, value in block.items():
        if named := field_of(key):
            record.cells[named[0]] = value
            if named[1]:
                own[named[0]] = named[1]
        elif key not in (*others, "units", "format", "note"):
            raise UnreadableFile(
                f"{where}: the key '{printable(key)}' is not known; {suggestion(key, [*_names().values(), *others])}"
            )
    return record
