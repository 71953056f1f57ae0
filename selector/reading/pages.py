"""One worksheet as its file holds it, in the same terms for xlsx, xls and ods."""

import re
from dataclasses import dataclass, field
from typing import Any

UNCALCULATED = "#UNCALCULATED (recalculate and save the workbook)"
Merge = tuple[int, int, int, int]  # top, left, bottom, right
_ERROR = re.compile(r"#(?:(?:REF|DIV/0|VALUE|NUM|NULL|SPILL|CALC)!|NAME\?|N/A \(|ERROR|UNCALCULATED)")


def error_text(code: str) -> str:
    """A typed '#N/A' means unknown, so a lookup that failed is told apart from it."""
    if code == "#N/A":
        return "#N/A (a formula found no value)"
    return code if code.startswith("#") else f"#ERROR {code}"


def is_error(value: object) -> bool:
    return isinstance(value, str) and bool(_ERROR.match(value))


@dataclass
class Layout:
    """How a sheet looks. Rows and columns are counted from 0."""

    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)


@dataclass
class Page:
    """A cell that cannot be read is a text that starts with '#', never a blank."""

    name: str
    hidden: bool = False
    rows: list[list[Any]] = field(default_factory=list)
    layout: Layout = field(default_factory=Layout)
    excess: str | None = None  # the limit that it is over; its cells are then not read

    def put(self, row: int, column: int, value: Any) -> None:
        self.rows += ([] for _ in range(row + 1 - len(self.rows)))
        line = self.rows[row]
        line += [None] * (column + 1 - len(line))
        line[column] = value
