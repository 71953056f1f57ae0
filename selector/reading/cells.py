"""Turn one row of a table into the values of a service."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import pairwise
from typing import Any

from selector.errors import Problem, QuantityError
from selector.reading.grids import Cell, cell_text
from selector.reading.headers import Column, as_unit, is_number
from selector.reading.model import ANSWER_PREFIXES, ColumnReading, Entry
from selector.reading.names import TABLE_FIELDS, words
from selector.reading.unitless import ask_for_units, likely_inputs
from selector.service.fields import Gravity, Number, Quantity, Words
from selector.service.model import READERS
from selector.units.numbers import Decimal, is_unknown, parse_number, split_number
from selector.units.parsing import find_unit, parse_measure

_AGREEMENT = 0.02  # between two columns for one field
# An unused heading with one of these words may be the input that the list seems to lack.
_HINTS = {
    "viscosity": "viscosity",
    "npsh": "npsha",
    "npsha": "npsha",
    "density": "density",
    "gravity": "specific_gravity",
    "solids": "solids",
    "temperature": "temperature",
    "vapor": "vapor_pressure",
    "d50": "particle_size",
    "cw": "solids",
    "cv": "solids",
}
# What lists say in place of a figure.
_NO_FIGURE = {
    "temperature": {"amb", "ambient"},
    "npsha": {"flooded", "ample", "adequate", "submerged"},
    "solids": {"yes", "y", "present", "some", "possible", "trace", "traces"},
    "gas": {"yes", "y", "present", "some", "possible", "trace", "traces"},
    "viscosity": {"0", "0.0", "0.00", "0,0", "0,00"},
}
_SATURATED = {"sat", "satd", "sat'd", "saturated", "saturation", "bubble point", "at bubble point", "b.p", "bp"}
_SECOND_VALUE = re.compile(r"\s*(/\s*[\d.,]+|[(\[]\s*[\d.,]+\s*[)\]])$")
# Inputs whose names also head columns that mean something else: a plant's sector, which solvent, a NACE number.
_ALSO_EVERYDAY_WORDS = {
    "sector",
    "service_kind",
    "liquid_group",
    "solvent",
    "sour",
    "hygienic",
    "paper_stock",
    "abrasiveness",
    "driver",
}
_NOT_HINTS = {"required", "npshr", "r", "design", "ambient", "margin"}


class _NoUnit(Exception):
    """A bare number stands under a heading that has no unit."""

    def __init__(self, column: Column) -> None:
        self.column = column


def is_numeric(field: str) -> bool:
    return isinstance(READERS.get(field), Quantity | Number | Gravity)


def is_text(field: str) -> bool:
    return isinstance(READERS.get(field), Words)


class RowReader:
    """The columns of one header, grouped by the input that they give, best first."""

    def __init__(self, columns: Sequence[Column], decimal: Decimal) -> None:
        self.columns, self.decimal = columns, decimal
        self.by_field: dict[str, list[Column]] = {}
        for column in sorted(columns, key=_rank):
            if column.meaning:
                self.by_field.setdefault(column.meaning.field, []).append(column)
        self._unit_columns = {
            before.index: column.index
            for before, column in pairwise(columns)
            if before.meaning and not before.meaning.unit and is_numeric(before.meaning.field)
            if not column.meaning and words(column.heading) & {"unit", "units", "uom"}
        }
        self.likely = likely_inputs(columns)
        self._hints = {c: hint for c in columns if c not in self.likely and (hint := self._hint(c))}
        self.warnings = list(self._hints.values())

    def _hint(self, column: Column) -> str | None:
        if (
            column.meaning
            or column.forced
            or column.heading.startswith(ANSWER_PREFIXES)
            or column.index in self._unit_columns.values()
        ):
            return None
        name = column.heading.split("[")[0].split("(")[0].strip().lower()
        if "glycol" in words(name):
            return f"The column '{column.heading}' is not used. Name the glycol in fluid, as in 'propylene glycol 30%'."
        hinted = [_HINTS[word] for word in sorted(words(name) & _HINTS.keys()) if not words(name) & _NOT_HINTS]
        densities = {"density", "specific_gravity", "api_gravity"}
        present = {*self.by_field, *(densities if densities & self.by_field.keys() else ())}
        for field in (*get_close_matches(name.replace(" ", "_"), TABLE_FIELDS, n=1, cutoff=0.82), *hinted):
            if field not in present and not is_text(field):
                option = f'--column "{column.heading}={field}"'
                return f"The column '{column.heading}' is not used. If it is {field}, pass {option}."
        return None

    def readings(self) -> list[ColumnReading]:
        """How each column is understood, for the user to check."""
        readings = []
        for column in self.columns:
            meaning, note = column.meaning, None
            if meaning and (first := self.by_field[meaning.field][0]) is not column:
                equal = _rank(first) == _rank(column) and not is_text(meaning.field)
                note = f"must agree with '{first.heading}'" if equal else f"only where '{first.heading}' is empty"
            elif column.index in self._unit_columns.values():
                note = "gives the unit of the column before it"
            elif column in self._hints or column in self.likely:
                note = "looks like an input, but cannot be used as it is"
            if column.heading:
                field, unit = (meaning.field, meaning.unit) if meaning else (None, None)
                readings.append(ColumnReading(column.heading, field, unit, note, column.index + 1))
        return readings

    def read(self, row: Sequence[Cell], where: str, number: int) -> Entry:
        cells = [*row, *[None] * (len(self.columns) - len(row))]
        typed: dict[str, Any] = {}
        for column in self.columns:
            if cells[column.index] is not None:
                name = (
                    column.heading
                    if column.heading and column.heading not in typed
                    else f"{column.heading} (column {column.index + 1})"
                )
                typed[name] = cell_text(cells[column.index])
        entry = Entry(where, {}, typed, [number], warnings=list(self.warnings))
        unitless = {column: field for column, field in self.likely.items() if is_number(cells[column.index])}
        entry.warnings += [
            f"The column '{column.heading}' is not used. If it is {field}, pass --column \"{column.heading}={field}\"."
            for column, field in self.likely.items()
            if column not in unitless and cell_text(cells[column.index])[:1].isdigit()
        ]
        for field, columns in self.by_field.items():
            filled = [
                c for c in columns if cells[c.index] is not None and (is_text(field) or not is_unknown(cells[c.index]))
            ]
            if not filled and any(cell_text(cells[c.index]).upper() == "#N/A" for c in columns):
                entry.warnings.append(f"{field} is '#N/A', perhaps from a failed lookup; it is taken as not known.")
            if filled:
                try:
                    self._read_field(entry, field, filled, cells)
                except _NoUnit as lack:
                    unitless[lack.column] = field
                except QuantityError as error:
                    entry.problems.append(Problem(field, f"in column '{filled[0].heading}', {error}"))
        if unitless:
            only = next(iter(unitless.values())) if len(unitless) == 1 else ""
            entry.problems.append(Problem(only, ask_for_units(unitless)))
        if is_unknown(entry.values.get("case")):
            entry.values.pop("case", None)
        return entry

    def _read_field(self, entry: Entry, field: str, filled: list[Column], cells: list[Cell]) -> None:
        first, best = filled[0], self.by_field[field][0]
        assert first.meaning is not None
        if field in _NO_FIGURE and (word := cell_text(cells[first.index])).lower().rstrip(".") in _NO_FIGURE[field]:
            entry.warnings.append(f"{field} is '{word}', which is no figure, so it is taken as not known.")
            return
        if field == "vapor_pressure" and cell_text(cells[first.index]).lower().rstrip(".") in _SATURATED:
            entry.values.setdefault("bubble_point", "yes")
            return
        if at := first.meaning.measured_at:
            points = [(c.meaning.measured_at, self._value(c, cells)) for c in filled[:2] if c.meaning]
            if field == "viscosity" and len({temperature for temperature, _ in points}) == 2:
                entry.values["viscosity_points"] = [{"temperature": t, "viscosity": value} for t, value in points]
                return
            entry.warnings.append(
                f"{field} is given at {at} and used as it is; it should be at the pumping temperature."
            )
        value = self._value(first, cells)
        if field in _ALSO_EVERYDAY_WORDS and not first.forced and not _is_readable(field, value):
            entry.warnings.append(
                f"The column '{first.heading}' holds '{value[:40]}', which is no value of {field}, so it is not used."
            )
            return
        entry.values[field] = value
        if is_text(field):
            return
        if _rank(first) > _rank(best):
            entry.warnings.append(f"'{best.heading}' is empty, so {field} is taken from '{first.heading}'.")
        for rival in filled[1:]:
            if _rank(rival) == _rank(first) and not _agree(field, value, self._value(rival, cells)):
                raise QuantityError(
                    f"the value differs from that in '{rival.heading}' (column {rival.index + 1}),"
                    f" and both give {field};"
                    f' drop one with --column "column {rival.index + 1}=ignore"'
                )

    def _value(self, column: Column, cells: list[Cell]) -> str:
        """The cell as a service file would have it: a decimal point, and the unit after the number."""
        assert column.meaning is not None
        cell, field, unit = cells[column.index], column.meaning.field, column.meaning.unit
        reader = READERS.get(field)
        if not is_numeric(field):
            return cell_text(cell)
        if not isinstance(reader, Quantity):
            return cell_text(cell if isinstance(cell, float) else parse_number(cell, self.decimal))
        if isinstance(cell, str) and column.meaning.dual:
            cell = _SECOND_VALUE.sub("", cell)
        if isinstance(cell, str) and cell.replace(".", "").isalpha():
            return cell  # 'atm' or 'nil'; validation takes or refuses it
        number, own = (cell, "") if isinstance(cell, float) else split_number(cell or "", self.decimal)
        if column.index in self._unit_columns:
            unit = as_unit(cells[self._unit_columns[column.index]]) or cell_text(
                cells[self._unit_columns[column.index]]
            )
        if not (own or unit or number in reader.bare[1]):
            raise _NoUnit(column)
        return f"{number:.15g} {unit if _says_less(own, unit) else own}".removesuffix(" None").strip()


def _is_readable(field: str, value: str) -> bool:
    try:
        READERS[field].read(value)
    except ValueError:
        return False
    return True


def _rank(column: Column) -> int:
    return column.meaning.rank if column.meaning else 0


def _says_less(own: str, heading_unit: str | None) -> bool:
    """Whether a cell's own unit is absent, or is the heading's without its detail, as 'bar' under 'bara'."""
    mine, theirs = find_unit(own) if own else None, find_unit(heading_unit) if heading_unit else None
    if not (mine and theirs):
        return not own
    return mine.scale == theirs.scale and (
        mine.kind == "percent" or (mine.kind == theirs.kind == "pressure" and not mine.datum)
    )


def _agree(field: str, one: str, other: str) -> bool:
    """Values of different kinds (cP and cSt, mass and volume) cannot be compared here, so the first stands."""
    reader = READERS.get(field)
    if isinstance(reader, Quantity):
        first, second = parse_measure(one, reader.kinds), parse_measure(other, reader.kinds)
        comparable = (first.kind, first.datum) == (second.kind, second.datum)
        return not comparable or abs(first.value - second.value) <= _AGREEMENT * abs(first.value)
    try:
        return bool(reader.read(one) == reader.read(other)) if reader else one == other
    except ValueError:
        return one == other
